// No secret, and no eight characters in a row of one, appears in any built-in output.
import { sanitize, setRedaction } from '@dendrolog/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

import { logged } from '../formatters/formatters.js';
import { FORMS, leakOf, secrets } from './secrets.js';

const RUNS = Number(process.env.PROPERTY_RUNS ?? 300);
const forms = Object.entries(FORMS).map(([name, form], seed) => [name, form, seed]);

// A message stands alone, or else a %s in the secret would take the next argument.
const output = (text) => logged(text).all + logged('x', { text, inner: [{ text }] }, new Error(text)).all;

function check({ carry, show }, print, options) {
  const property = fc.property(
    secrets.map(carry),
    (secret) => leakOf(secret, print(show(secret))) === undefined,
  );
  fc.assert(property, options);
}

test.each(forms)('masking leaves nothing of the secret in %s', (_, form, seed) =>
  check(form, sanitize, { seed, numRuns: RUNS }),
);

describe.each([
  ['the fast path', () => {}],
  // Any pattern sends all text the slow way, and this one matches nothing.
  ['the slow path', () => setRedaction({ patterns: [/(?!)/] })],
])('on %s', (_, setUp) => {
  test.each(forms)('no format shows the secret in %s', (_name, form, seed) => {
    setUp();
    check(form, output, { seed, numRuns: Math.ceil(RUNS / 100) });
  });
});

test('with masking off, each form shows its secret', () => {
  setRedaction(false);
  const secret = 'abcdefgh12345678';
  const hidden = forms.filter(([, { show }]) => leakOf(secret, output(show(secret))) === undefined);
  expect(hidden.map(([name]) => name)).toEqual([]);
});
