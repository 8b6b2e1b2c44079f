// Writes a tarball for each package. Usage: node scripts/pack.js [FOLDER]
import { resolve } from 'node:path';
import { npmOrExit } from './npm.js';
import { packages } from './packages.js';

const folders = packages.map(({ folder }) => folder);
npmOrExit(['pack', ...folders, '--silent', '--pack-destination', resolve(process.argv[2] ?? '.')]);
