// Joins each package's compiled modules (build/) into a few files (dist/), as ES modules and as CommonJS. Node spends
// about half a millisecond on each module that it loads, which for core's sixty was more than all of pino's start-up.
import { readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import { build } from 'rolldown';
import { packages } from './packages.js';

/** Modules that are run by their path, or that only a bundler's condition leads to, and so are entries too. They need no CommonJS build. */
const PROGRAMS = {
  core: ['cli/main', 'cli/app-probe'].map((module) => ({ module, source: `tools/${module}` })),
  next: [{ module: 'edge', source: 'edge' }],
};

const FORMATS = {
  esm: { entryFileNames: '[name].js', chunkFileNames: 'chunks/[name].js' },
  cjs: {
    entryFileNames: '[name].cjs',
    chunkFileNames: 'chunks/[name].cjs',
    strict: true,
    esModule: true,
    // Jest allows import() only behind a flag, and knows the `node:` prefix only from version 27 on.
    dynamicImportInCjs: false,
    paths: (id) => (id.startsWith('node:') && isBuiltin(id.slice(5)) ? id.slice(5) : id),
  },
};

/** Puts all that the main entry needs in one chunk, which the other entries share, and nothing else. */
function mainChunk({ name, folder }) {
  let modules;
  const chunkOf = (id, graph) => {
    if (modules === undefined) {
      modules = new Set(graph.getModuleInfo(join(folder, 'build/index.js')).importedIds);
      for (const each of modules) graph.getModuleInfo(each)?.importedIds.forEach((next) => modules.add(next));
    }
    return modules.has(id) ? name : null;
  };
  return { groups: [{ name: chunkOf, debugName: name }] };
}

/**
 * @exodus/bytes is bundled, because it is an ES module only and Jest could not load it. Its browser build is a few lines
 * on the native TextDecoder; its Node build is 29 KB, and throws on import under jsdom.
 */
const EXODUS = join(import.meta.dirname, '../packages/core/node_modules/@exodus/bytes');

function licence({ moduleIds }) {
  if (!moduleIds.some((id) => id.includes('@exodus'))) return '';
  return `/*! Includes part of @exodus/bytes.\n\n${readFileSync(join(EXODUS, 'LICENSE'), 'utf8')}*/`;
}

function isUpToDate({ folder }) {
  const time = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const inputs = [import.meta.filename, join(folder, 'package.json'), join(folder, 'tsconfig.tsbuildinfo')];
  // The CommonJS build is written last.
  return time(join(folder, 'dist/index.cjs')) > Math.max(...inputs.map(time));
}

async function bundle(pkg) {
  const { name, folder, manifest, entries } = pkg;
  const dist = join(folder, 'dist');
  for (const file of readdirSync(dist, { recursive: true })) {
    if (/\.c?js$/.test(file)) rmSync(join(dist, file));
  }
  const modules = {
    esm: [...entries, ...(PROGRAMS[name] ?? [])],
    cjs: entries.filter(({ hasCommonJs }) => hasCommonJs),
  };
  const dependencies = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });
  for (const [format, options] of Object.entries(FORMATS)) {
    await build({
      cwd: folder,
      input: Object.fromEntries(
        modules[format].map(({ module, source }) => [module, `./build/${source}.js`]),
      ),
      platform: 'node',
      resolve: {
        alias: { '@exodus/bytes/encoding-browser.js': join(EXODUS, 'encoding-browser.browser.js') },
      },
      external: dependencies.map((dependency) => new RegExp(`^${dependency}(?:/|$)`)),
      // Or an import of a package that package.json does not list would only fail on a user's machine.
      onLog: (level, log, report) => report(log.code === 'UNRESOLVED_IMPORT' ? 'error' : level, log),
      output: {
        ...options,
        format,
        dir: dist,
        minifyInternalExports: false,
        comments: false,
        postBanner: licence,
        codeSplitting: name === 'core' ? mainChunk(pkg) : true,
      },
    });
  }
}

await Promise.all(packages.filter((pkg) => !isUpToDate(pkg)).map(bundle));
