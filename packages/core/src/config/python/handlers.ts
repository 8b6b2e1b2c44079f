// The handlers of Python that take other arguments than ours do.
import { RotatingFileHandler } from '../../handlers/index.js';
import { basicAuth, Endpoint, SmtpHandler, type TlsOptions } from '../../handlers/network/index.js';
import { NOTSET, type HandlerLike } from '../../kernel/index.js';
import { addresses, smtpTls, tlsObject } from '../classes/alert-handlers.js';
import { configClass, type ConfigClass } from '../classes/class.js';
import { fileArguments, ROTATING_KEYS } from '../classes/file-handlers.js';
import { handlerNames } from '../classes/handlers.js';
import { flag, ignored, list, noEffect, oneOf, parser, port, text } from '../parsers.js';
import { PythonHttpHandler } from './http-handler.js';
import { QueueHandler } from './queue-handler.js';

const isPair = (value: unknown): value is [unknown, unknown] => Array.isArray(value) && value.length === 2;

const loginPair = parser<unknown[]>({
  type: 'any',
  test: isPair,
  expected: 'a user and a password, as in ["shop", "${PASSWORD}"]',
  secret: true,
});

/** As in Python, an empty user means no login. */
const credentials = parser({ type: 'list' }, (value, place) => {
  const [user, pass = ''] = loginPair(value, place)?.map((each, at) => text(each ?? '', place.at(at))) ?? [];
  return user ? { user, pass } : undefined;
});

const mailhost = parser({ type: 'list' }, (value, place) => {
  if (isPair(value))
    return { host: text(value[0], place.at(0)), port: value[1] ? port(value[1], place.at(1)) : undefined };
  const given = text(value, place);
  const [, host = given, digits] = /^([^:]+):(\d+)$/.exec(given ?? '') ?? [];
  return host === undefined
    ? undefined
    : { host, port: digits === undefined ? undefined : port(digits, place) };
});

/** Python asks for STARTTLS with a list: empty, or the files of a key and a certificate. */
const starttls = parser<TlsOptions>({ type: 'boolean', or: { type: 'list' } }, (value, place) => {
  if (!Array.isArray(value)) return flag(value, place) ? {} : undefined;
  const [key, cert = key] = value.map((each, at) => (each === null ? undefined : text(each, place.at(at))));
  return { key, cert };
});

const httpMethod = oneOf(['GET', 'POST']);

export const PYTHON_HANDLERS: ConfigClass<HandlerLike>[] = [
  configClass({
    names: [
      'concurrent_log_handler.ConcurrentRotatingFileHandler',
      'logging.handlers.ConcurrentRotatingFileHandler',
    ],
    keys: { ...ROTATING_KEYS, use_gzip: flag },
    required: ['filename'],
    positional: ['filename', 'mode', 'maxBytes', 'backupCount', 'encoding'],
    create: ({ use_gzip, ...rest }, context) =>
      new RotatingFileHandler(...fileArguments({ compress: use_gzip, ...rest }, context)),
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
      timeout: parser<number>({ type: 'number', min: 0.001 }),
      tls: tlsObject,
    },
    required: ['mailhost', 'fromaddr', 'toaddrs', 'subject'],
    positional: ['mailhost', 'fromaddr', 'toaddrs', 'subject', 'credentials', 'secure', 'timeout'],
    create: ({ mailhost, fromaddr, toaddrs, subject, credentials, secure, timeout, tls }, { place }) => {
      if (credentials !== undefined && secure === undefined)
        place
          .at('credentials')
          .warn('As in Python, the password may be sent unencrypted. Add "secure": [] to require STARTTLS.');
      return new SmtpHandler({
        level: NOTSET,
        host: mailhost!.host,
        port: mailhost!.port ?? 25,
        from: fromaddr!,
        to: toaddrs!,
        subject,
        auth: credentials,
        requireTLS: secure !== undefined,
        // Without `secure` Python sends plain text, so no certificate can stop it.
        tls: smtpTls({ rejectUnauthorized: secure !== undefined, ...secure, ...tls }),
        timeoutMs: timeout && Math.ceil(Math.min(timeout, 60) * 1000),
      });
    },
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
  configClass({
    names: ['logging.handlers.QueueHandler'],
    keys: { handlers: handlerNames('list'), respect_handler_level: flag, ...ignored('queue', 'listener') },
    create: ({ handlers = [], respect_handler_level = false }, { handler, place }) =>
      new QueueHandler(list(handler)(handlers, place.at('handlers')) ?? [], respect_handler_level),
  }),
];
