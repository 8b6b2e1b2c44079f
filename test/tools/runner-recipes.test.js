// The set-up files that the recipes give for each runner, run by that runner.
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { REPOSITORY, tempDir } from '../support/files.js';
import { runNode, runScript } from '../support/processes.js';

const PAGE = readFileSync(join(REPOSITORY, 'docs/recipes.md'), 'utf8');
const recipe = (heading) => new RegExp(`### ${heading}\n[^]*?\`\`\`c?js\n([^]*?)\`\`\``).exec(PAGE)[1];

const IMPORTS = `
  import { createAppLogger } from '@dendrolog/core';
  import { captureLogs } from '@dendrolog/core/testing';
  import assert from 'node:assert/strict';`;

// Each message is put together, so that a runner's excerpt of the source does not have it.
const TESTS = `
  function logOnce(word) {
    const logs = captureLogs();
    createAppLogger({ name: 'shop' }).info('%s line', word);
    assert.equal(logs.records.length, 1);
  }
  let first;
  test('passes', () => {
    first = captureLogs();
    logOnce('passing');
  });
  test('fails', () => {
    logOnce('failing');
    // The reset has ended the first test's capture.
    if (first.records.length === 1) throw new Error('on ' + 'purpose');
  });`;

async function run(files, args) {
  const cwd = tempDir(files);
  symlinkSync(join(REPOSITORY, 'test/node_modules'), join(cwd, 'node_modules'));
  const { code, stdout, stderr } = await runNode(args(cwd), { cwd, env: { NO_COLOR: '1' } });
  const output = stdout + stderr;
  expect([code, output]).toEqual([1, expect.stringContaining('on purpose')]);
  return output.match(/(?<=INFO in shop: )\w+(?= line)/g) ?? [];
}

test('Vitest shows the lines of the failing test alone', async () => {
  const files = {
    'vitest.config.mjs': "export default { test: { globals: true, setupFiles: ['./setup.mjs'] } };",
    'setup.mjs': recipe('Vitest'),
    'a.test.mjs': IMPORTS + TESTS,
  };
  const vitest = join(REPOSITORY, 'node_modules/vitest/vitest.mjs');
  expect(await run(files, () => [vitest, 'run', '--no-cache', '--configLoader=native'])).toEqual(['failing']);
});

test('node:test shows the lines of the failing test alone', async () => {
  const files = {
    'setup.mjs': recipe('node:test'),
    'a.test.mjs': `import { test } from 'node:test';${IMPORTS}${TESTS}`,
  };
  expect(await run(files, () => ['--import=./setup.mjs', '--test', 'a.test.mjs'])).toEqual(['failing']);
});

test('Jest is quiet under --silent, and otherwise shows the lines', async () => {
  const files = {
    'package.json': '{ "jest": { "transform": {}, "setupFilesAfterEnv": ["./setup.js"] } }',
    'setup.js': recipe('Jest'),
    'a.test.js': IMPORTS.replace(/import (.*) from (.*);/g, 'const $1 = require($2);') + TESTS,
  };
  const jest =
    (...more) =>
    (cwd) => [
      join(cwd, 'node_modules/jest/bin/jest.js'),
      '--no-watchman',
      `--cacheDirectory=${cwd}/cache`,
      ...more,
    ];
  expect(await Promise.all([run(files, jest('--silent')), run(files, jest())])).toEqual([
    [],
    ['passing', 'failing'],
  ]);
});

test('the remedy for mock-fs brings the lines back', async () => {
  const { stderr } = await runScript(`${recipe('With mock-fs')}
    ${IMPORTS}
    import mockFs from 'mock-fs';
    mockFs({});
    createAppLogger({ name: 'shop' }).info('seen');`);
  expect(stderr).toMatch(/^\[.*] INFO in shop: seen\n$/);
});
