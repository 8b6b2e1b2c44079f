// A tarball holds only what is in its package's folder. Each package's prepack script adds these, and postpack removes them.
import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { packages, ROOT } from './packages.js';

const { name, folder } = packages.find(({ manifest }) => manifest.name === process.env.npm_package_name);

for (const extra of name === 'core' ? ['LICENSE', 'docs'] : ['LICENSE']) {
  rmSync(join(folder, extra), { recursive: true, force: true });
  if (process.argv[2] === 'add') cpSync(join(ROOT, extra), join(folder, extra), { recursive: true });
}
