import { BATCHING_OPTIONS } from '../../handlers/index.js';
import {
  basicAuth,
  Endpoint,
  HTTP_OPTIONS,
  HttpHandler,
  loadTls,
  SMTP_OPTIONS,
  SmtpHandler,
  type HttpHandlerOptions,
  type SmtpHandlerOptions,
  type TlsOptions,
} from '../../handlers/network/index.js';
import { isPlainObject, NOTSET, type HandlerLike } from '../../kernel/index.js';
import {
  decimal,
  flag,
  list,
  noEffect,
  objectOf,
  oneOf,
  parser,
  ref,
  text,
  type Parser,
} from '../parsers.js';
import { PythonHttpHandler } from '../python/http-handler.js';
import { configClass, keysOf, requiredOf, type ConfigClass } from './class.js';
import { port, tlsObject } from './network-handlers.js';

/** For a value that holds a password: one of the wrong form is refused without being shown. */
function secret<T>(read: Parser<T>, hasForm: (value: unknown) => boolean, form: string): Parser<T> {
  return parser(read.schema, (value, place) =>
    hasForm(value) ? read(value, place) : place.fail(`It must be ${form}.`),
  );
}

const isPair = (value: unknown): value is [unknown, unknown] => Array.isArray(value) && value.length === 2;
const PAIR = { anyOf: [{ type: 'array', minItems: 2, maxItems: 2 }, ref('later')] };

const url = parser<string | URL>(ref('text'), (value, place) =>
  value instanceof URL ? value : text(value, place),
);

const headers = secret(
  parser(ref('object'), (value) => value as HttpHandlerOptions['headers']),
  (value) => isPlainObject(value) || value instanceof Headers,
  'an object of header names and values',
);

const auth = secret(objectOf({ user: text, pass: text }), isPlainObject, 'an object with "user" and "pass"');

/** As in Python, an empty user means no login. */
const credentials = secret(
  parser(PAIR, (value, place) => {
    const [user, pass = ''] = (value as unknown[]).map((each, at) => text(each ?? '', place.at(at)));
    return user ? { user, pass } : undefined;
  }),
  isPair,
  'a user and a password, as in ["shop", "${PASSWORD}"]',
);

/** Text stays whole, because a name before an address may hold a comma. */
const addresses = parser<string | string[]>(ref('names'), (value, place) =>
  Array.isArray(value) ? list(text)(value, place) : text(value, place),
);

const mailhost = parser({ anyOf: [{ type: 'string' }, PAIR] }, (value, place) => {
  if (isPair(value))
    return { host: text(value[0], place.at(0)), port: value[1] ? port(value[1], place.at(1)) : undefined };
  const given = text(value, place);
  const [, host = given, digits] = /^([^:]+):(\d+)$/.exec(given ?? '') ?? [];
  return host === undefined
    ? undefined
    : { host, port: digits === undefined ? undefined : port(digits, place) };
});

/** Python asks for STARTTLS with a list: empty, or the files of a key and a certificate. */
const starttls = parser<TlsOptions>(
  { anyOf: [{ type: 'array', maxItems: 2 }, flag.schema] },
  (value, place) => {
    if (!Array.isArray(value)) return flag(value, place) ? {} : undefined;
    const [key, cert = key] = value.map((each, at) => (each === null ? undefined : text(each, place.at(at))));
    return { key, cert };
  },
);

const httpMethod = oneOf(['GET', 'POST']);

const loaded = (tls: object | undefined) => tls && loadTls(tls, 'servername', 'SmtpHandler');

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
  configClass({
    names: ['logging.handlers.SMTPHandler'],
    keys: {
      mailhost,
      fromaddr: text,
      toaddrs: addresses,
      subject: text,
      credentials,
      secure: starttls,
      timeout: decimal(0.001),
      tls: tlsObject,
    },
    required: ['mailhost', 'fromaddr', 'toaddrs', 'subject'],
    positional: ['mailhost', 'fromaddr', 'toaddrs', 'subject', 'credentials', 'secure', 'timeout'],
    create: ({ mailhost, fromaddr, toaddrs, subject, credentials, secure, timeout, tls }) =>
      new SmtpHandler({
        level: NOTSET,
        host: mailhost!.host,
        port: mailhost!.port ?? 25,
        from: fromaddr!,
        to: toaddrs!,
        subject,
        auth: credentials,
        requireTLS: secure !== undefined,
        // Without `secure` Python sends plain text, so no certificate can stop it.
        tls: loaded({ rejectUnauthorized: secure !== undefined, ...secure, ...tls }),
        timeoutMs: timeout && Math.ceil(Math.min(timeout, 60) * 1000),
      }),
  }),
  configClass({
    names: ['logging.handlers.HTTPHandler'],
    keys: {
      host: text,
      url: text,
      method: httpMethod,
      secure: flag,
      credentials,
      context: noEffect('To trust a certificate, set NODE_EXTRA_CA_CERTS.'),
    },
    required: ['host', 'url'],
    positional: ['host', 'url', 'method', 'secure', 'credentials', 'context'],
    create({ host, url, method = 'GET', secure, credentials }, { place }) {
      const origin = `${secure ? 'https' : 'http'}://${host}`;
      if (/[/?#]/.test(host!) || !URL.canParse(origin))
        return place
          .at('host')
          .fail(
            'It must be a host and perhaps a port, as in "logs.example.com:8080". For HTTPS, set "secure".',
          );
      // Python sends a whole URL to `host` too, and servers read only its path.
      const path = url!.replace(/^https?:\/\/[^/]*/, '').replace(/^\/?/, '/');
      const headers = credentials && { authorization: basicAuth(credentials.user, credentials.pass) };
      return new PythonHttpHandler(new Endpoint(origin + path, headers, 'HTTPHandler'), method);
    },
  }),
];
