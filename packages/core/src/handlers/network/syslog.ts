import { hostname as machineName } from 'node:os';
import { brand, check, type LogRecord, type Option, type OptionTable } from '../../kernel/index.js';
import { Handler, type HandlerOptions } from '../handler.js';
import { PEER_OPTIONS, toPeer, type PeerOptions } from './peer.js';
import { Sender } from './sender.js';
import { syslogMessage, toFacility, type SyslogSettings } from './syslog-message.js';

/** The settings of a `SyslogHandler`. */
export interface SyslogHandlerOptions extends PeerOptions {
  /** By default `udp`, or `tcp` with `tls`. */
  protocol?: 'udp' | 'tcp' | undefined;
  /** A name such as `local0`, or its number from 0 to 23. By default `user`. */
  facility?: string | number | undefined;
  /** Up to 48 ASCII characters, with no space. By default the name of the app's logger, else `node`. */
  appName?: string | undefined;
  /** The machine that messages claim to come from. By default this one. */
  hostname?: string | undefined;
  /**
   * An id such as `fields@32473`, with your IANA enterprise number. The fields then also go as structured data, as many
   * as fit in half of `maxMessageBytes`.
   */
  structuredDataId?: string | undefined;
  /**
   * A longer message is cut, and ends in `… [cut]`. At least 480, and over UDP at most 65,507. By default 8096, which
   * rsyslog and syslog-ng both take as they come.
   */
  maxMessageBytes?: number | undefined;
}

/** By default rsyslog splits a longer message, and syslog-ng hangs up above 65,536 bytes. */
const DEFAULT_MESSAGE_BYTES = 8096;
const MAX_DATAGRAM_BYTES = 65_507;
/** RFC 5424 has every receiver take this much, and our longest header fits in it. */
const MIN_MESSAGE_BYTES = 480;

export const SYSLOG_OPTIONS: OptionTable<Omit<SyslogHandlerOptions, keyof HandlerOptions>> = {
  ...PEER_OPTIONS,
  protocol: { type: 'any', values: ['udp', 'tcp'] },
  facility: { type: 'any' },
  appName: matching(/^[!-~]{1,48}$/, 'up to 48 ASCII characters with no space'),
  hostname: matching(/^[!-~]{1,255}$/, 'up to 255 ASCII characters with no space'),
  structuredDataId: matching(
    /^(?=.{3,32}$)[\w.-]+@\d+(?:\.\d+)*$/,
    'a name and an enterprise number in up to 32 characters, such as "fields@32473"',
  ),
  maxMessageBytes: { type: 'bytes', min: MIN_MESSAGE_BYTES },
};

/**
 * Sends RFC 5424 messages to a syslog daemon. It connects at the first record, and never blocks.
 *
 * They go as UDP datagrams, or over TCP with octet counting; Node cannot write to `/dev/log`. The MSGID is the logger's
 * name, cut to 32 characters, and the text is UTF-8 with no BOM. The severity is 7 below INFO, 6 at INFO, 5 above that,
 * 4 from WARNING, 3 from ERROR and 2 from CRITICAL.
 *
 * @example
 * getLogger().addHandler(new SyslogHandler({ protocol: 'tcp', facility: 'local0', appName: 'shop' }));
 */
export class SyslogHandler extends Handler {
  readonly #sender: Sender;
  readonly #settings: SyslogSettings;

  constructor(options: SyslogHandlerOptions = {}) {
    super(options, SYSLOG_OPTIONS);
    const protocol = protocolOf(options);
    const peer = toPeer(options, protocol, options.tls ? 6514 : 514, 'SyslogHandler');
    this.#settings = settingsOf(options, protocol);
    this.destination = peer.destination;
    this.#sender = new Sender(this, {
      ...peer,
      frame: protocol === 'udp' ? (message) => message : (message, bytes) => `${bytes} ${message}`,
    });
  }

  emit(record: LogRecord): void {
    this.#sender.send(record, syslogMessage(record, this.format(record), this.#settings));
  }

  /** Waits up to `timeoutMs` for the queue to be sent. What is not sent stays in it. */
  override flush(): Promise<void> {
    return this.#sender.flush();
  }

  /** Flushes, puts what is left on stderr, and disconnects. */
  override close(): Promise<void> {
    return this.#sender.close();
  }

  override describe(): string {
    return `Syslog ${this.destination}`;
  }
}
brand(SyslogHandler, 'SyslogHandler');

function protocolOf({ tls, protocol = tls ? 'tcp' : 'udp' }: SyslogHandlerOptions): 'udp' | 'tcp' {
  const name = String(protocol).toLowerCase();
  check(name === 'udp' || name === 'tcp', 'SyslogHandler: protocol', protocol, '"udp" or "tcp"');
  check(name === 'tcp' || !tls, 'SyslogHandler: with tls, protocol', protocol, '"tcp"');
  return name;
}

function settingsOf(options: SyslogHandlerOptions, protocol: 'udp' | 'tcp'): SyslogSettings {
  const { facility = 'user', appName, hostname, structuredDataId, maxMessageBytes } = options;
  if (maxMessageBytes !== undefined) {
    const place = 'SyslogHandler: maxMessageBytes';
    const fits = protocol === 'tcp' || maxMessageBytes <= MAX_DATAGRAM_BYTES;
    check(fits, place, maxMessageBytes, `at most ${MAX_DATAGRAM_BYTES} over UDP`);
  }
  return {
    facility: toFacility(facility, 'SyslogHandler: facility'),
    hostname: hostname ?? machineName(),
    appName,
    structuredDataId,
    maxMessageBytes: maxMessageBytes ?? DEFAULT_MESSAGE_BYTES,
  };
}

function matching(pattern: RegExp, expected: string): Option {
  return { type: 'string', test: (text: string) => pattern.test(text), expected };
}
