// The settings of masking: what the code and the config file have added to the built-in rules.
import { anyOptions, check, hooks, shared, sharedV1, undoable, validateOptions } from '../../kernel/index.js';
import { parsePath, tryParsePath, type Path } from './paths.js';
import { addPrivacy, NO_PRIVACY, PRIVACY_OPTIONS, privacy, privacySet } from './privacy.js';
import type { Privacy, PrivacyOptions } from './privacy.js';
import { endingsOf, FIRST_TEXT_WORDS, FIRST_WORDS, normalize } from './words.js';

/**
 * What `setRedaction` adds to the built-in rules.
 *
 * **Keys.** By default a key is secret if it ends in one of these words, in any letter case, with or without `-`, `_`
 * and `.`. So `dbPassword` and `x-api-key` are masked, and `tokenCount` is not. A word of up to four letters must be a
 * whole word of the key: `smtpPass` is masked, and `bypass` is not.
 *
 * - Passwords: `password(s)`, `passwd`, `passphrase`, `passcode`; `password` followed by `hash`, `digest`, `confirm`,
 *   `confirmation`, `repeat`, `again`, `verify`, `retype`, `old`, `new`, `current`, `plain` or `value`.
 * - Secrets: `secret(s)`, `secretString`, `secretBinary`, `secretValue`, `secretKeyBase`, `credential`, `seedPhrase`,
 *   `recoveryPhrase`.
 * - Tokens: `token`, `tokenString`, `tokenValue`, `jwt`, `codeVerifier`, `clientAssertion`, `amzSignature`,
 *   `googSignature`, `gitlabSession`.
 * - Keys: `apiKey(s)`, `apiKeyValue`, `secretKey(s)`, `privateKey(s)`, `privKey`, `encryptionKey(s)`, `accessKey`,
 *   `accountKey`, `signingKey`, `masterKey`; any other `…Key` after a common vendor or a secret use, such as
 *   `STRIPE_KEY` or `authKey`, but not `cacheKey` or `STRIPE_PUBLISHABLE_KEY`.
 * - Headers: `authorization`, `authHeader`, `authorizationHeader`, `cookie(s)`, `cookieHeader`.
 * - Codes: `authCode`, `authorizationCode`, `otp`, `totp`, `otpCode`, `totpCode`, `mfaCode`, `recoveryCode(s)`,
 *   `backupCode(s)`.
 * - Cards: `cardNumber`, `ccNumber`, `cvv`, `cvc`, `cardSecurityCode`.
 * - Only if the value is a string or a list: `auth`, `credentials`, `pass`, `pwd`, `pw`, `tokens`, `bearer`,
 *   `creditCard`, `mnemonic`, and exactly `pem`.
 * - Only in a URL's query, and under `query`, `params`, `searchParams` or `qs`: `signature`; exactly `sig` or `hmac`;
 *   exactly `key` or `code`, with a value of 20 characters or more that is no file name.
 *
 * A word also counts before a number, version, environment or encoding, as in `API_KEY_2` or `privateKeyBase64`. A
 * value is also masked where a secret name stands beside it: in raw headers, `[name, value]` pairs, `{ name, value }`
 * objects and validators' results, after `--password` in a list, and in Redis's `AUTH` and `HELLO`.
 *
 * These stay: booleans and `null`; `…pageToken`, `…nextToken`, `…continuationToken` and `…paginationToken`; numbers
 * under `…PerToken`, `…FirstToken` and `…LastToken`; and `access-control-allow-credentials`.
 *
 * **Text.** These are masked in messages, strings and stacks, also inside a URL, a JSON string, HTML or coloured
 * output:
 *
 * - The user part of a URL.
 * - A secret key's value in a query, form, connection string, environment, JSON, printed object, XML, YAML, table or
 *   header line.
 * - `Bearer` and `Basic` credentials, signed and encrypted JWTs, and PEM private keys.
 * - Passwords in command lines (`--password`, `curl -u`, `mysql -p`) and in SQL (`IDENTIFIED BY`).
 * - The tokens of 1Password, Anthropic, AWS (key ids, session tokens and Bedrock's keys), Brevo, DigitalOcean, Docker,
 *   Doppler, GitHub, GitLab, Google, Grafana, Groq, HubSpot, Hugging Face, Linear, New Relic, Notion, npm, OpenAI,
 *   PlanetScale, PyPI, Replicate, SendGrid, Sentry, Shopify, Slack, Square, Stripe, Supabase, Telegram and Vault, and
 *   the webhook URLs of Slack and Discord.
 *
 * **Failed queries.** An error of pg or mysql2, or of Drizzle, Knex, Sequelize or TypeORM on those, shows no bound
 * value, and literals in its `sql` or `query` become `?`. To see one of its properties `params`, `parameters`, `sql`,
 * `query` or `detail`, name it in `allow`.
 */
export interface RedactionOptions extends PrivacyOptions {
  /**
   * Words that make a key secret when it ends in one, or RegExps that a secret key matches. A word with a dot or a
   * bracket is a path too.
   */
  keys?: readonly (string | RegExp)[];
  /**
   * Fields to mask, in pino's syntax: `user.pin`, `users[*].pin`, `*.pin`, `headers["x-a"]`. A path starts at the
   * record's fields, and letter case matters. `*` is exactly one key or index. The error is under `err` or `error`.
   */
  paths?: readonly string[];
  /**
   * Whole keys, in any letter case and with any separators, that the default words never mask. Your own `keys`, `paths`
   * and `patterns` beat it, and the value is still searched as text.
   */
  allow?: readonly string[];
  /** Whatever one of these matches, in a message or a string, is masked; so is the value of a key that it matches. */
  patterns?: readonly RegExp[];
}

/** What a config file takes under `redaction`. */
export type RedactionConfig = Pick<RedactionOptions, 'paths' | 'allow' | keyof PrivacyOptions> & {
  keys?: readonly string[];
};

/**
 * Version 0.1.0 reads and replaces this too, so its shape is fixed. Every change of a setting replaces it, so that
 * a cache can tell by identity that it is stale.
 */
export interface Rules {
  readonly enabled: boolean;
  readonly words: readonly string[];
  readonly endings: ReadonlySet<number>;
  readonly keyPatterns: readonly RegExp[];
  readonly textPatterns: readonly RegExp[];
}

/** Checked options, with words and allowed keys in normal form. */
export interface Additions {
  readonly words: readonly string[];
  readonly paths: readonly Path[];
  readonly allow: readonly string[];
  readonly keyPatterns: readonly RegExp[];
  readonly textPatterns: readonly RegExp[];
}

const NOTHING: Additions = { words: [], paths: [], allow: [], keyPatterns: [], textPatterns: [] };
const DEFAULT_RULES: Rules = {
  enabled: true,
  words: FIRST_WORDS,
  endings: endingsOf([...FIRST_WORDS, ...FIRST_TEXT_WORDS]),
  keyPatterns: [],
  textPatterns: [],
};

export const redaction = sharedV1('redaction', () => ({ rules: DEFAULT_RULES }));
/** What `Rules` has no place for. */
const added = shared('redactionAdditions', () => ({
  code: NOTHING,
  config: NOTHING,
  undo: undefined as (() => void) | undefined,
}));

/** A config file's `redaction`, checked. */
export interface ConfigRedaction {
  readonly additions: Additions;
  readonly privacy: Privacy;
}

const OPTIONS = { ...anyOptions(['keys', 'paths', 'allow', 'patterns']), ...PRIVACY_OPTIONS };

/**
 * Adds to what is masked. Calls add up. `false` turns all masking off; `true`, or any options, turn it on again.
 *
 * @example
 * setRedaction({ keys: ['pin'], personal: ['email', 'card'] });
 */
export function setRedaction(options: RedactionOptions | boolean): void {
  if (typeof options === 'boolean') {
    redaction.rules = { ...redaction.rules, enabled: options };
    return;
  }
  validateOptions(options, OPTIONS, 'setRedaction');
  added.code = merge(added.code, parse(options, 'setRedaction'));
  privacySet.code = addPrivacy(privacySet.code, options);
  publish(true);
}

/** Checks the entries of a config file's `redaction`, and changes nothing. A TypeError begins with `place`. */
export function parseRedactionConfig(options: RedactionConfig, place: string): ConfigRedaction {
  return { additions: parse(options, place), privacy: addPrivacy(NO_PRIVACY, options) };
}

/** Replaces what the last config added; with no argument, removes it. What the code has set stays. */
export function setRedactionConfig(
  config: ConfigRedaction = { additions: NOTHING, privacy: NO_PRIVACY },
): void {
  if (config.additions === added.config && config.privacy === privacySet.config) return;
  added.config = config.additions;
  privacySet.config = config.privacy;
  publish(redaction.rules.enabled);
}

export function resetRedaction(): void {
  redaction.rules = DEFAULT_RULES;
}

/** All that the user has added, through any copy of the package. */
export function userAdditions(): Additions {
  const { words, keyPatterns } = redaction.rules;
  return merge(merge(added.code, added.config), {
    ...NOTHING,
    words: words.filter((word) => !FIRST_WORDS.includes(word)),
    keyPatterns: keyPatterns.filter((pattern) => !isFallback(pattern)),
  });
}

function parse(options: RedactionOptions, place: string): Additions {
  const words: string[] = [];
  const keyPatterns: RegExp[] = [];
  const paths = listOf(options.paths, `${place}: paths`, '["user.pin"]').map((path) =>
    parsePath(path, `${place}: each path`),
  );
  for (const key of listOf(options.keys, `${place}: keys`, '["pin"]')) {
    check(isRegExp(key) || isWord(key), `${place}: each key`, key, 'a word or a RegExp');
    if (typeof key !== 'string') {
      keyPatterns.push(key);
      continue;
    }
    words.push(normalize(key));
    const path = /[.[]/.test(key) ? tryParsePath(key) : undefined;
    if (path !== undefined) paths.push(path);
  }
  const allow = listOf(options.allow, `${place}: allow`, '["csrfToken"]').map((key) => {
    check(isWord(key), `${place}: each entry of allow`, key, 'a whole key');
    return normalize(key);
  });
  const { patterns = [] } = options;
  check(Array.isArray(patterns), `${place}: patterns`, patterns, 'an array of RegExps');
  for (const pattern of patterns) check(isRegExp(pattern), `${place}: each pattern`, pattern, 'a RegExp');
  const textPatterns = patterns.map(globalCopy);
  return {
    words,
    paths,
    allow,
    keyPatterns: [...keyPatterns.map(globalCopy), ...textPatterns],
    textPatterns,
  };
}

function listOf<T>(list: readonly T[] | undefined = [], place: string, example: string): T[] {
  check(Array.isArray(list), place, list, `an array such as ${example}`);
  return [...list];
}

function isWord(value: unknown): boolean {
  return typeof value === 'string' && normalize(value) !== '';
}

/** From any realm: a test runner's RegExp is not ours. */
function isRegExp(value: unknown): boolean {
  return Object.prototype.toString.call(value) === '[object RegExp]';
}

function globalCopy({ source, flags }: RegExp): RegExp {
  // regexp-ok: the user's own pattern.
  return new RegExp(source, `${flags.replace(/[gy]/g, '')}g`);
}

/** Each entry once, so that an app factory that runs many times does not pile them up. */
function union<T>(first: readonly T[], second: readonly T[]): T[] {
  const idOf = (each: T): string => (Array.isArray(each) ? JSON.stringify(each) : String(each));
  return [...new Map([...first, ...second].map((each) => [idOf(each), each])).values()];
}

function merge(first: Additions, second: Additions): Additions {
  return {
    words: union(first.words, second.words),
    paths: union(first.paths, second.paths),
    allow: union(first.allow, second.allow),
    keyPatterns: union(first.keyPatterns, second.keyPatterns),
    textPatterns: union(first.textPatterns, second.textPatterns),
  };
}

function publish(enabled: boolean): void {
  const { code, config } = added;
  const { rules } = redaction;
  const words = union(rules.words, code.words);
  const keyPatterns = rules.keyPatterns.filter((pattern) => !isFallback(pattern));
  redaction.rules = {
    enabled,
    words,
    endings: endingsOf([...words, ...FIRST_TEXT_WORDS]),
    keyPatterns: union(keyPatterns, [
      ...code.keyPatterns,
      ...fallbacks(config.words, [...code.paths, ...config.paths]),
    ]),
    textPatterns: union(rules.textPatterns, code.textPatterns),
  };
  // As an undo, because the `resetLogging` of every version runs those.
  added.undo ??= undoable(() => Object.assign(added, { code: NOTHING, config: NOTHING, undo: undefined }));
  privacySet.undo ??= undoable(() =>
    Object.assign(privacySet, { code: NO_PRIVACY, config: NO_PRIVACY, undo: undefined }),
  );
  hooks.warnOfEarlierCopy(() => privacy().personal.length > 0);
}

const FALLBACK = '(?<dendrologFallback>)';

/**
 * Version 0.1.0 knows no paths, and never takes a word back. It gets both as key patterns, which this version skips
 * by their mark. There a path masks its last key at any depth.
 */
function fallbacks(words: readonly string[], paths: readonly Path[]): RegExp[] {
  const literal = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
  const ofWords = words.map((word) => `${Array.from(word, literal).join('[-_ .+[\\]]*')}]?$`);
  const ofPaths = paths.map((path) => {
    const key = path.filter((each) => each !== null).at(-1);
    return key === undefined ? '' : `^${literal(key)}$`;
  });
  // regexp-ok: it meets only keys, which are cut short first.
  return [...ofWords, ...ofPaths].map((source) => new RegExp(FALLBACK + source, 'gi'));
}

function isFallback(pattern: RegExp): boolean {
  return pattern.source.startsWith(FALLBACK);
}
