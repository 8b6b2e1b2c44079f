import { expect, test } from 'vitest';
import { setRedaction } from '../index.js';
import { accessMessage } from './access-message.js';

const fields = { method: 'GET', url: '/a', status: 200, durationMs: 2, bytes: 0, remoteAddress: '::1' };

test.each([
  [
    { remoteAddress: '10.0.0.1 DELETE /admin 200 1.0ms' },
    '"10.0.0.1 DELETE /admin 200 1.0ms" GET /a 200 2.0ms',
  ],
  [{ remoteAddress: '10.0.0.1\tDELETE' }, '"10.0.0.1\\tDELETE" GET /a 200 2.0ms'],
  [{ url: '/a\xa0404' }, '::1 GET "/a\xa0404" 200 2.0ms'],
  [{ status: undefined }, '::1 GET /a - 2.0ms'],
])('%j cannot pass for other parts of the line', (changes, message) => {
  expect(accessMessage({ ...fields, ...changes })).toBe(message);
});

test('a field that is secret by its key or its path is masked in the message', () => {
  setRedaction({ keys: ['remoteAddress'], paths: ['url'] });
  expect(accessMessage(fields)).toBe('[redacted] GET [redacted] 200 2.0ms');
});
