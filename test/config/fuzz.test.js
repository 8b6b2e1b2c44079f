import { createRequire } from 'node:module';
import { dictConfig } from '@dendrolog/core/config';
import fc from 'fast-check';
import { test } from 'vitest';
import { fuzz } from './fuzz.js';

const { definitions } = createRequire(import.meta.url)('@dendrolog/core/schema.json');

/** The name and the own keys of each built-in class of a role. */
const classesOf = (role) =>
  definitions[`${role}Class`].examples.map((name) => {
    const { properties } = definitions[name];
    return { name, keys: Object.keys(properties).filter((key) => properties[key] !== true) };
  });

test('any values under the keys of the schema give success or a ConfigError', () => {
  // No text here has a slash, so every file is made in the test's folder.
  const word = fc.constantFrom(
    'a',
    'b',
    '',
    'INFO',
    'no',
    '1',
    '10MB',
    '%(x)s',
    '{',
    'w',
    'udp',
    'constructor',
  );
  const odd = fc.constantFrom(
    null,
    undefined,
    NaN,
    -1,
    0,
    1.5,
    7,
    1n,
    true,
    Symbol('s'),
    Object.create(null),
    new Map(),
    /x/,
    () => {},
    { toString: 1 },
  );
  const value = fc.oneof(
    word,
    odd,
    fc.array(fc.oneof(word, odd), { maxLength: 2 }),
    fc.dictionary(word, odd, { maxKeys: 2 }),
  );
  const some = (keys) => fc.dictionary(fc.constantFrom(...keys), value, { maxKeys: 3 });
  const mostly = (usual) => fc.oneof({ arbitrary: usual, weight: 12 }, { arbitrary: value, weight: 1 });
  const section = (entry) => mostly(fc.dictionary(fc.constantFrom('a', 'b'), mostly(entry), { maxKeys: 2 }));
  const part = (classes, common) =>
    fc
      .constantFrom(...classes)
      .chain(({ name, keys }) => some([...keys, ...common]).map((rest) => ({ class: name, ...rest })));
  const logger = some(['level', 'handlers', 'filters', 'propagate', 'disabled']);
  const config = fc.record(
    {
      version: mostly(fc.constant(1)),
      formatters: section(part(classesOf('formatter'), ['()'])),
      filters: section(part(classesOf('filter'), ['descendants'])),
      handlers: section(part(classesOf('handler'), ['level', 'formatter', 'filters'])),
      loggers: section(logger),
      root: mostly(logger),
      incremental: mostly(fc.constant(false)),
      disable_existing_loggers: mostly(fc.boolean()),
    },
    { requiredKeys: ['version'] },
  );
  fuzz(mostly(config), dictConfig, 3000);
});
