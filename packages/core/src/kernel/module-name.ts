// Names a logger after a file, as Python's __name__ does.
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';
import { fs } from './builtins.js';
import { toPath } from './site.js';

/** `import.meta`, or `module` in CommonJS. */
export interface ModuleLike {
  readonly url?: string;
  readonly filename?: string;
}

interface Package {
  name: string;
  folder: string;
  /** True for one of ours, such as an adapter that calls another. */
  isOurs?: boolean;
}

const NO_PACKAGE = 'app';
const SOURCE_FOLDERS = ['src', 'lib', 'dist', 'build'];
const MAX_CACHED = 1000;
const packages = new Map<string, Package | undefined>();

/** A module's logger name, and its package's if it is the app's own code. */
export function locateModule(module: ModuleLike): { name: string; ownPackage: string | undefined } {
  const file = module.filename ?? toPath(module.url ?? '');
  // Only a bundler takes a module's file name away.
  if (!isAbsolute(file)) return { name: NO_PACKAGE, ownPackage: NO_PACKAGE };
  const found = packageOf(dirname(file));
  const path = found === undefined ? basename(file) : relative(found.folder, file);
  const parts = path.replace(/\.[^./\\]+$/, '').split(sep);
  while (parts.length > 1 && SOURCE_FOLDERS.includes(parts[0]!)) parts.shift();
  if (parts.at(-1) === 'index') parts.pop();
  const top = found?.name ?? NO_PACKAGE;
  return { name: [top, ...parts].join('.'), ownPackage: isLibraryFile(file) ? undefined : top };
}

/** True for a file of Node's, or of an installed package. A workspace's packages are linked, so their paths are not. */
export function isLibraryFile(file: string): boolean {
  return /^node:|(?:^|[\\/])node_modules[\\/]/.test(file);
}

/** The logger name of the package that holds `file`; undefined if that is one of ours. */
export function packageName(file: string | undefined): string | undefined {
  const found = file !== undefined && isAbsolute(file) ? packageOf(dirname(file)) : undefined;
  return found?.isOurs ? undefined : found?.name || NO_PACKAGE;
}

function packageOf(folder: string): Package | undefined {
  if (packages.has(folder)) return packages.get(folder);
  const found = findPackage(folder);
  if (packages.size >= MAX_CACHED) packages.clear();
  packages.set(folder, found);
  return found;
}

function findPackage(folder: string): Package | undefined {
  const manifest = readManifest(folder);
  if (typeof manifest?.name === 'string' && manifest.name !== '') {
    return {
      // The scope is left out, unless the package would then take the place of our own `http`.
      name: manifest.name.replace(/^@([^/]*)\/http$/, '$1.http').replace(/^@[^/]*\//, ''),
      folder,
      isOurs: manifest.name.startsWith('@dendrolog/'),
    };
  }
  // A nameless package.json often only sets "type" for a build folder, so a named one above it wins.
  const above = dirname(folder) === folder ? undefined : packageOf(dirname(folder));
  return above ?? (manifest === undefined ? undefined : { name: NO_PACKAGE, folder });
}

function readManifest(folder: string): { name?: unknown } | undefined {
  try {
    return JSON.parse(fs.readFileSync(join(folder, 'package.json'), 'utf8').replace(/^\uFEFF/, ''));
  } catch {
    return undefined;
  }
}
