import { BATCHING_OPTIONS } from '../../handlers/index.js';
import {
  CLIENT_TLS,
  HTTP_OPTIONS,
  HttpHandler,
  loadTls,
  SMTP_OPTIONS,
  SmtpHandler,
} from '../../handlers/network/index.js';
import type { HttpHandlerOptions, SmtpHandlerOptions, TlsOptions } from '../../handlers/network/index.js';
import { isPlainObject, type HandlerLike } from '../../kernel/index.js';
import { keysOf, list, parser, text } from '../parsers.js';
import { configClass, type ConfigClass } from './class.js';

const url = parser<string | URL>({ type: 'string', required: true }, (value, place) =>
  value instanceof URL ? value : text(value, place),
);

const headers = parser<HttpHandlerOptions['headers']>({
  type: 'object',
  test: (value) => isPlainObject(value) || value instanceof Headers,
  expected: 'an object of header names and values',
  secret: true,
});

const auth = parser<SmtpHandlerOptions['auth']>({
  type: 'object',
  members: { user: { type: 'string' }, pass: { type: 'string', secret: true } },
  expected: 'an object with "user" and "pass"',
  secret: true,
});

export const tlsObject = parser<TlsOptions>(CLIENT_TLS);

/** Text stays whole, because a name before an address may hold a comma. */
export const addresses = parser<string | string[]>({ type: 'list', required: true }, (value, place) =>
  Array.isArray(value) ? list(text)(value, place) : text(value, place),
);

export const smtpTls = (tls: object | undefined) => tls && loadTls(tls, 'SmtpHandler');

export const ALERT_HANDLERS: ConfigClass<HandlerLike>[] = [
  configClass({
    names: ['HttpHandler'],
    made: HttpHandler,
    keys: keysOf({ ...HTTP_OPTIONS, ...BATCHING_OPTIONS }, { url, headers }),
    create: (settings) => new HttpHandler(settings as HttpHandlerOptions),
  }),
  configClass({
    names: ['SmtpHandler'],
    made: SmtpHandler,
    keys: keysOf(SMTP_OPTIONS, { to: addresses, auth, tls: tlsObject }),
    create: ({ tls, ...rest }) => new SmtpHandler({ ...rest, tls: smtpTls(tls) } as SmtpHandlerOptions),
  }),
];
