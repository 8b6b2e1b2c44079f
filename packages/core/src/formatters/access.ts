import { asRecord, brand, check, type Formatter, type LogRecord } from '../kernel/index.js';
import { ValueWriter } from '../render/index.js';
import { fieldGetter } from './attributes.js';
import { strftime } from './strftime.js';
import { TextFormatter } from './text.js';
import { TimeZone } from './time-zone.js';

/** What nginx logs, and analysers know, for a client that left before any status was sent. */
const CLIENT_CLOSED_REQUEST = 499;

const address = fieldGetter('remoteAddress');
const method = fieldGetter('method');
const url = fieldGetter('url');
const status = fieldGetter('status');
const bytes = fieldGetter('bytes');
const durationMs = fieldGetter('durationMs');
const userAgent = fieldGetter('userAgent');

/**
 * Apache's `common` and `combined` access lines. Any other record becomes a `#` comment, which analysers skip.
 *
 * `common` leaves out the referer and the user agent. The time is when the request arrived, and the user is always `-`.
 * A request that the client left before any status was sent has 499, as in nginx.
 *
 * @example
 * getLogger('http.access').addHandler(new FileHandler('access.log', { formatter: new AccessFormatter('combined') }));
 */
export class AccessFormatter implements Formatter {
  readonly #format: 'common' | 'combined';
  readonly #formatTime = strftime('%d/%b/%Y:%H:%M:%S %z', new TimeZone());
  readonly #text = new TextFormatter({ color: false });

  constructor(format: 'common' | 'combined' = 'combined') {
    const valid = format === 'common' || format === 'combined';
    check(valid, 'AccessFormatter: the format', format, '"common" or "combined"');
    this.#format = format;
  }

  format(given: LogRecord): string {
    const record = asRecord(given);
    if (record.kind !== 'access' && !describesRequest(record))
      return `# ${this.#text.format(record).replaceAll('\n', '\n# ')}`;
    const writer = new ValueWriter();
    const item = (value: unknown, escape = escapeItem): string =>
      typeof value === 'string' && value !== '' ? writer.text(value, escape) : '-';
    // Apache gives the time at which the request arrived.
    const time = this.#formatTime(record.time - (count(durationMs(record)) ?? 0));
    const version = item(record.details?.httpVersion ?? '1.1', escapeWord);
    const request = `${item(method(record), escapeWord)} ${item(url(record), escapeWord)} HTTP/${version}`;
    const outcome = `${count(status(record)) ?? CLIENT_CLOSED_REQUEST} ${count(bytes(record)) || '-'}`;
    const common = `${item(address(record), escapeWord)} - - [${time}] "${request}" ${outcome}`;
    if (this.#format === 'common') return common;
    return `${common} "${item(record.details?.referer)}" "${item(userAgent(record))}"`;
  }

  describe(): string {
    return `Access '${this.#format}'`;
  }
}
brand(AccessFormatter, 'AccessFormatter');

/** True for a record that was given the fields of a request by hand. */
function describesRequest(record: LogRecord): boolean {
  return (
    typeof method(record) === 'string' &&
    typeof url(record) === 'string' &&
    typeof status(record) === 'number'
  );
}

function count(value: unknown): number | undefined {
  return Number.isFinite(value) ? Math.round(value as number) : undefined;
}

/** As Apache does: `\"`, `\\`, and `\xhh` for each byte that is not printable ASCII. */
function escapeItem(text: string): string {
  return text.replace(/[^ !#-[\]-~]/gu, (character) => {
    if (character === '"' || character === '\\') return `\\${character}`;
    // Node hands over each byte of a header as one Latin-1 character.
    const encoded = Buffer.from(character, character <= '\xff' ? 'latin1' : 'utf8');
    return encoded.toString('hex').replace(/../g, '\\x$&');
  });
}

/** For an item that a space would end. */
function escapeWord(text: string): string {
  return escapeItem(text).replaceAll(' ', '\\x20');
}
