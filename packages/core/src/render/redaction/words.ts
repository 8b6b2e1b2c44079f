// The words that make a key secret, and how a key is split into words.

const list = (words: string): readonly string[] => words.trim().split(/\s+/);

/** The words of version 0.1.0, which it expects to find in the shared rules. Add new ones below. */
export const FIRST_WORDS = list(`
  password passwords passwd passphrase passcode passwordhash passwordconfirm passwordconfirmation
  secret secrets token jwt apikey apikeys secretkey accesskey accountkey privatekey signingkey encryptionkey masterkey
  authorization cookie cookies credential amzsignature googsignature`);
export const FIRST_TEXT_WORDS = list('auth credentials pass pwd tokens');

export const SECRET_WORDS = [
  ...FIRST_WORDS,
  ...list(`
    passwordrepeat passwordagain passwordverify passwordretype passwordold passwordnew passwordcurrent passworddigest
    passwordplain passwordvalue secretstring secretbinary secretvalue secretkeybase tokenstring tokenvalue apikeyvalue
    secretkeys privatekeys encryptionkeys privkey authheader authorizationheader cookieheader
    codeverifier clientassertion authcode authorizationcode otp totp otpcode totpcode mfacode recoverycode
    recoverycodes backupcode backupcodes seedphrase recoveryphrase cvv cvc cardnumber ccnumber cardsecuritycode
    gitlabsession`),
];

/** Words with harmless uses too, such as `tokens: 512`. */
export const TEXT_WORDS = [...FIRST_TEXT_WORDS, ...list('pw bearer creditcard mnemonic pem')];

/** What makes a `…Key` secret: its use, or the vendor that issued it. */
export const KEY_QUALIFIERS = list(`
  auth authentication subscription servicerole service app application admin client consumer license licence session
  shared webhook hmac jwt aes cipher crypto decryption encrypt sign ssh ssl tls write ingest restricted functions pseudonym
  adyen airtable algolia anthropic aws azure azurestorage braintree brevo cloudflare cloudinary cohere cosmos datadog
  deepl deepseek elevenlabs fcm fcmserver firebase gcp gemini github gitlab google googlemaps groq honeycomb hubspot
  huggingface mailchimp mailgun mailjet mandrill mapbox meilisearch mistral mollie newrelic openai openrouter paddle
  pagerduty paypal paystack pinecone plaid postmark razorpay replicate resend sendgrid shopify slack sparkpost stripe
  supabase twilio`);

/** What may follow a secret word, beside a number or a version: an environment, or an encoding. */
export const SUFFIXES = list(`
  prod production prd live dev development stage staging stg test testing qa uat preprod preview sandbox local ci
  base64 b64 hex pem`);

const NAMING_KEYS = list('name key path param field property Name Key');

/** The keys whose value is as secret as a name beside it, and the keys which may hold that name. */
export const NAMED_BY: ReadonlyMap<string, readonly string[]> = new Map([
  ['value', NAMING_KEYS],
  ['Value', NAMING_KEYS],
  // A Spring server's refusal, and a parameter of CloudFormation.
  ['rejectedValue', ['field']],
  ['ParameterValue', ['ParameterKey']],
  // A Redis command, an issue of zod's, and an error of Ajv's.
  ['args', ['name', 'command']],
  ['input', ['path']],
  ['data', ['instancePath', 'dataPath']],
]);

/** A key without its letter case and its separators. */
export function normalize(key: string): string {
  return key.toLowerCase().replace(/[-_ .+[\]]/g, '');
}

/** `X-APIKey2` is `x`, `api`, `key`, `2`. Joined, they are the key's normal form. */
export function splitWords(key: string): string[] {
  const words = key.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+|[^-_ .+[\]A-Za-z\d]+/g) ?? [];
  return words.map((word) => word.toLowerCase());
}

/** The last two characters as a number, if both are ASCII letters; else 0. */
function endingOf(key: string): number {
  const a = key.charCodeAt(key.length - 2) | 32;
  const b = key.charCodeAt(key.length - 1) | 32;
  return a >= 97 && a <= 122 && b >= 97 && b <= 122 ? a * 128 + b : 0;
}

/** What version 0.1.0 rules keys out by. */
export function endingsOf(words: readonly string[]): Set<number> {
  return new Set([0, ...words.map(endingOf)]);
}
