// Installs the tarballs that `npm run pack` writes.
import { buildSync } from 'esbuild';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { packages } from '../../scripts/packages.js';
import { REPOSITORY, tempDir } from '../support/files.js';
import { CORE_ENTRIES, expectMainJob, NEST_LINES, programs } from './apps.js';
import { copiesOf, node, project, REQUIRE_FLAGS, tarball, work } from './projects.js';
import { run } from './support.js';

const bin = (name) => join(REPOSITORY, name === 'tsc' ? '' : 'test', 'node_modules/.bin', name);

test.for(packages.map(({ name }) => name))('publint and arethetypeswrong find nothing in %s', (name) => {
  expect(run(work, bin('publint'), '--strict', tarball(name))).toContain('All good');
  run(work, bin('attw'), tarball(name));
});

// The registry never has this version, so a package that the tarballs lack fails the install, as it does for a user.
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
