// Runs tests on real installs of other versions, runners and runtimes, each in a folder outside the checkout.
// Usage: node test/compat/run.js [--keep] [--latest] [TARGET…]. A target is a name in targets.js, or `fastify-*` for a family.
import { spawnSync } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { env, pack } from '../install/support.js';
import { atLatest } from './latest.js';
import { AS_OF, targets } from './targets.js';

const REPOSITORY = join(import.meta.dirname, '../..');

function choose(patterns) {
  const matches = (name, pattern) =>
    pattern.endsWith('*') ? name.startsWith(pattern.slice(0, -1)) : name === pattern;
  const unknown = patterns.find((pattern) => !targets.some(({ name }) => matches(name, pattern)));
  if (unknown !== undefined) {
    console.error(`No target is named "${unknown}". Use: ${targets.map(({ name }) => name).join(', ')}.`);
    process.exit(2);
  }
  return targets.filter(({ name }) => patterns.length === 0 || patterns.some((each) => matches(name, each)));
}

/** Makes the folder of a target. Node finds what the target does not install in the two folders above it. */
function makeFolder(work, { name, overrides }) {
  const folder = join(work, 'targets', name);
  for (const part of ['test', 'docs', 'examples']) {
    const filter = (path) => basename(path) !== 'node_modules';
    cpSync(join(REPOSITORY, part), join(folder, part), { recursive: true, filter });
  }
  // This unit test must import the target's Fastify, so it runs from the target's folder.
  for (const file of ['internals.ts', 'internals.test.ts'])
    cpSync(join(REPOSITORY, 'packages/fastify/src', file), join(folder, 'test/fastify', file));
  // For the tests that read a package's own files.
  symlinkSync(join(REPOSITORY, 'packages'), join(folder, 'packages'), 'junction');
  writeFileSync(
    join(folder, 'package.json'),
    JSON.stringify({ name, private: true, type: 'module', overrides }),
  );
  return folder;
}

function install(folder, { ours, install, flags = [`--before=${AS_OF}`], env: own }, tarball) {
  const args = ['install', '--no-audit', '--no-fund', '--save-exact', '--loglevel=error'];
  const { status } = spawnSync('npm', [...args, ...flags, ...ours.map(tarball), ...install], {
    cwd: folder,
    env: { ...env, ...own },
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  return status === 0;
}

function installedVersions(folder) {
  const { dependencies } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  return Object.entries(dependencies)
    .filter(([name]) => !name.startsWith('@dendrolog/'))
    .map(([name, version]) => `${name}@${version}`);
}

function installNode(folder, { node, programs = [] }) {
  const args = ['create', '--yes', '--quiet', '--prefix', join(folder, 'node'), '--channel', 'conda-forge'];
  return spawnSync('micromamba', [...args, `nodejs=${node}`, ...programs], {
    stdio: ['ignore', 'ignore', 'inherit'],
  });
}

function runTests(folder, { tests, skip, node, runtime, env: own }) {
  const report = join(folder, 'report.json');
  const args = ['run', '--config=test/compat/vitest.config.js', `--outputFile.json=${report}`];
  if (skip !== undefined) args.push(`--testNamePattern=^(?!'?(?:${skip.join('|')})\\b)`);
  const vitest = join(REPOSITORY, 'node_modules/vitest/vitest.mjs');
  const program =
    node === undefined || runtime !== undefined ? process.execPath : join(folder, 'node/bin/node');
  const { status } = spawnSync(program, [vitest, ...args, ...tests.map((path) => `test/${path}`)], {
    cwd: folder,
    env: { ...env, ...own, DENDROLOG_RUNTIME: runtime && join(folder, runtime) },
    stdio: 'inherit',
  });
  const { numPassedTests, numFailedTests, testResults } = JSON.parse(readFileSync(report, 'utf8'));
  // Vitest does not mind a path that matches no file, and a renamed suite must not drop out in silence.
  const missing = tests.filter((path) => !testResults.some(({ name }) => name.includes(`/test/${path}`)));
  return {
    outcome: status === 0 && numPassedTests > 0 && missing.length === 0 ? 'ok' : 'FAIL',
    text: [
      `${numPassedTests} passed`,
      `${numFailedTests} failed`,
      ...missing.map((path) => `no test/${path}`),
    ].join(', '),
  };
}

function runTarget(folder, target, tarball) {
  if (target.node !== undefined) {
    const { status, error } = installNode(folder, target);
    if (error?.code === 'ENOENT')
      return {
        outcome: env.CI ? 'FAIL' : 'skip',
        text: `Node ${target.node} needs micromamba, which is not installed`,
      };
    if (status !== 0) return { outcome: 'FAIL', text: `Node ${target.node} did not install` };
  }
  if (!install(folder, target, tarball)) return { outcome: 'FAIL', text: 'the install failed' };
  if (target.isLatest) console.log(`Installed: ${installedVersions(folder).join(' ')}`);
  return runTests(folder, target);
}

const { values, positionals } = parseArgs({
  options: { keep: { type: 'boolean' }, latest: { type: 'boolean' } },
  allowPositionals: true,
});
const chosen = values.latest ? atLatest(choose(positionals)) : choose(positionals);
const work = realpathSync(mkdtempSync(join(tmpdir(), 'dendrolog-compat-')));
const summary = [];
try {
  const tarball = pack(work);
  mkdirSync(join(work, 'targets'));
  symlinkSync(join(REPOSITORY, 'node_modules'), join(work, 'node_modules'), 'junction');
  symlinkSync(join(REPOSITORY, 'test/node_modules'), join(work, 'targets/node_modules'), 'junction');
  for (const target of chosen) {
    console.log(`\n# ${target.name}: ${target.install.join(' ')}`);
    const started = performance.now();
    const folder = makeFolder(work, target);
    const { outcome, text } = runTarget(folder, target, tarball);
    const seconds = Math.round((performance.now() - started) / 1000);
    summary.push(`${outcome.padEnd(4)} ${target.name.padEnd(13)} ${text} (${seconds} s)`);
    if (outcome === 'FAIL') process.exitCode = 1;
    if (!values.keep) rmSync(folder, { recursive: true, force: true });
  }
} finally {
  console.log(`\n${summary.join('\n')}`);
  if (values.keep) console.log(`The installs are in ${join(work, 'targets')}.`);
  else rmSync(work, { recursive: true, force: true });
}
