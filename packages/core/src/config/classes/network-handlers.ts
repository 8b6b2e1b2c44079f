import {
  SOCKET_OPTIONS,
  SocketHandler,
  SYSLOG_OPTIONS,
  SyslogHandler,
} from '../../handlers/network/index.js';
import type { HandlerLike } from '../../kernel/index.js';
import { keysOf, noEffect, parser, port, text } from '../parsers.js';
import { address, ident, socktype } from '../python/keys.js';
import { configClass, type ConfigClass } from './class.js';

const facility = parser<string | number>({ type: 'string' }, (value, place) =>
  /^\d+$/.test(text(value, place) ?? '') ? Number(value) : text(value, place),
);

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
    attributes: { ident, append_nul: noEffect('A message ends with no NUL.') },
    positional: ['address', 'facility', 'socktype'],
    create({ address, socktype, ...rest }, { place }) {
      if (address && (rest.host ?? rest.port) !== undefined)
        place.at('address').fail('Give "address", or "host" and "port", not both.');
      if (socktype && rest.protocol) place.at('socktype').fail('"socktype" means "protocol". Keep one.');
      return new SyslogHandler({ protocol: socktype, ...address, ...rest });
    },
  }),
];
