import { existsSync, writeFileSync } from 'node:fs';
import { getLogger } from '@dendrolog/core';
import { dictConfig, fileConfig } from '@dendrolog/core/config';
import { expect, test } from 'vitest';
import { enter, problemsOf, problemsOfFile } from './support.js';

const ini = (args) => `[loggers]\nkeys=\n[handlers]\nkeys=h\n[handler_h]\nclass=FileHandler\nargs=${args}\n`;
const range = (length, make) => Array.from({ length }, (_, i) => make(i));
const tenOf = (text) => range(10, () => text).join(',');

test.for([
  ['a.ini', ini("(open('ran', 'w'),)"), /runs no code/],
  ['a.ini', ini("('a' * 3,)"), /runs no code/],
  ['a.yaml', "version: 1\nroot: !!python/object/apply:open ['ran', 'w']", /runs no code/],
  ['a.yaml', "version: 1\nroot: !!js/function 'function () {}'", /not valid YAML/],
  ['a.yaml', 'version: 1\nhandlers: { h: { class: ./mine.mjs } }', /imports nothing/],
  ['a.yaml', 'version: 1\nhandlers: { h: { (): constructor } }', /imports nothing/],
  ['a.yaml', 'version: 1\nroot: { level: ext://process.exit }', /imports nothing/],
  ['a.yaml', 'version: 1\nroot: { level: cfg://root.constructor.name }', /leads nowhere/],
])('%s holding %j runs nothing', ([name, content, cause]) => {
  enter({ 'mine.mjs': "import { writeFileSync } from 'node:fs'; writeFileSync('ran', '');" });
  expect(problemsOfFile(name, content)).toMatchObject([{ message: expect.stringMatching(cause) }]);
  expect(existsSync('ran')).toBe(false);
});

test.for([
  ['a.json', '{"version": 1, "__proto__": {"polluted": 1}}'],
  ['a.json', '{"version": 1, "formatters": {"f": {"defaults": {"__proto__": {"polluted": 1}}}}}'],
  ['a.yaml', 'version: 1\nloggers: { <<: { __proto__: { polluted: 1 } } }'],
  ['a.ini', ini("('a.log',)\nkwargs={'__proto__': {'polluted': 1}}")],
])('%s holding %j pollutes no prototype', ([name, content]) => {
  enter();
  expect(problemsOfFile(name, content)).toMatchObject([
    { message: expect.stringContaining('"__proto__" cannot be a key') },
  ]);
  expect({}.polluted).toBeUndefined();
});

test("the names of Object's members are ordinary names", () => {
  dictConfig({
    version: 1,
    handlers: { toString: { class: 'NullHandler' } },
    loggers: { constructor: { handlers: ['toString'] } },
  });
  expect(getLogger('constructor').handlers).toHaveLength(1);
  expect(problemsOf({ root: { handlers: ['valueOf'], constructor: 1 } })).toHaveLength(2);
});

test.for([
  ['size', 'a.yaml', `version: 1\n#${'x'.repeat(4 * 2 ** 20)}`, /4 MiB at most/],
  ['values', 'a.json', `[${'1,'.repeat(2e6)}]`, /250000 lines or commas/],
  ['JSON nesting', 'a.json', '['.repeat(40) + ']'.repeat(40), /more than 32 deep/],
  ['JSON nesting past the stack', 'a.json', '['.repeat(1e6), /more than 32 deep/],
  ['YAML nesting', 'a.yaml', '['.repeat(1e6), /maxDepth|nest/i],
  ['INI nesting', 'a.ini', ini('('.repeat(50_000)), /more than 32 deep/],
  [
    'aliases',
    'a.yaml',
    `version: 1\nx-0: &a0 x\n${range(12, (i) => `x-${i + 1}: &a${i + 1} [${tenOf(`*a${i}`)}]`).join('\n')}`,
    /250000 values/,
  ],
  [
    'aliases of long text',
    'a.yaml',
    `version: 1\nx-a: &a ${'x'.repeat(1e6)}\nx-b: [${range(1e4, () => '*a')}]`,
    /16000000 characters/,
  ],
  ['an alias in itself', 'a.yaml', 'version: 1\nx-a: &a [*a]', /contains itself/],
  [
    'references',
    'a.yaml',
    `version: 1\nx-0: x\n${range(12, (i) => `x-${i + 1}: [${tenOf(`cfg://x-${i}`)}]`).join('\n')}`,
    /250000 values/,
  ],
  ['a reference to itself', 'a.yaml', 'version: 1\nx-a: cfg://x-a', /contains itself/],
  [
    'interpolation',
    'a.ini',
    `${ini('%(a12)s')}[DEFAULT]\na0=x\n${range(12, (i) => `a${i + 1}=${tenOf(`%(a${i})s`)}`).join('\n')}`,
    /expand too far/,
  ],
  ['a name', 'a.json', JSON.stringify({ version: 1, loggers: { ['a.'.repeat(1e5)]: {} } }), /256 characters/],
])('a file past the limit on %s is refused', ([, name, content, cause]) => {
  expect(problemsOfFile(name, content)).toMatchObject([{ message: expect.stringMatching(cause) }]);
});

test('thousands of wrong names are all listed, in a message of a readable length', () => {
  const handlers = Object.fromEntries(range(5000, (i) => [`handler${i}`, { class: 'NullHandler' }]));
  const config = { handlers, root: { handlers: range(5000, (i) => `hadnler${i}`) } };
  expect(problemsOf(config)).toHaveLength(5000);
  expect(() => dictConfig({ version: 1, ...config })).toThrow(/\n {2}… and 4950 more\.$/);
});

test.for(['yaml', 'json', 'ini'])(
  '10,000 loggers in %s apply with a fixed number of steps for each',
  (format) => {
    enter();
    const names = range(10_000, (i) => `big.m${i % 100}.n${i}`);
    const text = {
      yaml: `version: 1\nloggers:\n${names.map((name) => `  ${name}:\n    level: 15\n`).join('')}`,
      json: JSON.stringify({
        version: 1,
        loggers: Object.fromEntries(names.map((name) => [name, { level: 15 }])),
      }),
      ini: `[loggers]\nkeys=${names}\n${names.map((name) => `[logger_${name}]\nqualname=${name}\nlevel=15\n`).join('')}`,
    };
    writeFileSync(`a.${format}`, text[format]);
    fileConfig(`a.${format}`);
    // A pass over the tree for each logger would read this 10,000 times.
    const node = getLogger(names[0]).node;
    let reads = 0;
    for (const key of ['name', 'exists', 'handlers', 'parent']) {
      let value = node[key];
      Object.defineProperty(node, key, {
        get: () => (reads++, value),
        set(next) {
          value = next;
        },
      });
    }
    fileConfig(`a.${format}`);
    expect(reads).toBeGreaterThan(0);
    expect(reads).toBeLessThan(50);
    expect(names.every((name) => getLogger(name).level === 15)).toBe(true);
  },
);
