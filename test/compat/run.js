// Runs tests on real installs of other versions, runners and runtimes, each in a folder outside the checkout.
// Usage: node test/compat/run.js [--keep] [--latest] [TARGET…]. A target is a name in targets.js, or `fastify-*` for a family.
import { spawn } from 'node:child_process';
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
import { availableParallelism, tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { env, pack } from '../install/support.js';
import { atLatest } from './latest.js';
import { AS_OF, targets } from './targets.js';

const REPOSITORY = join(import.meta.dirname, '../..');

/** One target mostly keeps one core busy. */
const AT_ONCE = Math.min(availableParallelism(), 4);

/** Runs a program to its end. What it prints is added to `output`, so that targets do not print over each other. */
function run(output, program, args, options) {
  const child = spawn(program, args, { ...options, stdio: ['ignore', 'pipe', 'pipe'] });
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => output.push(chunk));
  return new Promise((resolve) => {
    child.on('error', (error) => resolve({ error })).on('close', (status) => resolve({ status }));
  });
}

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

async function install(folder, output, { ours, install, flags = [`--before=${AS_OF}`], env: own }, tarball) {
  const args = ['install', '--no-audit', '--no-fund', '--save-exact', '--loglevel=error'];
  const { status } = await run(output, 'npm', [...args, ...flags, ...ours.map(tarball), ...install], {
    cwd: folder,
    env: { ...env, ...own },
  });
  return status === 0;
}

function installedVersions(folder) {
  const { dependencies } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  return Object.entries(dependencies)
    .filter(([name]) => !name.startsWith('@dendrolog/'))
    .map(([name, version]) => `${name}@${version}`);
}

let installingNode = Promise.resolve();

function installNode(folder, output, { node, programs = [] }) {
  const args = ['create', '--yes', '--quiet', '--prefix', join(folder, 'node'), '--channel', 'conda-forge'];
  // One at a time, because they share a cache of packages.
  return (installingNode = installingNode.then(() =>
    run(output, 'micromamba', [...args, `nodejs=${node}`, ...programs]),
  ));
}

async function runTests(folder, output, { tests, skip, node, runtime, env: own }) {
  const report = join(folder, 'report.json');
  const args = ['run', '--config=test/compat/vitest.config.js', `--outputFile.json=${report}`];
  if (skip !== undefined) args.push(`--testNamePattern=^(?!'?(?:${skip.join('|')})\\b)`);
  const vitest = join(REPOSITORY, 'node_modules/vitest/vitest.mjs');
  const program =
    node === undefined || runtime !== undefined ? process.execPath : join(folder, 'node/bin/node');
  const { status } = await run(output, program, [vitest, ...args, ...tests.map((path) => `test/${path}`)], {
    cwd: folder,
    env: { ...env, ...own, DENDROLOG_RUNTIME: runtime && join(folder, runtime) },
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

async function runTarget(folder, output, target, tarball) {
  if (target.node !== undefined) {
    const { status, error } = await installNode(folder, output, target);
    if (error?.code === 'ENOENT')
      return {
        outcome: env.CI ? 'FAIL' : 'skip',
        text: `Node ${target.node} needs micromamba, which is not installed`,
      };
    if (status !== 0) return { outcome: 'FAIL', text: `Node ${target.node} did not install` };
  }
  if (!(await install(folder, output, target, tarball)))
    return { outcome: 'FAIL', text: 'the install failed' };
  if (target.isLatest) output.push(Buffer.from(`Installed: ${installedVersions(folder).join(' ')}\n`));
  return runTests(folder, output, target);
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
  const waiting = chosen.values();
  const runWaiting = async () => {
    for (const target of waiting) {
      const started = performance.now();
      const folder = makeFolder(work, target);
      const output = [];
      const { outcome, text } = await runTarget(folder, output, target, tarball);
      const seconds = Math.round((performance.now() - started) / 1000);
      summary.push(`${outcome.padEnd(4)} ${target.name.padEnd(13)} ${text} (${seconds} s)`);
      console.log(
        `\n# ${target.name}: ${target.install.join(' ')}\n${Buffer.concat(output)}${summary.at(-1)}`,
      );
      if (outcome === 'FAIL') process.exitCode = 1;
      if (!values.keep) rmSync(folder, { recursive: true, force: true });
    }
  };
  await Promise.all(Array.from({ length: AT_ONCE }, runWaiting));
} finally {
  console.log(`\n${summary.join('\n')}`);
  if (values.keep) console.log(`The installs are in ${join(work, 'targets')}.`);
  else rmSync(work, { recursive: true, force: true });
}
