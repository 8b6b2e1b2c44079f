// Made-up tokens in the vendors' own lengths and alphabets.
import { sanitize } from '@dendrolog/core';
import { expect, test } from 'vitest';
import { randomText } from './secrets.js';

let seed = 100;
const text = (length, alphabet) => randomText(length, ++seed, alphabet);
const hex = (length) => text(length, '0123456789abcdef');
const upper = (length) => text(length, 'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567');
const base64 = (length) => `${text(3)}/${text(9)}+${text(length - 15)}=`;

const TOKENS = {
  "1Password's secret key": ['A3', upper(6), upper(11), upper(5), upper(5), upper(5)].join('-'),
  "AWS's bearer token id": `ABIA${upper(16)}`,
  "AWS's long-term Bedrock key": `ABSK${base64(128)}`,
  "AWS's short-term Bedrock key": `bedrock-api-key-${btoa('bedrock.amazonaws.com/?')}`.replace(
    /=+$/,
    base64(200),
  ),
  "AWS's session token": `IQoJb3JpZ2luX2Vj${base64(300)}`,
  "AWS's AppSync key": `da2-${text(26, 'abcdefgh234567')}`,
  "Docker's swarm token": `SWMTKN-1-${hex(50)}-${hex(25)}`,
  "GitLab's registration token": `GR1348941${text(20)}`,
  "GitLab's routable token": `glpat-${text(40)}.01.${hex(9)}`,
  "Grafana's API key": btoa(JSON.stringify({ k: text(32), n: 'ci', id: 1 })),
  "Grafana's cloud token": `glc_${base64(100)}`,
  "HubSpot's token from another region": `pat-na2-${[8, 4, 4, 4, 12].map(hex).join('-')}`,
  "Hugging Face's organization token": `api_org_${text(34)}`,
  "New Relic's insert key": `NRII-${text(32)}`,
  "New Relic's license key": `${hex(32)}FFFFNRAL`,
  "Notion's older token": `secret_${text(43)}`,
  "PlanetScale's password": `pscale_pw_${text(20)}=${text(22)}`,
  "Slack's session token": `xoxc-${hex(12)}-${hex(64)}`,
  "Square's access token": `EAAA${text(29)}-${text(30)}`,
  "Square's refresh token": `EQAA${text(60)}`,
  "Square's sandbox secret": `sq0csb-${text(43)}`,
  "Stripe's organization key": `sk_org_${text(60)}`,
  "a webhook's secret in base64": `whsec_${base64(44)}`,
  "Telegram's token": `${text(14, '123456789')}:A${text(34)}`,
  "Vault's older token": `s.${text(24)}`,
};

test.each(Object.keys(TOKENS))('%s is masked whole, in a sentence, a query and JSON', (name) => {
  const shown = (token, encode) => `used ${token}. Then /a?b=${encode(token)}&c=1 and {"a":"${token}"}`;
  expect(sanitize(shown(TOKENS[name], encodeURIComponent))).toBe(shown('[redacted]', String));
});
