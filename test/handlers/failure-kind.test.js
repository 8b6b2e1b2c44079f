import { failureKind, makeRecord } from '@dendrolog/core';
import { expect, test } from 'vitest';

const missing = (id) => new Error(`no user ${id}`);
const kindOf = (error, fields, message = error.message) =>
  failureKind(makeRecord({ name: 'shop', level: 'error', message, error, fields }));
const inRequest = { requestId: 'r-1' };

test("one bug that the app's error handler logs is one kind, whatever its message holds", () => {
  expect(kindOf(missing('ann'), inRequest)).toBe(kindOf(missing('bob'), { requestId: 'r-2' }));
  expect(kindOf(missing('ann'), inRequest, 'failed: no user ann')).toBe(
    kindOf(missing('bob'), inRequest, 'failed: no user bob'),
  );
});

test('a second bug is another kind, even under the same words', () => {
  expect(kindOf(missing('ann'), inRequest, 'failed')).not.toBe(kindOf(new Error('x'), inRequest, 'failed'));
});

test('outside a request, the message tells errors apart', () => {
  expect(kindOf(missing('ann'), {})).not.toBe(kindOf(missing('bob'), {}));
});
