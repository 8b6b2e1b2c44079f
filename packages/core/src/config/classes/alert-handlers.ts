import { BATCHING_OPTIONS } from '../../handlers/index.js';
import {
  HTTP_OPTIONS,
  HttpHandler,
  loadTls,
  SMTP_OPTIONS,
  SmtpHandler,
  type HttpHandlerOptions,
  type SmtpHandlerOptions,
} from '../../handlers/network/index.js';
import { isPlainObject, type HandlerLike } from '../../kernel/index.js';
import { list, objectOf, parser, ref, text, type Parser } from '../parsers.js';
import { configClass, keysOf, requiredOf, type ConfigClass } from './class.js';
import { tlsObject } from './network-handlers.js';

/** For a value that holds a password: one of the wrong form is refused without being shown. */
export function secret<T>(read: Parser<T>, hasForm: (value: unknown) => boolean, form: string): Parser<T> {
  return parser(read.schema, (value, place) =>
    hasForm(value) ? read(value, place) : place.fail(`It must be ${form}.`),
  );
}

const url = parser<string | URL>(ref('text'), (value, place) =>
  value instanceof URL ? value : text(value, place),
);

const headers = secret(
  parser(ref('object'), (value) => value as HttpHandlerOptions['headers']),
  (value) => isPlainObject(value) || value instanceof Headers,
  'an object of header names and values',
);

const auth = secret(objectOf({ user: text, pass: text }), isPlainObject, 'an object with "user" and "pass"');

/** Text stays whole, because a name before an address may hold a comma. */
export const addresses = parser<string | string[]>(ref('names'), (value, place) =>
  Array.isArray(value) ? list(text)(value, place) : text(value, place),
);

export const loaded = (tls: object | undefined) => tls && loadTls(tls, 'servername', 'SmtpHandler');

export const ALERT_HANDLERS: ConfigClass<HandlerLike>[] = [
  configClass({
    names: ['HttpHandler'],
    made: HttpHandler,
    keys: keysOf({ ...HTTP_OPTIONS, ...BATCHING_OPTIONS }, { url, headers }),
    required: requiredOf(HTTP_OPTIONS),
    create: (settings) => new HttpHandler(settings as HttpHandlerOptions),
  }),
  configClass({
    names: ['SmtpHandler'],
    made: SmtpHandler,
    keys: keysOf(SMTP_OPTIONS, { to: addresses, auth, tls: tlsObject }),
    required: requiredOf(SMTP_OPTIONS),
    create: ({ tls, ...rest }) => new SmtpHandler({ ...rest, tls: loaded(tls) } as SmtpHandlerOptions),
  }),
];
