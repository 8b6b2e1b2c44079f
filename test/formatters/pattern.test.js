import { getLogger, makeRecord, PatternFormatter, StreamHandler } from '@dendrolog/core';
import { describe, expect, test } from 'vitest';
import { runScript } from '../support/processes.js';

const time = Date.parse('2027-01-03T04:05:06.078Z');
const format = (fmt, parts, options) =>
  new PatternFormatter(fmt, { timeZone: 'UTC', ...options }).format(
    makeRecord({ name: 'shop', message: 'hi', time, ...parts }),
  );

describe('attributes and fields', () => {
  test('the call site is that of the logging call, and is asked for only when named', () => {
    const lines = [];
    const formatter = new PatternFormatter('%(filename)s %(funcName)s %(lineno)d');
    getLogger().addHandler(new StreamHandler({ write: (line) => lines.push(line) }, { formatter }));
    (function checkout() {
      getLogger().error('x');
    })();
    expect(lines).toEqual([expect.stringMatching(/^pattern.test.js checkout \d+\n$/)]);
    expect(new PatternFormatter('%(message)s lineno %%(lineno)s').needsSite).toBe(false);
  });

  test('the process and thread have names, in a worker too', async () => {
    const { stdout } = await runScript(`
      import { Worker } from 'node:worker_threads';
      const code = \`import('@dendrolog/core').then(({ PatternFormatter, makeRecord }) => console.log(
        new PatternFormatter('%(processName)s %(threadName)s %(thread)d %(relativeCreated)d').format(makeRecord())))\`;
      await eval(code);
      new Worker(code, { eval: true, execArgv: [] });`);
    expect(stdout).toMatch(/^MainProcess MainThread 0 \d+\nMainProcess Thread-(\d+) \1 \d+\n$/);
  });

  test("taskName is the request's id", () => {
    expect(format('%(taskName)s', { fields: { requestId: 'r1' } })).toBe('r1');
  });

  test('a missing field is a dash, whatever its conversion or name', () => {
    expect(format('%(a)s|%(a)5.2f|%(lineno)03d|%(constructor)s|%(taskName)s')).toBe('-|    -|  -|-|-');
  });

  test('%(fields)s has those not named elsewhere, and leaves no blank when empty', () => {
    const fmt = '%(name)s [%(id)s] %(message)s %(fields)s';
    expect(format(fmt, { fields: { id: 7, name: 'ana' } })).toBe('shop [7] hi name=ana');
    expect(format(fmt, { fields: { id: 7 } })).toBe('shop [7] hi');
    expect(format('%(message)s%(fields)s', { fields: { id: 7 } })).toBe('hi id=7');
    expect(format('%(message)s %(fields)s end')).toBe('hi end');
  });

  test("%(fields)s does not repeat an access record's message", () => {
    const fields = { method: 'GET', url: '/', status: 200, durationMs: 1, bytes: 2, requestId: 'r1' };
    const access = { message: '- GET / 200 1.0ms', fields };
    expect(format('%(message)s %(fields)s', access)).toBe('- GET / 200 1.0ms requestId=r1');
    expect(format('%(status)d %(fields)s', access)).toBe(
      '200 method=GET url=/ durationMs=1 bytes=2 requestId=r1',
    );
  });

  test('a path reaches into a field, and secrets stay masked whatever the spec', () => {
    const fields = { user: { id: 7, password: 'pw' }, token: { id: 1 }, secret: 1234 };
    const fmt = '{user.id} {user[password]} {token.id} {secret:d} {user}';
    expect(format(fmt, { fields }, { style: '{' })).toBe(
      '7 [redacted] [redacted] [redacted] {"id":7,"password":"[redacted]"}',
    );
  });

  test('an error follows the line', () => {
    expect(format('%(message)s.', { error: new Error('a') })).toMatch(/^hi\.\n {2}Error: a\n +at /);
  });

  test('no value can start a line of its own, even when it is cut', () => {
    expect(format('%(message).2s%(v)s', { message: 'a\nb', fields: { v: '[x]\n\x1b' } })).toBe(
      'a\n  [x]\\n\\u001b',
    );
  });

  // What CPython prints for the same format and value.
  test.each([
    ['%(v)r', "it's", `"it's"`],
    ['%(v)a', 'é\n', "'\\xe9\\n'"],
    ['%(v)#o', 8, '0o10'],
    ['%(v) d', 5.9, ' 5'],
    ['%(v).2e', 1125, '1.12e+03'],
    ['%(v)#.0e', 88, '9.e+01'],
    ['%(v)g', 0.00001234, '1.234e-05'],
    ['%(v)G', 1234567, '1.23457E+06'],
    ['%(v)d', 2n ** 70n, '1180591620717411303424'],
    ['{v:09,d}', 1234, '0,001,234'],
    ['{v:#_b}', 37, '0b10_0101'],
    ['{v:*=+8.1%}', 0.256, '+**25.6%'],
    ['{v!r:>5}', 'a', "  'a'"],
  ])('%s of %s is %s', (fmt, v, expected) => {
    expect(format(fmt, { fields: { v } }, { style: fmt[0] })).toBe(expected);
  });
});

describe('times', () => {
  test.each([
    ['%S.%f', 'UTC', '06.078000'],
    ['%S.%3f %%f', 'UTC', '06.078 %f'],
    ['%G-W%V-%u %U %W', 'UTC', '2026-W53-7 01 00'],
    ['%-d %_m %^b %l%P %s', 'UTC', '3  1 JAN  4am 1798949106'],
    ['%R %:z %Z', 'Europe/Berlin', '05:05 +01:00 CET'],
    ['%R %z %Z', 'America/Sao_Paulo', '01:05 -0300 -03'],
  ])('%s in %s is %s', (datefmt, timeZone, expected) => {
    expect(format('%(asctime)s', {}, { datefmt, timeZone })).toBe(expected);
  });

  test('with no timeZone the time is local', async () => {
    const script = `import { makeRecord, PatternFormatter } from '@dendrolog/core';
      console.log(new PatternFormatter('%(asctime)s', { datefmt: '%F %R %z %Z' }).format(makeRecord({ time: ${time} })));`;
    const { stdout } = await runScript(script, { env: { TZ: 'America/New_York' } });
    expect(stdout).toBe('2027-01-02 23:05 -0500 EST\n');
  });
});

describe('set-up', () => {
  test('a bad format shows the place', () => {
    expect(() => new PatternFormatter('%(name)s %(message)z')).toThrow(
      /column 20: %\(message\) must end in one of the letters .*\n {2}%\(name\)s %\(message\)z\n {21}\^$/,
    );
  });

  test.each([
    ['%(message)s 100%', {}, 'column 16: a "%" must begin a field'],
    ['%(message)99999999s', {}, 'a width can be at most 1000'],
    ['%(v).99999999d', {}, 'a width can be at most 1000'],
    ['{message:>99999999}', { style: '{' }, 'a width can be at most 1000'],
    ['{message}', {}, 'or set style to "{"'],
    ['a {message:zz}', { style: '{' }, 'column 12: this is no format spec'],
    ['$message $', { style: '$' }, 'column 10'],
    ['%(asctime)s', { datefmt: '%Y-%Q' }, 'datefmt, column 4: "%Q" is no date directive'],
    ['%(asctime)s', { timeZone: 'Mars/Olympus' }, 'timeZone must be an IANA name'],
    ['%(asctime)s', { dateFmt: '%Y' }, 'Did you mean "datefmt"?'],
    [{ style: '{' }, {}, 'the format must be a string'],
  ])('%j with %j is refused', (fmt, options, problem) => {
    expect(() => new PatternFormatter(fmt, options)).toThrow(problem);
  });

  test('it describes itself as Python does', () => {
    expect(new PatternFormatter().describe()).toBe("fmt='%(message)s' datefmt=None");
    expect(new PatternFormatter('$name', { style: '$', datefmt: '%H' }).describe()).toBe(
      "fmt='$name' datefmt='%H'",
    );
  });
});
