// What `ext://` can name. Python imports the name; here it is looked up in a table.
import { findLevel, hooks, show } from '../../kernel/index.js';
import type { Place } from '../place.js';

const EXTERNALS = new Map<string, () => unknown>([
  ['sys.stdout', () => process.stdout],
  ['sys.stderr', () => process.stderr],
  ['sys.__stdout__', () => process.stdout],
  ['sys.__stderr__', () => process.stderr],
  ['process.stdout', () => process.stdout],
  ['process.stderr', () => process.stderr],
  ['flask.logging.wsgi_errors_stream', () => process.stderr],
  ['flask.logging.default_handler', () => hooks.defaultHandler],
  ['dendrolog.defaultHandler', () => hooks.defaultHandler],
  ['time.gmtime', () => 'gmtime'],
  ['time.localtime', () => 'localtime'],
  ['socket.SOCK_DGRAM', () => 'udp'],
  ['socket.SOCK_STREAM', () => 'tcp'],
  ['handlers.socket.SOCK_DGRAM', () => 'udp'],
  ['handlers.socket.SOCK_STREAM', () => 'tcp'],
  ['handlers.SYSLOG_UDP_PORT', () => 514],
  ['handlers.SYSLOG_TCP_PORT', () => 514],
  ['handlers.DEFAULT_TCP_LOGGING_PORT', () => 9020],
]);

export function external(name: string, place: Place): unknown {
  // In an INI file, names are those seen from inside Python's `logging`.
  const inside = name.replace(/^logging\./, '');
  const found =
    EXTERNALS.get(inside)?.() ??
    /^handlers\.SysLogHandler\.LOG_(\w+)$/.exec(inside)?.[1]?.toLowerCase() ??
    (/^[A-Z]+$/.test(inside) ? findLevel(inside) : undefined);
  return (
    found ??
    place.fail(
      `${show(name)} is not a known name, and a config imports nothing.${place.hint(name, EXTERNALS.keys())} ` +
        'Use sys.stdout, sys.stderr or a level such as logging.INFO, or write the value itself as text.',
    )
  );
}
