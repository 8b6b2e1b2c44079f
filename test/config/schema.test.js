import { createRequire } from 'node:module';
import { dictConfig } from '@dendrolog/core/config';
import Ajv from 'ajv';
import { expect, test } from 'vitest';
import { vectors } from '../support/files.js';
import { enter, example, problemsOf, toFile } from './support.js';

const schema = createRequire(import.meta.url)('@dendrolog/core/schema.json');
const validate = new Ajv({ allowUnionTypes: true }).compile(schema);

test('the schema takes the example and every config that Python was given', () => {
  const configs = vectors('dictconfig').flatMap(({ ops }) => ops.flatMap((op) => op.config ?? []));
  for (const config of [JSON.parse(example('json')), ...configs]) {
    validate(config);
    expect(validate.errors).toBeNull();
  }
});

test.for(['formatter', 'filter', 'handler'])(
  'the schema and the checker know the same keys of each %s',
  (role) => {
    for (const name of schema.definitions[`${role}Class`].examples) {
      const { message } = problemsOf({ [`${role}s`]: { a: { class: name, nonsense: 1 } } }).find(({ path }) =>
        path.endsWith('nonsense'),
      );
      // The message cuts a long list short.
      const listed = /The keys are: (.*?)(?:, …)?\.$/.exec(message)[1].split(', ');
      const keys = Object.keys(schema.definitions[name].properties);
      expect(keys, name).toEqual(expect.arrayContaining(listed));
      if (!message.includes('…')) expect(keys, name).toHaveLength(listed.length);
    }
  },
);

test('the schema has the JSON presets', () => {
  const presets = schema.definitions.JsonFormatter.properties.preset.anyOf[0].enum;
  const [{ message }] = problemsOf({ formatters: { a: { class: 'JsonFormatter', preset: 'nonsense' } } });
  expect(message).toContain(`one of ${presets.join(', ')}, not`);
});

test.for([
  [true, { version: 1, 'x-own': 1, root: { level: 'Warn', propagate: 'No', handlers: null } }],
  [true, toFile('a.log', { class: 'RotatingFileHandler', maxBytes: '1.5 GiB', backupCount: '2' })],
  [true, { version: 1, formatters: { f: { '()': 'colorlog.ColoredFormatter', log_colors: {} }, g: null } }],
  [false, {}],
  [false, { version: 1, logers: {} }],
  [false, { version: 1, root: { level: 'inof' } }],
  [false, { version: 1, loggers: { a: { propogate: false } } }],
  [false, { version: 1, formatters: { f: { fromat: '%(message)s' } } }],
  [false, { version: 1, handlers: { h: {} } }],
  [false, toFile(undefined)],
  [false, toFile('a.log', { maxBytes: 5 })],
  [false, toFile('a.log', { class: 'RotatingFileHandler', maxBytes: '10.000' })],
])('the schema and the checker both say %s of %j', ([valid, config]) => {
  enter();
  expect(validate(config)).toBe(valid);
  if (valid) dictConfig(config);
  else expect(() => dictConfig(config)).toThrow(/problem/);
});
