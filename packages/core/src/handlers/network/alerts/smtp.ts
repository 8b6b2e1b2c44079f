import { hostname } from 'node:os';
import { TextFormatter } from '../../../formatters/index.js';
import { brand, ERROR, isCausedBy, makeRecord } from '../../../kernel/index.js';
import type { LogRecord, OptionTable } from '../../../kernel/index.js';
import { snapshot } from '../../../render/index.js';
import { BatchingHandler } from '../../batching.js';
import { FailedRequests } from '../../failed-requests.js';
import { failureKind } from '../../filters/failure-kind.js';
import type { HandlerOptions } from '../../handler.js';
import { Digest } from './digest.js';
import { isDeferral, Mailer, type MailServerOptions } from './mailer.js';

/** The settings of an `SmtpHandler`. Its `level` is ERROR by default. */
export interface SmtpHandlerOptions extends HandlerOptions, MailServerOptions {
  /** The sender. */
  from: string;
  /** One recipient or a list. A local user such as `root` will do. */
  to: string | readonly string[];
  /** By default the machine's name and the first failure. */
  subject?: string | undefined;
  /** How long the first error waits for others. By default 2000. */
  delayMs?: number | undefined;
  /** The least time between two mails. By default 60,000. */
  intervalMs?: number | undefined;
  /** How long one attempt to send may take. By default 15,000, and at most 60,000. */
  timeoutMs?: number | undefined;
  /** How often a mail is tried again. By default 8, which takes about a minute. */
  retries?: number | undefined;
}

export const SMTP_OPTIONS: OptionTable<Omit<SmtpHandlerOptions, keyof HandlerOptions>> = {
  host: { type: 'string' },
  port: { type: 'integer', min: 1, max: 65_535 },
  from: { type: 'string', required: true },
  to: { type: 'any', required: true },
  subject: { type: 'string' },
  // Checked apart, so that no error shows it.
  auth: { type: 'any' },
  secure: { type: 'boolean' },
  requireTLS: { type: 'boolean' },
  tls: { type: 'object' },
  delayMs: { type: 'integer' },
  intervalMs: { type: 'integer' },
  timeoutMs: { type: 'integer', min: 1, max: 60_000 },
  retries: { type: 'integer' },
};

const CAPACITY = 10_000;
const TEXT = new TextFormatter({ color: false });

/**
 * Mails failures: soon after the first, then at most once a minute, each kind once and with its count.
 *
 * It needs nodemailer 6 or later, and never replaces the default handler. The server's certificate is verified if you
 * give `auth`, `secure`, `requireTLS` or `tls`.
 *
 * @example
 * getLogger().addHandler(new SmtpHandler({ host: 'smtp.example.com', from: 'shop@example.com', to: 'ops@example.com' }));
 */
export class SmtpHandler extends BatchingHandler {
  readonly replacesDefault = false;
  readonly #mailer: Mailer;
  readonly #options: SmtpHandlerOptions;
  readonly #failedRequests = new FailedRequests();
  /** What the next mail will say. Only the first record of each kind is queued, so a flood pushes out no other. */
  #digest = new Digest();
  /** The mail that is being tried, by the first record of its batch, and the recipients who have yet to get it. */
  readonly #inFlight = new WeakMap<LogRecord, { digest: Digest; deferred?: string[] }>();
  #lastMail = -Infinity;

  constructor(options: SmtpHandlerOptions) {
    const { level = ERROR, timeoutMs = 15_000, retries = 8 } = options ?? {};
    super({ ...options, level, timeoutMs, retries, batchSize: CAPACITY, capacity: CAPACITY }, SMTP_OPTIONS);
    const isAddress = (each: unknown): boolean =>
      typeof each === 'string' && /\w/.test(each) && !/[\r\n]/.test(each);
    const to = [options.to].flat();
    if (!isAddress(options.from)) throw new TypeError('SmtpHandler: from must be an address, on one line.');
    if (to.length === 0 || !to.every(isAddress))
      throw new TypeError('SmtpHandler: to must be an address or a list of them, each on one line.');
    this.#options = { ...options, to };
    this.#mailer = new Mailer(options);
  }

  override format(record: LogRecord): string {
    return (this.formatter ?? TEXT).format(record);
  }

  override emit(record: LogRecord): void {
    if (isCausedBy(this) || this.#failedRequests.isRepeat(record)) return;
    const kind = kindOf(record);
    if (this.#digest.repeat(kind)) return;
    const failure = this.#digest.describe(snapshot(record), (masked) => this.format(masked));
    // It throws if the queue is full, and then the record is on stderr and not in the mail.
    super.emit(record);
    this.#digest.add(kind, failure);
  }

  protected override batchDelay(): number {
    const { delayMs = 2000, intervalMs = 60_000 } = this.#options;
    return Math.max(delayMs, this.#lastMail + intervalMs - performance.now());
  }

  async send([first]: LogRecord[], signal: AbortSignal): Promise<void> {
    if (!this.#inFlight.has(first!)) {
      this.#inFlight.set(first!, { digest: this.#digest });
      this.#digest = new Digest();
    }
    const attempt = this.#inFlight.get(first!)!;
    const { digest } = attempt;
    if (digest.isEmpty) return;
    this.#lastMail = performance.now();
    const { from, to, subject = `[${hostname()}] ${digest.subject}` } = this.#options;
    const mail = { from, to, subject, text: `${digest.text}\n-- \n${hostname()}, process ${process.pid}\n` };
    const refusals = await this.#mailer.send(mail, attempt.deferred, signal);
    const refused = refusals.filter((each) => !isDeferral(each)).map(({ recipient }) => recipient);
    if (refused.length > 0) this.handleError(new Error(`the server refused mail for ${refused.join(', ')}`));
    attempt.deferred = refusals.filter(isDeferral).map(({ recipient }) => recipient);
    if (attempt.deferred.length > 0)
      throw new Error(`the server deferred mail for ${attempt.deferred.join(', ')}`);
  }

  override async close(): Promise<void> {
    await super.close();
    // What could not be sent is on stderr now.
    this.#digest = new Digest();
  }

  override describe(): string {
    return `SMTP ${this.#mailer.address} to ${[this.#options.to].flat().join(', ')}`;
  }
}
brand(SmtpHandler, 'SmtpHandler');

/**
 * `failureKind`, but an error that the app logs itself also counts by where it was thrown. "job failed" may come
 * from two bugs, and "job 17 failed" and "job 18 failed" from one.
 */
function kindOf(record: LogRecord): string {
  const kind = failureKind(record);
  const { stack } = (record.error ?? {}) as Partial<Error>;
  if (typeof stack !== 'string') return kind;
  const withoutIds = kind.replace(record.message, (message) =>
    message.replace(/[\w-]+/g, (word) => (/\d/.test(word) ? '#' : word)),
  );
  return `${withoutIds} ${failureKind(makeRecord({ kind: 'route-error', error: record.error }))}`;
}
