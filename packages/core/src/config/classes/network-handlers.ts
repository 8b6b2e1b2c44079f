import {
  SOCKET_OPTIONS,
  SocketHandler,
  SYSLOG_OPTIONS,
  SyslogHandler,
} from '../../handlers/network/index.js';
import { show, type HandlerLike } from '../../kernel/index.js';
import { ignored, keysOf, oneOf, parser, refuse, text, type Parser } from '../parsers.js';
import { configClass, type ConfigClass } from './class.js';

export const port = parser<number>({ type: 'integer', min: 1, max: 65_535 });

const address = parser<{ host: string | undefined; port: number | undefined }>(
  { type: 'list' },
  (value, place) => {
    if (Array.isArray(value) && value.length === 2)
      return { host: text(value[0], place.at(0)), port: port(value[1], place.at(1)) };
    if (typeof value !== 'string' || !value.startsWith('/'))
      return refuse(value, place, 'a host and a port, as in ["localhost", 514]');
    return place.fail(
      `${show(value)} is a Unix socket, and syslog is sent over UDP or TCP only. ` +
        'Open a port in the daemon and give that, as in ["localhost", 514]. Under systemd, a StreamHandler reaches the journal.',
    );
  },
);

const protocol = oneOf(['udp', 'tcp']);
/** Python's SOCK_STREAM and SOCK_DGRAM are 1 and 2. */
const socktype = parser({ type: 'string' }, (value, place) =>
  protocol(value === 1 ? 'tcp' : value === 2 ? 'udp' : value, place),
);

const facility = parser<string | number>({ type: 'string' }, (value, place) =>
  /^\d+$/.test(text(value, place) ?? '') ? Number(value) : text(value, place),
);

/** Python puts it before the message, so people end it with a colon. */
const ident: Parser<{ appName: string | undefined }> = (value, place) => ({
  appName: text(value, place)?.trim().replace(/:$/, '') || undefined,
});

const PEER_KEYS = { host: text, port };

export const NETWORK_HANDLERS: ConfigClass<HandlerLike>[] = [
  configClass({
    names: ['SocketHandler', 'logging.handlers.SocketHandler'],
    made: SocketHandler,
    keys: keysOf(SOCKET_OPTIONS, PEER_KEYS),
    positional: ['host', 'port'],
    create: (settings) => new SocketHandler(settings),
  }),
  configClass({
    names: ['SyslogHandler', 'logging.handlers.SysLogHandler', 'SysLogHandler'],
    made: SyslogHandler,
    keys: keysOf(SYSLOG_OPTIONS, { ...PEER_KEYS, address, socktype, facility }),
    attributes: { ident, ...ignored('append_nul') },
    positional: ['address', 'facility', 'socktype'],
    create({ address, socktype, ...rest }, { place }) {
      if (address && (rest.host ?? rest.port) !== undefined)
        place.at('address').fail('Give "address", or "host" and "port", not both.');
      if (socktype && rest.protocol) place.at('socktype').fail('"socktype" means "protocol". Keep one.');
      return new SyslogHandler({ protocol: socktype, ...address, ...rest });
    },
  }),
];
