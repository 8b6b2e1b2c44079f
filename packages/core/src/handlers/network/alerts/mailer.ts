// Sends one mail through nodemailer, which is an optional peer.
import { once } from 'node:events';
import { connect, isIP } from 'node:net';
import type { ConnectionOptions } from 'node:tls';
import { loadNodemailer, type Refusal } from './load-nodemailer.js';

/** Where an `SmtpHandler` sends its mail. */
export interface MailServerOptions {
  /** By default `localhost`. */
  host?: string | undefined;
  /** By default 465 with `secure`, else 587 with `auth`, else 25. */
  port?: number | undefined;
  auth?: { user: string; pass: string } | undefined;
  /** Use TLS from the first byte. By default true on port 465. Without it, STARTTLS is used where it is offered. */
  secure?: boolean | undefined;
  /** Send nothing to a server that offers no STARTTLS. By default true with `auth`, unless the host is this machine. */
  requireTLS?: boolean | undefined;
  /** Options for Node's `tls.connect`, such as `ca`. */
  tls?: ConnectionOptions | undefined;
}

interface Mail {
  from: string;
  to: string | readonly string[];
  subject: string;
  text: string;
}

export class Mailer {
  readonly address: string;
  readonly #nodemailer = loadNodemailer();
  readonly #settings;

  constructor(options: MailServerOptions) {
    const {
      host = 'localhost',
      auth,
      secure = options.port === 465,
      port = secure ? 465 : auth ? 587 : 25,
    } = options;
    if (!isIP(host) && !/^[\p{L}\d_.-]+$/u.test(host))
      throw new TypeError(
        'SmtpHandler: host must be a name or an IP address alone. Give the port as "port".',
      );
    if (
      auth !== undefined &&
      !(auth?.user && auth.pass && typeof auth.user === 'string' && typeof auth.pass === 'string')
    )
      throw new TypeError('SmtpHandler: auth must be { user, pass }, both as text. Are their variables set?');
    const { requireTLS = auth !== undefined && !['localhost', '127.0.0.1', '::1'].includes(host) } = options;
    // Where plain text would do, a relay's self-signed certificate is no reason to lose an alert.
    const rejectUnauthorized = secure || requireTLS || auth !== undefined;
    const { tls = { rejectUnauthorized } } = options;
    // So is one that offers STARTTLS and then refuses it, unless a password would follow.
    const opportunisticTLS = !rejectUnauthorized;
    this.#settings = { host, port, auth, secure, requireTLS, opportunisticTLS, tls };
    this.address = `${isIP(host) === 6 ? `[${host}]` : host}:${port}`;
  }

  /** Resolves to the recipients that the server refused. With `only`, the others are named but get nothing. */
  async send(mail: Mail, only: string[] | undefined, signal: AbortSignal): Promise<Refusal[]> {
    const [from] = toAddresses(mail.from);
    const to = [mail.to].flat().flatMap(toAddresses);
    const envelope = only && { from, to: only.map((address) => ({ address })) };
    const { host, port } = this.#settings;
    // A socket of our own, because most versions of nodemailer cannot be told to give up.
    const connection = connect({ host, port, signal }).on('error', () => {});
    try {
      await once(connection, 'connect');
      const transport = this.#nodemailer.createTransport({ ...this.#settings, connection });
      // RFC 3834: no out-of-office replies.
      const headers = { 'Auto-Submitted': 'auto-generated' };
      return (await transport.sendMail({ ...mail, from, to, envelope, headers })).rejectedErrors ?? [];
    } catch (thrown) {
      // Where it refuses them all, the error has the code of one alone.
      const { rejectedErrors = [] } = thrown as { rejectedErrors?: Refusal[] };
      if (rejectedErrors.some(isDeferral)) return rejectedErrors;
      const error = (thrown as { errors?: object[] }).errors?.[0] ?? (thrown as object);
      const { responseCode = 0 } = error as { responseCode?: number };
      throw signal.aborted ? signal.reason : Object.assign(error, { retry: responseCode < 500 });
    } finally {
      connection.destroy();
    }
  }
}

export function isDeferral({ responseCode }: Refusal): boolean {
  return responseCode < 500;
}

/** nodemailer reads a local address, such as `root`, as a name with no address, and leaves it out. */
function toAddresses(text: string): (string | { address: string })[] {
  const parts = /["(<:]/.test(text) ? [text] : text.split(',');
  return parts.map((part) => part.trim()).map((part) => (/^[\w.+-]+$/.test(part) ? { address: part } : part));
}
