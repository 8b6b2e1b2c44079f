import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readLines, tempDir } from '../support/files.js';
import { runScript } from '../support/processes.js';

const run = (source, options) =>
  runScript(`import * as d from '@dendrolog/core';\n${source}`, options).then((result) => ({
    ...result,
    lines: result.stderr
      .split('\n')
      .slice(0, -1)
      .map((line) => line.replace(/^\[.*?] /, '')),
  }));

describe('captureConsole', () => {
  test('turns each method into a record, once however often it is installed, until all have undone it', async () => {
    const { lines, stdout } = await run(`
      const [log, undo, undoAgain] = [console.log, d.captureConsole(), d.captureConsole()];
      console.log('%d items', 3, { password: 'fake-pw' });
      console.debug('under the threshold');
      undo(); undo();
      console.warn('careful');
      console.error('bad');
      undoAgain();
      console.log(console.log === log);`);
    expect(lines).toEqual([
      'INFO in console: 3 items password=[redacted]',
      'WARNING in console: careful',
      'ERROR in console: bad',
    ]);
    expect(stdout).toBe('true\n');
  });

  test.for(['', 'await null;'])(
    'a handler that writes with console.log does not loop (%j)',
    async (pause) => {
      const { stdout } = await run(`
      class ToConsole extends d.Handler { async emit(record) { ${pause} console.log('>', record.message); } }
      d.getLogger().addHandler(new ToConsole());
      d.captureConsole();
      console.log('hello');`);
      expect(stdout).toBe('> hello\n');
    },
  );

  test("the record's site is the caller of console.log", async () => {
    const { lines } = await run(`
      d.basicConfig({ format: '%(funcName)s' });
      d.captureConsole();
      (function greet() { console.log('hello'); })();`);
    expect(lines).toEqual(['greet']);
  });
});

test("captureWarnings logs a warning once, in place of Node's own print, until it is undone", async () => {
  const { lines } = await run(`
    const undo = d.captureWarnings();
    process.emitWarning('old', { type: 'DeprecationWarning', code: 'SHOP1' });
    await new Promise(setImmediate);
    undo();
    process.emitWarning('after');`);
  expect(lines.slice(0, 2)).toEqual([
    'WARNING in process.warnings: DeprecationWarning: old code=SHOP1',
    expect.stringMatching(/^\(node:\d+\) Warning: after$/),
  ]);
});

test('captureWarnings leaves out what --disable-warning names', async () => {
  const { lines } = await run(
    `d.captureWarnings();
    process.emitWarning('a', { code: 'SHOP1' });
    process.emitWarning('b', 'ExperimentalWarning');
    process.emitWarning('c');`,
    { env: { NODE_OPTIONS: '--disable-warning=SHOP1 --disable-warning ExperimentalWarning' } },
  );
  expect(lines).toEqual(['WARNING in process.warnings: Warning: c']);
});

describe('captureProcessErrors', () => {
  const FAULTS = [
    ['Uncaught exception', `setTimeout(() => { throw new Error('fa' + 'tal'); });`],
    ['Unhandled rejection', `Promise.reject(new Error('fa' + 'tal'));`],
  ];

  test.for(FAULTS)('%s: logged once at CRITICAL, with the exit code unchanged', async ([message, fault]) => {
    const { code, lines, stderr } = await run(
      `d.captureProcessErrors(); d.withContext({ job: 1 }, () => { ${fault} });`,
    );
    expect(lines.slice(0, 2)).toEqual([
      expect.stringContaining(`CRITICAL in process: ${message}`),
      '  Error: fatal',
    ]);
    expect(stderr.split('fatal')).toHaveLength(2);
    expect(code).toBe((await run(fault)).code);
  });

  test.for(FAULTS)(
    '%s: reaches a buffered file, and Node still says why it ended',
    async ([message, fault]) => {
      const path = join(tempDir(), 'app.log');
      const { code, stderr } = await run(`
      d.getLogger().addHandler(new d.FileHandler('${path}', { buffer: true }));
      d.captureProcessErrors(); ${fault}`);
      expect(readLines(path).slice(0, 2)).toEqual([message, '  Error: fatal']);
      expect([code, stderr]).toEqual([1, expect.stringContaining('Error: fatal')]);
    },
  );

  test("an app's own listener still decides how the process ends", async () => {
    const { code, lines } = await run(`
      d.captureProcessErrors();
      process.on('uncaughtException', () => setTimeout(() => process.exit(9), 5)); ${FAULTS[0][1]}`);
    expect([code, lines[0]]).toEqual([9, 'CRITICAL in process: Uncaught exception']);
  });

  test('once undone, it logs nothing', async () => {
    const { code, stderr } = await run(`d.captureProcessErrors()(); ${FAULTS[0][1]}`);
    expect([code, stderr.includes('CRITICAL')]).toEqual([1, false]);
  });
});
