import { JsonFormatter, makeRecord, setRedaction } from '@dendrolog/core';
import { expect, test } from 'vitest';
import { logged } from '../formatters/formatters.js';
import { apiFields } from './api-names.js';

const MASK = '[redacted]';
const words = (text) => text.trim().split(/\s+/);

test.each(
  words(`SecretString SECRET_KEY_BASE DB_PASSWORD_PROD API_KEY_2 apiKeyV2 token_v1_staging STRIPE_KEY STRIPE_LIVE_KEY
  OPENAI_KEY sendGridKey authKey Ocp-Apim-Subscription-Key SUPABASE_SERVICE_ROLE_KEY authHeader password_repeat
  code_verifier cvv cvv2 cardNumber privateKeyPem developerToken homepageToken FB_PAGE_TOKEN`),
)('%s is secret, as a field and in text', (key) => {
  const { json } = logged(`${key}=abc`, { [key]: 'abc', inner: { [key]: 123 } });
  expect(json).toMatchObject({ msg: `${key}=${MASK}`, [key]: MASK, inner: { [key]: MASK } });
});

test.each([
  ...words(`nextPageToken page_token pagetoken NextToken x-ms-continuation-token access-control-allow-credentials
    cacheKey idempotencyKey STRIPE_PUBLISHABLE_KEY awsObjectKey monkey key2 sha256 v2 prod auth0 tokenType`).map(
    (key) => [key, 'shown'],
  ),
  ['hasPassword', true],
  ['token', false],
  ['password', null],
  ['timeToFirstToken', 123],
  ['time_to_last_token', 123],
  ['costPerToken', 0.002],
])('%s: %j stays readable', (key, value) => {
  const fields = { [key]: value, inner: { [key]: value }, body: JSON.stringify({ [key]: value }) };
  expect(logged('x', fields).json).toMatchObject(fields);
});

test('text under a measure is masked', () =>
  expect(logged('x', { firstToken: 'abc' }).json.firstToken).toBe(MASK));

test('allow spares whole keys, however they are written, as fields and in text', () => {
  setRedaction({ allow: ['csrf-token', 'signature'] });
  const fields = { CSRF_TOKEN: 'a', inner: { csrfToken: 'b' }, url: '/a?csrf_token=c&signature=d' };
  expect(logged('x', { ...fields, oldCsrfToken: 'e' }).json).toMatchObject({ ...fields, oldCsrfToken: MASK });
});

test.each([[{ keys: ['token'] }], [{ keys: [/Token$/] }], [{ paths: ['*'] }], [{ patterns: [/Token/] }]])(
  '%o beats allow and the spared values, in either order',
  (options) => {
    setRedaction(options);
    setRedaction({ allow: ['csrfToken'] });
    const { all } = logged('x', { csrfToken: 'visible', pageToken: 'visible', hasToken: true });
    expect(all).not.toMatch(/visible|true/);
  },
);

test('a bad allow is refused, and nothing of that call takes effect', () => {
  expect(() => setRedaction({ allow: 'a' })).toThrow('setRedaction: allow must be an array');
  expect(() => setRedaction({ keys: ['pin'], allow: [/a/] })).toThrow(
    'each entry of allow must be a whole key',
  );
  expect(logged('x', { pin: 1 }).json.pin).toBe(1);
});

// Model-reviewed, from each name and its description. docs/guarantees.md#masking-measurements gives the figures.
const CREDENTIALS = words(`access_token account_token admin_menu_passcode api_keys authentication_token
  bank_account_token client_secret client_token confirmation_secret confirmation_token credentials cvc cvc_token
  hashed_token oidc_token password pem persistent_token person_token private_key_file_password refresh_token secret
  secret_key signing_secret temp_clone_token temp_download_token token vcs_password webhook_secret`);
const HARMLESS = words(`auth_code authorization authorization_code company_authorization dependabot_secrets
  extended_authorization hide_secret incremental_authorization issuing_authorization network_token
  no_valid_authorization organization_personal_access_tokens organization_secrets request_extended_authorization
  request_incremental_authorization secret_scanning_generic_secrets secrets`);

test("of the fields of Stripe's and GitHub's APIs, only the reviewed ones are masked", () => {
  const formatter = new JsonFormatter();
  const fields = [...apiFields()];
  const masked = fields.filter(([key, value]) =>
    formatter.format(makeRecord({ fields: { [key]: value } })).includes(MASK),
  );
  expect(fields.length).toBeGreaterThan(4000);
  expect(masked.map(([key]) => key).sort()).toEqual([...CREDENTIALS, ...HARMLESS].sort());
});
