// Installs the committed repository from its git URL.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packages } from '../../scripts/packages.js';
import { REPOSITORY } from '../support/files.js';
import { expectMainJob } from './apps.js';
import { project, REQUIRE_FLAGS } from './projects.js';
import { run } from './support.js';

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
