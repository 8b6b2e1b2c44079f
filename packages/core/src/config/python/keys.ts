// Python's keys and attributes for classes that we have too.
import { show } from '../../kernel/index.js';
import { noEffect, oneOf, parser, port, refuse, text, type Parser } from '../parsers.js';

export const address = parser<{ host: string | undefined; port: number | undefined }>(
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
export const socktype = parser({ type: 'string' }, (value, place) =>
  protocol(value === 1 ? 'tcp' : value === 2 ? 'udp' : value, place),
);

/** Python puts `ident` before the message, so people end it with a colon. */
export const ident: Parser<{ appName: string | undefined }> = (value, place) => ({
  appName: text(value, place)?.trim().replace(/:$/, '') || undefined,
});

const MODES = ['a', 'w'] as const;

/** Python's `a+` and `wt` write as `a` and `w` do. */
export const mode = parser<'a' | 'w'>({ type: 'string', values: MODES }, (value, place) =>
  oneOf(MODES)(typeof value === 'string' ? value.replace(/(?<=^[aw])[t+]{1,2}$/i, '') : value, place),
);

export const encoding = parser<never>({ type: 'string' }, (value, place) => {
  const name = text(value, place);
  if (name !== undefined && !/^utf[-_]?8$/i.test(name))
    place.warn('It has no effect. Log files are always UTF-8.');
  return undefined;
});

export const atTime = noEffect('Days and weeks end at midnight.');

/** Python's way to have a format's times in UTC. */
export const converter: Parser<{ timeZone?: string }> = (value, place) => {
  const name = oneOf(['gmtime', 'localtime'])(value, place);
  return name === 'gmtime' ? { timeZone: 'UTC' } : undefined;
};
