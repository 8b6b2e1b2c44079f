// The key of the pseudonyms: where it comes from, when it is refused, and that nothing prints it.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inspect } from 'node:util';
import { pseudonym, sanitize, setRedaction } from '@dendrolog/core';
import { dictConfig, fileConfig, watchConfig } from '@dendrolog/core/config';
import { captureLogs } from '@dendrolog/core/testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import { tempDir } from '../support/files.js';
import { eventually } from '../support/http.js';
import { COMMAND, runNode, runScript } from '../support/processes.js';
import { leakOf, randomText } from './secrets.js';

const KEY = `k${randomText(31, 26)}`;
const EMAIL = 'ana@example.com';
const yaml = (key) => `version: 1\nredaction:\n  personal: true\n  pseudonymKey: ${key}\n`;
const fileOf = (name, text) => join(tempDir({ [name]: text }), name);

function messageOf(run) {
  try {
    run();
  } catch (error) {
    return inspect(error);
  }
  return expect.unreachable('It was accepted.');
}

test.each([KEY.slice(0, 15), Buffer.from(KEY.slice(0, 15)), [KEY]])(
  'a bad key is refused with the fix, and changes nothing',
  (pseudonymKey) => {
    const message = messageOf(() => setRedaction({ personal: true, pseudonymKey }));
    expect(message).toMatch(/setRedaction: pseudonymKey must be .* 16 bytes or more, .*openssl rand -hex 32/);
    expect(leakOf(KEY, message)).toBeUndefined();
    expect(sanitize(EMAIL)).toBe(EMAIL);
  },
);

test('an unknown kind is refused, with the kinds', () =>
  expect(() => setRedaction({ personal: ['phone'] })).toThrow("'email', 'card', 'iban', 'ip'"));

test.each([
  ['a.yaml', `${yaml('${LOG_KEY}')}  censor: "***"\n`],
  [
    'a.json',
    JSON.stringify({ version: 1, redaction: { personal: ['email'], pseudonymKey: KEY, censor: '***' } }),
  ],
  ['a.ini', `[loggers]\nkeys =\n[redaction]\npersonal = Email, ip\npseudonymKey = ${KEY}\ncensor = ***\n`],
  ['b.ini', `[loggers]\nkeys =\n[redaction]\npersonal = yes\npseudonymkey = ${KEY}\ncensor = ***\n`],
])('%s sets all three options, until the next config', (name, text) => {
  vi.stubEnv('LOG_KEY', KEY);
  fileConfig(fileOf(name, text));
  const shown = sanitize(`${EMAIL} token=1`);
  dictConfig({ version: 1 });
  expect(sanitize(`${EMAIL} token=1`)).toBe(`${EMAIL} token=[redacted]`);
  setRedaction({ pseudonymKey: KEY });
  expect(shown).toBe(`${pseudonym(EMAIL)} token=***`);
});

test.each([
  ['a.yaml', yaml(KEY.slice(0, 15)), '16 bytes or more'],
  ['a.yaml', yaml(`[${KEY}]`), 'text in quotes'],
  ['a.yaml', yaml('1'.repeat(32)), 'text in quotes'],
  ['a.yaml', yaml(`*${KEY}`), 'not valid YAML'],
  ['a.yaml', yaml(`!${KEY}`), 'not valid YAML'],
  ['a.yaml', yaml(`a\${${KEY}`), 'not closed'],
  ['a.yaml', yaml('${MISSING_KEY}'), 'MISSING_KEY is not set'],
  ['a.yaml', `version: 1\nredaction:\n  pseudonymKey:${KEY}\n`, 'redaction'],
  ['a.ini', `[loggers]\nkeys =\n[redaction]\npseudonymKey ${KEY}\n`, 'neither'],
])('a mistake around the key in %s is told without it: %#', (name, text, told) => {
  const message = messageOf(() => fileConfig(fileOf(name, text)));
  expect(message).toContain(told);
  expect(leakOf(KEY, message)).toBeUndefined();
});

test('tree and check print no key', async () => {
  const [good, short] = [KEY, KEY.slice(0, 15)].map((key) => fileOf('a.yaml', yaml(key)));
  const commands = [
    ['tree', good],
    ['tree', good, '--json'],
    ['check', good],
    ['check', short, '--json'],
  ];
  const results = await Promise.all(commands.map((args) => runNode([COMMAND, ...args])));
  expect(results.map(({ code }) => code)).toEqual([0, 0, 0, 1]);
  expect(leakOf(KEY, JSON.stringify(results))).toBeUndefined();
});

test("a reload's record names the change and neither key, and nor does the library's state", async () => {
  const other = `k${randomText(31, 27)}`;
  const file = fileOf('a.yaml', yaml(KEY));
  onTestFinished(watchConfig(file));
  const before = sanitize(EMAIL);
  const logs = captureLogs();
  writeFileSync(file, yaml(other));
  await eventually(() => expect(JSON.stringify(logs.records)).toContain('redaction.pseudonymKey changed'));
  expect(sanitize(EMAIL)).not.toBe(before);
  const printed = JSON.stringify([
    logs.records,
    sanitize({ pseudonymKey: KEY, DENDROLOG_PSEUDONYM_KEY: KEY }),
  ]);
  expect(
    leakOf(KEY + other, printed + inspect(globalThis[Symbol.for('dendrolog')].v2.privacy, { depth: 9 })),
  ).toBeUndefined();
});

test('the command gives the same pseudonyms, and says what it lacks', async () => {
  setRedaction({ personal: true, pseudonymKey: KEY });
  const run = (key, ...args) =>
    runNode([COMMAND, 'pseudonym', ...args], { env: { DENDROLOG_PSEUDONYM_KEY: key } });
  const [good, ...bad] = await Promise.all([
    run(KEY, EMAIL.toUpperCase(), '203.0.113.7'),
    run(undefined, EMAIL),
    run(KEY.slice(0, 15), EMAIL),
    run(KEY, KEY),
  ]);
  expect(good).toMatchObject({ code: 0, stdout: sanitize(`${EMAIL}\n203.0.113.7\n`) });
  expect(bad).toMatchObject(
    ['DENDROLOG_PSEUDONYM_KEY', '16 bytes or more', 'one e-mail address'].map((told) => ({
      code: 2,
      stdout: '',
      stderr: expect.stringContaining(told),
    })),
  );
  expect(leakOf(KEY, JSON.stringify(bad))).toBeUndefined();
});

test('node:crypto is loaded only for a key', async () => {
  // With --eval, Node loads it itself.
  const file = fileOf(
    'a.mjs',
    `const { sanitize, setRedaction } = await import(process.argv[2]);
    const isLoaded = () => process.moduleLoadList.includes('NativeModule crypto');
    setRedaction({ personal: true });
    console.log(sanitize('${EMAIL} 2001:db8::1'), isLoaded());
    setRedaction({ pseudonymKey: '${KEY}' });
    console.log(isLoaded());`,
  );
  const { stdout } = await runNode([
    file,
    new URL('../../packages/core/dist/index.js', import.meta.url).href,
  ]);
  expect(stdout).toBe('[redacted] [redacted] false\ntrue\n');
});

test('the ES and CommonJS builds share the settings, and neither takes the other for an earlier release', async () => {
  const { stdout, stderr } = await runScript(`
    import { createRequire } from 'node:module';
    import { sanitize } from '@dendrolog/core';
    sanitize('${EMAIL}');
    createRequire(import.meta.url)('../packages/core/dist/index.cjs').setRedaction({ personal: true, censor: 'x' });
    console.log(sanitize('${EMAIL}'));`);
  expect({ stdout, stderr }).toEqual({ stdout: 'x\n', stderr: '' });
});
