// Publishes and installs the packages as maintainers and users do, in folders outside the checkout.
import { buildSync } from 'esbuild';
import { execFileSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { packages } from '../../scripts/packages.js';
import { REPOSITORY, tempDir, writeFiles } from '../support/files.js';
import { CORE_ENTRIES, expectMainJob, programs } from './apps.js';
import { installers, MANAGERS, TOOLS } from './installers.js';
import { releaser, startRegistry } from './registry.js';
import { pack, run } from './support.js';

// With the first, require() takes the ES build; with the second, the CommonJS one.
const REQUIRE_FLAGS = ['--experimental-require-module', '--no-experimental-require-module'];
const NEST_LINES =
  /INFO in my-shop.Items: looking up requestId=(\S+)\n.* GET \/items\/7 200 .* requestId=\1\n$/;
const bin = (name) => join(REPOSITORY, name === 'tsc' ? '' : 'test', 'node_modules/.bin', name);
const node = (folder, ...args) => run(folder, process.execPath, ...args);

const work = realpathSync(mkdtempSync(join(tmpdir(), 'dendrolog-install-')));
let tarball, registry, install;

beforeAll(async () => {
  tarball = pack(work);
  const tools = join(work, 'tools');
  writeFiles(tools, { 'package.json': '{}' });
  run(
    tools,
    'npm',
    'install',
    '--no-audit',
    '--ignore-scripts',
    '--prefer-offline',
    'verdaccio@6.8.0',
    ...TOOLS,
  );
  registry = await startRegistry(tools);
  install = installers(tools, registry.url);
  // The projects under apps/ find the frameworks here, and so install nothing but our packages.
  mkdirSync(join(work, 'apps/node_modules'), { recursive: true });
  for (const name of ['express', 'fastify', '@nestjs'])
    symlinkSync(
      join(REPOSITORY, 'test/node_modules', name),
      join(work, 'apps/node_modules', name),
      'junction',
    );
});

afterAll(async () => {
  await registry?.stop();
  rmSync(work, { recursive: true, force: true });
});

function project(name, manager, ...specs) {
  const folder = join(work, name);
  writeFiles(folder, programs);
  install(manager, folder, specs);
  return folder;
}

/** The files under `folder`, without following links. */
const filesIn = (folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)));

/** The folder of each installed copy of a package. */
function copiesOf(name, folder) {
  const manifests = filesIn(folder).filter((path) =>
    path.endsWith(join('node_modules', name, 'package.json')),
  );
  return [...new Set(manifests.map((path) => realpathSync(join(folder, path, '..'))))];
}

test.for(packages.map(({ name }) => name))('publint and arethetypeswrong find nothing in %s', (name) => {
  expect(run(work, bin('publint'), '--strict', tarball(name))).toContain('All good');
  run(work, bin('attw'), tarball(name));
});

// These come before the release, so a package that the tarballs lack is a 404, as it is for a user.
describe.for([
  ['npm', 'express', 'fastify'],
  ['pnpm', 'fastify', 'express'],
])('the tarballs under %s, for %s', ([manager, framework, other]) => {
  let folder;
  beforeAll(() => {
    const nest = ['common', 'core', `platform-${framework}`].map((name) => `@nestjs/${name}@11`);
    const types = ['@types/node@20', ...(framework === 'express' ? ['@types/express@5'] : [])];
    const ours = ['core', framework, 'nestjs'].map(tarball);
    folder = project(`${manager}-${framework}`, manager, ...ours, framework, ...nest, ...types);
  });

  test.for(REQUIRE_FLAGS)('the main job runs from CommonJS, with and without Nest (%s)', (flag) => {
    expectMainJob(node(folder, flag, `${framework}.cjs`));
    expect(node(folder, flag, `nest-${framework}.cjs`)).toMatch(NEST_LINES);
  });

  test(`${other} is not installed`, () => {
    expect(copiesOf(framework, folder)).not.toEqual([]);
    expect(copiesOf(other, folder)).toEqual([]);
  });

  test.for([
    ['nodenext', 'nodenext', 'ts'],
    ['esnext', 'bundler', 'ts'],
    ['node16', 'node16', 'cts'],
  ])(
    'a strict TypeScript app has typed loggers with no cast (%s, %s, .%s)',
    ([module, resolution, extension]) => {
      const flags = [
        '--noEmit',
        '--strict',
        '--target',
        'es2022',
        '--types',
        'node',
        '--module',
        module,
        '--moduleResolution',
        resolution,
      ];
      // The ES module is always there, so the last case has both kinds of module in one program.
      const files = [`${framework}.ts`, `${framework}.${extension}`, `entries.${extension}`];
      if (extension === 'cts') files.push('nest.cts');
      expect(run(folder, bin('tsc'), ...flags, ...files)).toBe('');
    },
  );

  test('npx dendrolog runs', () => {
    expect(run(folder, 'npx', '--no', 'dendrolog', 'tree', 'logging.yaml')).toContain(
      'Handler Stream <stderr>',
    );
  });
});

test("Nest's tarball needs only core's, on either platform", () => {
  const folder = project('apps/nest', 'npm', tarball('core'), tarball('nestjs'));
  for (const platform of ['express', 'fastify'])
    expect(node(folder, `nest-${platform}.cjs`)).toMatch(NEST_LINES);
});

/** The main job of each package that a user installs by name. */
const JOBS = {
  express: (folder) => expectMainJob(node(folder, 'express.mjs')),
  fastify: (folder) => expectMainJob(node(folder, 'fastify.mjs')),
  nestjs: (folder) => expect(node(folder, 'nest-express.cjs')).toMatch(NEST_LINES),
  next: (folder) =>
    expect(node(folder, 'next.mjs')).toMatch(/http\.access: .* GET \/items\/7 200 .*requestId=/),
  devtools: (folder) => expect(node(folder, 'devtools.cjs')).toMatch(/^200 text\/html/),
};

describe('a release to a registry', () => {
  const [major, minor] = packages[0].manifest.version.split('.').map(Number);
  const version = `${major + 1}.${minor}.0`;
  const adapters = packages.map(({ name }) => name).filter((name) => name !== 'core');
  let release, published;
  beforeAll(() => {
    release = releaser(join(work, 'release'), registry.port);
    const { status, stdout, stderr } = release(version);
    expect(status, stderr).toBe(0);
    published = stdout.match(/(?<=^\+ ).*/gm);
  });

  test('has every package at the new version, core first', () => {
    expect(published).toEqual(['core', ...adapters].map((name) => `@dendrolog/${name}@${version}`));
  });

  test('can be run again, and skips what is published', () => {
    const { status, stdout } = release(version);
    expect(stdout.match(/\S+(?= is already published)/g)).toEqual(published);
    expect(status).toBe(0);
  });

  describe.for(MANAGERS)('under %s', (manager) => {
    test.for(adapters)('@dendrolog/%s installs by its name alone, with one core, and runs', (name) => {
      const folder = project(`apps/${manager}-${name}`, manager, `@dendrolog/${name}`);
      expect(copiesOf('@dendrolog/core', folder)).toHaveLength(1);
      JOBS[name](folder);
    });

    test('all packages together share one core', () => {
      const folder = project(
        `apps/${manager}-all`,
        manager,
        ...packages.map(({ manifest }) => manifest.name),
      );
      expect(copiesOf('@dendrolog/core', folder)).toHaveLength(1);
      expect(node(folder, 'node_modules/@dendrolog/core/bin/dendrolog.js', '--version')).toContain(version);
    });
  });

  test('every package has the licence, and core has the manual', () => {
    const scope = join(project('apps/manual', 'npm', ...published), 'node_modules/@dendrolog');
    for (const { name } of packages)
      expect(readFileSync(join(scope, name, 'LICENSE'), 'utf8')).toContain('MIT');
    expect(filesIn(join(scope, 'core/docs')).sort()).toEqual(filesIn(join(REPOSITORY, 'docs')).sort());
  });
});

describe('an esbuild bundle, with no node_modules beside it', () => {
  let folder;
  beforeAll(() => {
    folder = project('apps/bundles', 'npm', ...['core', 'express', 'fastify'].map(tarball));
  });

  function runBundle(entry, format, options) {
    const cwd = tempDir({ 'logging.yaml': programs['logging.yaml'] });
    const outfile = join(cwd, format === 'esm' ? 'bundle.mjs' : 'bundle.cjs');
    buildSync({
      entryPoints: [join(folder, entry)],
      bundle: true,
      platform: 'node',
      format,
      outfile,
      logLevel: 'error',
      ...options,
    });
    return run(cwd, process.execPath, outfile);
  }

  test.for(['esm', 'cjs'])('logs one line, as %s', (format) => {
    expect(runBundle('one-line.js', format)).toMatch(/^\[.*] INFO in app: bundled\n$/);
  });

  test.for(['esm', 'cjs'])('holds every entry point, and reads a YAML config, as %s', (format) => {
    expect(runBundle('everything.js', format)).toBe(`bundled entries=${CORE_ENTRIES.length}\n`);
  });

  test.for(['express', 'fastify'])('runs the main job on %s', (framework) => {
    expectMainJob(runBundle(`${framework}.mjs`, 'cjs'), 'app');
    // The frameworks themselves are CommonJS, and need `require` in an ESM bundle.
    const js =
      "import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);";
    expectMainJob(runBundle(`${framework}.mjs`, 'esm', { banner: { js } }), 'app');
  });
});

test('the main job and the command run from a git URL of the repository', () => {
  const commit = execFileSync('git', ['rev-parse', 'HEAD'], { cwd: REPOSITORY, encoding: 'utf8' }).trim();
  const folder = project('apps/git', 'npm', `git+file://${REPOSITORY}#${commit}`);
  for (const program of ['express.mjs', 'fastify.cjs']) expectMainJob(run(folder, process.execPath, program));
  expect(run(folder, 'npx', '--no', 'dendrolog', 'tree', 'logging.yaml')).toContain(
    'Handler Stream <stderr>',
  );
  const imports = packages.map(({ manifest }) => `require('${manifest.name}');`).join('');
  for (const flag of REQUIRE_FLAGS)
    expect(run(folder, process.execPath, flag, '--input-type=commonjs', '--eval', imports)).toBe('');
  expect(run(folder, process.execPath, 'devtools.cjs')).toMatch(/^200 text\/html/);
  for (const unwanted of ['typescript', 'nodemailer', '@nestjs'])
    expect(existsSync(join(folder, 'node_modules', unwanted)), unwanted).toBe(false);
});
