// An independent judge: secretlint's recommended rules read the log.
import { generateKeyPairSync } from 'node:crypto';
import { setRedaction } from '@dendrolog/core';
import { lintSource } from '@secretlint/core';
import { creator } from '@secretlint/secretlint-rule-preset-recommend';
import { expect, test } from 'vitest';
import { logged } from '../formatters/formatters.js';
import { randomText } from './secrets.js';

let seed = 0;
const text = (length, alphabet) => randomText(length, ++seed, alphabet);
const digits = (length) => text(length, '123456789');
const hex = (length) => text(length, '0123456789abcdef');
const upper = (length) => text(length, 'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567');
const pem = generateKeyPairSync('rsa', { modulusLength: 1024 }).privateKey.export({
  type: 'pkcs1',
  format: 'pem',
});

const SECRETS = {
  'an AWS secret': `AWS_SECRET_ACCESS_KEY=${text(40)}`,
  'a private key': pem,
  'an npm token': `npm_${text(36)}`,
  "a URL's password": `https://ana:${text(20)}@shop.test/orders`,
  'a Slack token': `xoxb-${digits(12)}-${digits(12)}-${text(24)}`,
  'a Slack webhook': `https://hooks.slack.com/services/T${upper(8)}/B${upper(8)}/${text(24)}`,
  'a SendGrid key': `SG.${text(22)}.${text(43)}`,
  'a Shopify token': `shpat_${hex(32)}`,
  'a GitHub token': `ghp_${text(36)}`,
  'a fine-grained GitHub token': `github_pat_${text(22)}_${text(59)}`,
  'an OpenAI key': `sk-proj-${text(74)}T3BlbkFJ${text(74)}`,
  'an Anthropic key': `sk-ant-api03-${text(93)}AA`,
  'a Linear key': `lin_api_${text(40)}`,
  'a 1Password token': `ops_${btoa(JSON.stringify({ secretKey: text(40), muk: text(200) }))}`,
  'a PostgreSQL URL': `postgres://ana:${text(20)}@db.internal:5432/shop`,
  'a MySQL URL': `mysql://ana:${text(20)}@db.internal:3306/shop`,
  'a MongoDB URL': `mongodb+srv://ana:${text(20)}@db.internal/shop`,
};

async function findingsIn(secret) {
  const { all } = logged(`failed with ${secret} today`, { note: secret }, new Error(secret));
  const { messages } = await lintSource({
    source: { content: all, filePath: 'app.log', ext: '.log', contentType: 'text' },
    options: { config: { rules: [{ id: '@secretlint/secretlint-rule-preset-recommend', rule: creator }] } },
  });
  return messages.map(({ messageId }) => messageId);
}

test.each(Object.keys(SECRETS))(
  'secretlint finds %s with masking off, and nothing with it on',
  async (name) => {
    setRedaction(false);
    expect(await findingsIn(SECRETS[name])).not.toEqual([]);
    setRedaction(true);
    expect(await findingsIn(SECRETS[name])).toEqual([]);
  },
);
