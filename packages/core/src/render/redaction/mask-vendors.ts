// The tokens and webhook URLs of known vendors. Keys that are meant to be public, such as Stripe's `pk_`, are not here.
import { REDACTED } from './masks.js';
import { WORD_START, type Rule } from './rule.js';

/** Each ends in `_`, `-` or `.`, and comes before letters, digits and those three signs. */
const PREFIXES = Object.values({
  Anthropic: 'sk-ant-',
  AWS: 'da2-',
  Brevo: 'x(?:key|smtp)sib-',
  DigitalOcean: 'do[opr]_v1_',
  Docker: 'dckr_[op]at_|SWM(?:TKN|KEY)-',
  Doppler: String.raw`dp\.(?:ct|pt|sa|said|st|scim|audit)\.`,
  GitHub: 'gh[oprsu]_|github_pat_',
  GitLab: 'gl(?:pat|oas|dt|rtr?|cbt|ptt|ft|ffct|imt|agent|soat|wt)-',
  Google: String.raw`ya29\.|GOCSPX-`,
  Grafana: 'glsa_',
  Groq: 'gsk_',
  HubSpot: String.raw`pat-(?:na|eu|ap)\d-`,
  HuggingFace: 'hf_|api_org_',
  Linear: 'lin_(?:api|oauth)_',
  NewRelic: 'NR(?:AK|AA|II|IQ)-',
  Notion: String.raw`ntn_|secret_(?=[A-Za-z\d]{43})`,
  npm: 'npm_',
  OpenAI: 'sk-',
  PlanetScale: 'pscale_(?:pw|tkn|oauth)_',
  PyPI: 'pypi-(?=AgE)',
  Replicate: 'r8_',
  SendGrid: String.raw`SG\.`,
  Sentry: 'sntry[aimu]_',
  Shopify: 'shp(?:at|ca|pa|ss)_',
  Slack: String.raw`xox[abceoprs]-|xoxe\.|xapp-|xwfp-`,
  Square: 'sq0(?:at[bp]|cs[bp]|cg[bp]?)-',
  Stripe: '[rs]k_(?:live|test|prod|org)_',
  Supabase: 'sbp_|sb_secret_',
  Vault: String.raw`hv[bsr]\.`,
}).join('|');

/** These come before standard base64, which has `+`, `/` and `=`. */
const BASE64_PREFIXES = Object.values({
  '1Password': 'ops_(?=eyJ)',
  AWS: 'bedrock-api-key-',
  Grafana: 'glc_',
  Sentry: 'sntrys_',
  Slack: 'xoxd-',
  'Stripe and Standard Webhooks': 'whsec_|whsk_',
}).join('|');

const MIN_BODY = 16;
const LONG_ENOUGH = String.raw`(?=[\w.+/=%-]{${MIN_BODY}})`;
/** A character of base64, or its code in a URL. */
const BASE64 = String.raw`(?:[\w+/=-]|%(?:2[BbFf]|3[Dd]))`;
const BODY = String.raw`(?:[\w.+=-]|%(?:2[Bb]|3[Dd]))+(?<!\.)`;
const PREFIXED = new RegExp(
  String.raw`${WORD_START}(?:(?:${BASE64_PREFIXES})(${BASE64}{${MIN_BODY},})|(?:${PREFIXES})(?=[\w.+=-]{${MIN_BODY}})(${BODY}))`,
  'g',
);
const NAME_IN_CODE = /^(?:[a-z]{1,15}\d{0,2}(?:[-_./]+|$))+$|^(?:[A-Z]{1,15}(?:_|$))+$|^package_|^config_/;

/** `sk_live_…`, but not `npm_config_user_agent` or `sk-circle-bounce-delay`. */
export const prefixedTokens: Rule = {
  // No prefix ends in four hex digits, which rules out a UUID at once.
  trigger: {
    at: '_.-',
    when: new RegExp(String.raw`(?<![\da-f]{4}.)${LONG_ENOUGH}(?<=${PREFIXES}|${BASE64_PREFIXES})`),
  },
  mask: (text) =>
    text.replace(PREFIXED, (found, base64: string | undefined, body: string) =>
      NAME_IN_CODE.test((base64 ?? body).slice(0, 64).split('=', 1)[0]!) ? found : REDACTED,
    ),
};

/** Tokens whose start has no separator. `sign` is a part that begins with a capital, which is rare in a log. */
const SHAPES: readonly { sign: string; token: string }[] = [
  // 1Password's secret key.
  { sign: 'A3-', token: String.raw`A3-[A-Z\d]{6}-[A-Z\d-]{26,32}` },
  // AWS: the id of an access key, a long-term key for Bedrock, and a session token.
  { sign: 'A[KSB]IA|ACCA|A3T', token: String.raw`(?:A[KSB]IA|ACCA|A3T[A-Z\d])[A-Z\d]{16}[A-Z\d]*` },
  { sign: 'ABSK', token: String.raw`ABSK${BASE64}{16,}` },
  {
    sign: 'Jb3JpZ2lu|Xdz',
    token: String.raw`(?:\w{3}Jb3JpZ2lu|F\w{2}[DG][YZ]XIvYXdz|FQoDYXdz)${BASE64}{16,}`,
  },
  // GitLab's token for registering a runner.
  { sign: 'R1348941', token: String.raw`GR1348941[\w-]{16}[\w-]*` },
  // Google's API key.
  { sign: 'AIza', token: String.raw`AIza[\w-]{16}[\w-]*` },
  // Grafana's API key, which is `{"k":"…` in base64.
  { sign: 'JrIjoi', token: String.raw`eyJrIjoi${BASE64}{16,}` },
  // New Relic's license key.
  { sign: 'AL(?<=NRAL)', token: String.raw`[A-Za-z\d]{36}NRAL\b` },
  // Square's access and refresh tokens. Binary data in base64 has these letters too, among runs of A.
  {
    sign: 'AA(?<=E[AQ]AA)',
    token: String.raw`(?<!\+|[A-Za-z\d]{20}/)E[AQ]AA(?![\w-]{0,56}AAA)[\w-]{20}[\w-]*`,
  },
  // Telegram's bot token.
  { sign: String.raw`A(?<=\d:A)`, token: String.raw`(?:bot)?\d{5,16}:A[\w-]{31}[\w-]*` },
];
const SHAPED = new RegExp(`${WORD_START}(?:${SHAPES.map(({ token }) => token).join('|')})`, 'g');
const SIGNS = SHAPES.flatMap(({ sign }) => sign.split('|'));

export const shapedTokens: Rule = {
  trigger: {
    at: [...new Set(SIGNS.map((sign) => sign[0]))].join(''),
    when: new RegExp(`(?<=(?=${SIGNS.join('|')}).)`),
  },
  mask: (text) => text.replace(SHAPED, REDACTED),
};

const TOO_MIXED_FOR_A_NAME = /\d|^(?:[a-z]*[A-Z]){7}/;
const OLD_VAULT_TOKEN = /(?<![\w.])[sbr]\.([A-Za-z\d]{24})(?![A-Za-z\d(])/g;

/** Vault's tokens from before version 1.10, whose prefix is one letter, as a variable's name may be. */
export const oldVaultTokens: Rule = {
  trigger: { at: '.', when: /(?<=\b[sbr]\.)(?=[A-Za-z\d]{24})/ },
  mask: (text) =>
    text.replace(OLD_VAULT_TOKEN, (found, body: string) =>
      TOO_MIXED_FOR_A_NAME.test(body) ? REDACTED : found,
    ),
};

const WEBHOOK =
  /(hooks\.slack(?:-gov)?\.com\\?\/(?:services|workflows|triggers|actions|commands)|discord(?:app)?\.com\\?\/api(?:\\?\/v\d{1,2})?\\?\/(?:webhooks|interactions))(\\?\/)(?:[\w/+-]|\\\/){16,512}/g;

/** The path of an incoming webhook is its credential. */
export const webhooks: Rule = {
  trigger: { at: '.', when: /(?<=hooks\.|discord\.|discordapp\.)/ },
  mask: (text) => text.replace(WEBHOOK, `$1$2${REDACTED}`),
};
