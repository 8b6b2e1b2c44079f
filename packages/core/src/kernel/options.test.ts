import { expect, test } from 'vitest';
import { optionProblems, validateOptions } from './options.js';

const TABLE = {
  name: { type: 'string', required: true },
  level: { type: 'level' },
  password: { type: 'string', secret: true },
  retry: {
    type: 'boolean',
    or: { type: 'object', members: { delays: { type: 'list', items: { type: 'integer', min: 1 } } } },
  },
};

test('every problem is returned, with its path', () => {
  const given = { level: 'loud', password: 1234, retry: { delay: 1, delays: [5, 0] } };
  expect(optionProblems(given, { type: 'object', members: TABLE })).toEqual([
    { path: ['name'], kind: 'value', message: 'must be a string, not undefined.' },
    { path: ['level'], kind: 'level', message: expect.stringContaining('"loud" is not a level') },
    { path: ['password'], kind: 'value', message: 'must be a string.' },
    { path: ['retry'], kind: 'unknown-key', message: expect.stringContaining('Did you mean "delays"?') },
    { path: ['retry', 'delays', 1], kind: 'value', message: 'must be a whole number, 1 or more, not 0.' },
  ]);
});

test('a union takes each of its forms, and its error names them all', () => {
  for (const retry of [true, {}, { delays: [1] }]) validateOptions({ name: 'a', retry }, TABLE, 'Audit');
  expect(() => validateOptions({ name: 'a', retry: 3 }, TABLE, 'Audit')).toThrow(
    'Audit: retry must be true or false, or an object such as { delays: … }, not 3.',
  );
});
