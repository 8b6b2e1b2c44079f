// Credentials that say what they are: by a scheme, a vendor's prefix, or their armour.
import { endOfWord, looksSecret, withoutPunctuation, wordAt } from './extent.js';
import { REDACTED } from './redaction.js';
import { anyCase, maskSpans, type Rule } from './rule.js';

const SCHEME = /(?:\b|(?<=\\[nrt]))(bearer|basic)[ \t]{1,8}(?=\S)/gi;
// What a sentence, a challenge or a client's missing variable puts after `Bearer`.
const NO_CREDENTIAL =
  /^(?:(?:(?:access|refresh|id)?[-_]?tokens?|o?auth[a-z]*2?|scheme|header|JWT|API|undefined|null|redacted|)$|(?:realm|error|scope)=)/i;

/** `Bearer 8f2c…`, but not `Bearer token missing` or `Basic plan`. */
export const schemes: Rule = {
  trigger: { at: ' \t', when: new RegExp(`(?<=${anyCase('(?:bearer|basic)')}.)`) },
  mask: (text) =>
    maskSpans(text, SCHEME, ({ 1: scheme, index }, start) => {
      const word = wordAt(text, start);
      const isWholeText = index === 0 && start + word.length === text.length;
      const isCredential =
        scheme!.length === 'basic'.length ? isBasic(word) : isBearer(word, scheme!, isWholeText);
      // RFC 6750 allows little punctuation, but real tokens have more (`42|…`, `%2B`), so all up to a space goes.
      return isCredential ? { start, end: endOfWord(text, start), mask: REDACTED } : undefined;
    }),
};

/** RFC 7617: `user:password` in base64. */
function isBasic(word: string): boolean {
  const encoded = /^[\w+/-]*=*/.exec(word)![0];
  const decoded = Buffer.from(encoded, 'base64').toString('latin1');
  // A long user name may fill the sample.
  const pattern = encoded.length === 64 ? /^[^\0-\x1f]*$/ : /^[ -9;-~\x80-\xff]*:[^\0-\x1f]*$/;
  return (
    decoded.length > 3 &&
    (encoded.length % 4 === 0 || looksSecret(encoded)) &&
    pattern.test(decoded) &&
    !/^[A-Z]?[a-z]*$/.test(encoded)
  );
}

function isBearer(word: string, scheme: string, isWholeText: boolean): boolean {
  const bare = withoutPunctuation(word);
  if (NO_CREDENTIAL.test(bare)) return false;
  const sentenceWord = scheme === 'BEARER' ? /^[A-Z]{1,14}$/ : /^[A-Z]?[a-z\xa0-\uffff]{0,13}$/;
  return isWholeText || !sentenceWord.test(bare);
}

/** No letter or digit comes before, unless it ends an escape such as `\n` or `%2F`. */
const TOKEN_START = String.raw`(?<![A-Za-z\d](?<!\\[nrt]|%[\dA-Fa-f]{2}))`;

/** Masks whatever `pattern` matches at the start of a word. */
function token(trigger: Rule['trigger'], pattern: string): Rule {
  const search = new RegExp(`${TOKEN_START}(?:${pattern})`, 'g');
  return { trigger, mask: (text) => text.replace(search, REDACTED) };
}

// A header that no dot follows is matched too, and kept, so that no `eyJ` inside it starts the search again.
const JWT = new RegExp(
  String.raw`${TOKEN_START}eyJ[\w-]+(\.(?:[\w-]*\.[\w-]+\.[\w-]+\.[\w-]+|[\w-]+\.[\w-]*))?`,
  'g',
);

/** Three parts if it is signed (RFC 7515), five if it is encrypted (RFC 7516). */
export const jwts: Rule = {
  trigger: { at: 'J', when: /(?<=eyJ)/ },
  mask: (text) => text.replace(JWT, (found, rest?: string) => (rest === undefined ? found : REDACTED)),
};

/** Each ends in `_`, `-` or `.`. Keys that are meant to be public, such as Stripe's `pk_`, are not here. */
const PREFIXES = Object.values({
  '1Password': 'ops_(?=eyJ)',
  Anthropic: 'sk-ant-',
  Brevo: 'x(?:key|smtp)sib-',
  DigitalOcean: 'do[opr]_v1_',
  Docker: 'dckr_[op]at_',
  Doppler: String.raw`dp\.(?:ct|pt|sa|said|st|scim|audit)\.`,
  GitHub: 'gh[oprsu]_|github_pat_',
  GitLab: 'gl(?:pat|oas|dt|rtr?|cbt|ptt|ft|ffct|imt|agent|soat|wt)-',
  Google: String.raw`ya29\.|GOCSPX-`,
  Grafana: 'glc_|glsa_',
  Groq: 'gsk_',
  HubSpot: 'pat-(?:na|eu)1-',
  HuggingFace: 'hf_',
  Linear: 'lin_(?:api|oauth)_',
  NewRelic: 'NRAK-',
  Notion: 'ntn_',
  npm: 'npm_',
  OpenAI: 'sk-',
  PlanetScale: 'pscale_(?:pw|tkn|oauth)_',
  PyPI: 'pypi-(?=AgE)',
  Replicate: 'r8_',
  SendGrid: String.raw`SG\.`,
  Sentry: 'sntry[aimsu]_',
  Shopify: 'shp(?:at|ca|pa|ss)_',
  Slack: String.raw`xox[abeoprs]-|xoxe\.|xapp-|xwfp-`,
  Square: 'sq0(?:atp|csp)-',
  Stripe: '[rs]k_(?:live|test)_|whsec_',
  Supabase: 'sbp_|sb_secret_',
  Vault: String.raw`hv[bsr]\.`,
}).join('|');
const MIN_BODY = 16;
/** JSON in standard base64 may have a `/`, and Sentry puts the secret after its padding. */
const BODY = String.raw`eyJ[\w.+/=-]*(?<!\.)|[\w+-][\w.+-]*(?<!\.)=*`;
const PREFIXED = new RegExp(String.raw`${TOKEN_START}(?:${PREFIXES})(?=[\w.+-]{${MIN_BODY}})(${BODY})`, 'g');
const NAME_IN_CODE = /^(?:[a-z]{1,15}\d{0,2}(?:[-_.]+|$))+$|^(?:[A-Z]{1,15}(?:_|$))+$|^package_|^config_/;

/** `sk_live_…`, but not `npm_config_user_agent` or `sk-circle-bounce-delay`. */
export const prefixedTokens: Rule = {
  // No prefix ends in four hex digits, which rules out a UUID at once.
  trigger: {
    at: '_.-',
    when: new RegExp(String.raw`(?<![\da-f]{4}.)(?=[\w.+-]{${MIN_BODY}})(?<=${PREFIXES})`),
  },
  mask: (text) =>
    text.replace(PREFIXED, (found, body: string) =>
      NAME_IN_CODE.test(body.slice(0, 64)) ? found : REDACTED,
    ),
};

/** The ids of AWS access keys, and Google's API keys. */
export const cloudKeys = token(
  { at: 'A', when: /(?=[KS]IA|Iza)/ },
  String.raw`A[KS]IA[A-Z\d]{16}[A-Z\d]*|AIza[\w-]{16}[\w-]*`,
);

export const telegramTokens = token(
  { at: 'A', when: /(?<=\d:A)(?=A)/ },
  String.raw`(?:bot)?\d{6,12}:AA[\w-]{30}[\w-]*`,
);

const WEBHOOK =
  /(hooks\.slack\.com\\?\/(?:services|workflows|triggers)|discord(?:app)?\.com\\?\/api\\?\/webhooks)(\\?\/)(?:[\w/-]|\\\/){16,512}/g;

/** The path of an incoming webhook is its credential. */
export const webhooks: Rule = {
  trigger: { at: '.', when: /(?<=hooks\.|discord\.|discordapp\.)/ },
  mask: (text) => text.replace(WEBHOOK, `$1$2${REDACTED}`),
};

const PEM_START = /-----BEGIN [A-Z\d ]{0,24}PRIVATE KEY(?: BLOCK)?-----/g;
const END_OF_PEM = /-----END|(?:\n|\\n) {4}at |$/g;

/** All up to its last line, with the headers of an encrypted key. One that was cut off ends at a stack's frames. */
export const privateKeys: Rule = {
  trigger: { at: '-', when: /(?=BEGIN )/ },
  mask: (text) =>
    maskSpans(text, PEM_START, (_, start) => {
      END_OF_PEM.lastIndex = start;
      const end = END_OF_PEM.exec(text)!.index;
      return end > start ? { start, end, mask: REDACTED } : undefined;
    }),
};
