// Runs the release command against the registry on loopback, and installs what it published.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { packages } from '../../scripts/packages.js';
import { REPOSITORY } from '../support/files.js';
import { expectMainJob, NEST_LINES } from './apps.js';
import { MANAGERS } from './installers.js';
import { copiesOf, filesIn, node, port, project, work } from './projects.js';
import { releaser } from './registry.js';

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
    release = releaser(join(work, 'release'), port);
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
