// The settings for personal data and for the text of a mask. Earlier releases know none of them, and would drop them
// from the state that they share, so they have a slot of their own.
import { loadBuiltin, shared, type OptionTable } from '../../kernel/index.js';

const PERSONAL_KINDS = ['email', 'card', 'iban', 'ip'] as const;
export type PersonalKind = (typeof PERSONAL_KINDS)[number];

export interface PrivacyOptions {
  /**
   * The personal data to mask in fields, text, URLs and errors: `true` for all kinds, or a list. Cards and IBANs
   * must pass their checksums, and loopback and wildcard addresses stay. Off by default; `false` turns it off again.
   */
  personal?: boolean | readonly ('email' | 'card' | 'iban' | 'ip')[] | undefined;
  /**
   * A secret of 16 bytes or more. With it, the e-mail and IP addresses that `personal` masks become pseudonyms such
   * as `[email:3f9a1c2b7d4e]`, which are the same wherever the key is.
   */
  pseudonymKey?: string | Uint8Array | undefined;
  /** The text in place of `[redacted]`. */
  censor?: string | undefined;
}

const MIN_KEY_BYTES = 16;

export const PRIVACY_OPTIONS: OptionTable<PrivacyOptions> = {
  personal: {
    type: 'boolean',
    or: { type: 'list', values: PERSONAL_KINDS },
    description: 'The personal data to mask: true for all kinds, or a list of them.',
  },
  pseudonymKey: {
    type: 'string',
    test: (key) => Buffer.byteLength(key as string) >= MIN_KEY_BYTES,
    or: { type: 'object', test: (key) => ArrayBuffer.isView(key) && key.byteLength >= MIN_KEY_BYTES },
    expected: `a secret text of ${MIN_KEY_BYTES} bytes or more, such as the output of: openssl rand -hex 32`,
    secret: true,
    description: 'A secret of 16 bytes or more, with which e-mail and IP addresses become pseudonyms.',
  },
  censor: { type: 'string', description: 'The text in place of [redacted].' },
};

/** The HMAC of some text, in hex. The key is only in its closure, where nothing that prints the settings finds it. */
export type Digest = (text: string) => string;

/** Checked options. */
export interface Privacy {
  readonly personal: readonly PersonalKind[];
  readonly digest?: Digest | undefined;
  readonly censor?: string | undefined;
}

export const NO_PRIVACY: Privacy = { personal: [] };

export const privacySet = shared('privacy', () => ({
  code: NO_PRIVACY,
  config: NO_PRIVACY,
  undo: undefined as (() => void) | undefined,
}));

export function digestWith(key: string | Uint8Array): Digest {
  const { createHmac, createSecretKey } = loadBuiltin('node:crypto');
  const secret = createSecretKey(typeof key === 'string' ? Buffer.from(key) : key);
  return (text) => createHmac('sha256', secret).update(text).digest('hex');
}

/** `earlier` with `options`, which are checked, on top. */
export function addPrivacy(
  earlier: Privacy,
  { personal = [], pseudonymKey, censor }: PrivacyOptions,
): Privacy {
  return {
    personal:
      personal === false ? [] : kindsIn(earlier.personal, personal === true ? PERSONAL_KINDS : personal),
    digest: pseudonymKey === undefined ? earlier.digest : digestWith(pseudonymKey),
    censor: censor ?? earlier.censor,
  };
}

/** The settings in force. The code's key and censor beat a config's. */
export function privacy(): Privacy {
  const { code, config } = privacySet;
  return {
    personal: kindsIn(code.personal, config.personal),
    digest: code.digest ?? config.digest,
    censor: code.censor ?? config.censor,
  };
}

function kindsIn(first: readonly PersonalKind[], second: readonly PersonalKind[]): PersonalKind[] {
  return PERSONAL_KINDS.filter((kind) => first.includes(kind) || second.includes(kind));
}
