// Joins each package's compiled modules (build/) into a few files (dist/), as ES modules and as CommonJS. Node spends
// about half a millisecond on each module that it loads, which for core's sixty was more than all of pino's start-up.
import { readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { dirname, join } from 'node:path';
import { build } from 'rolldown';
import { packages, ROOT } from './packages.js';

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
const requireFromCore = createRequire(join(ROOT, 'packages/core/package.json'));
const EXODUS = dirname(requireFromCore.resolve('@exodus/bytes/encoding-browser.js'));

function licence({ moduleIds }) {
  if (!moduleIds.some((id) => id.includes('@exodus'))) return '';
  return `/*! Includes part of @exodus/bytes.\n\n${readFileSync(join(EXODUS, 'LICENSE'), 'utf8')}*/`;
}

/** Gives rolldown tsc's source maps, so that its own lead to the TypeScript and not to build/. */
const tscSourceMaps = {
  name: 'tsc-source-maps',
  load: {
    filter: { id: /[\\/]packages[\\/][^\\/]+[\\/]build[\\/]/ },
    handler: (id) => ({ code: readFileSync(id, 'utf8'), map: readFileSync(`${id}.map`, 'utf8') }),
  },
};

/**
 * The packages of ours that this one has as development dependencies are bundled into it. Nest's holds both platforms'
 * adapters that way, so its tarball installs with core's alone.
 */
const bundledInto = ({ manifest }) =>
  packages.filter((each) => manifest.devDependencies?.[each.manifest.name]);

function isUpToDate(pkg) {
  const { folder } = pkg;
  const time = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const compiled = [pkg, ...bundledInto(pkg)].map((each) => join(each.folder, 'tsconfig.tsbuildinfo'));
  const inputs = [import.meta.filename, join(folder, 'package.json'), ...compiled];
  // The CommonJS build is written last.
  return time(join(folder, 'dist/index.cjs')) > Math.max(...inputs.map(time));
}

async function bundle(pkg) {
  const { name, folder, manifest, entries } = pkg;
  const dist = join(folder, 'dist');
  for (const file of readdirSync(dist, { recursive: true })) {
    if (/\.c?js(?:\.map)?$/.test(file)) rmSync(join(dist, file));
  }
  const modules = {
    esm: [...entries, ...(PROGRAMS[name] ?? [])],
    cjs: entries.filter(({ hasCommonJs }) => hasCommonJs),
  };
  const dependencies = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });
  const alias = {
    '@exodus/bytes/encoding-browser.js': join(EXODUS, 'encoding-browser.browser.js'),
    ...Object.fromEntries(
      bundledInto(pkg).map((each) => [each.manifest.name, join(each.folder, 'build/index.js')]),
    ),
  };
  for (const [format, options] of Object.entries(FORMATS)) {
    await build({
      cwd: folder,
      input: Object.fromEntries(
        modules[format].map(({ module, source }) => [module, `./build/${source}.js`]),
      ),
      platform: 'node',
      resolve: { alias },
      plugins: [tscSourceMaps],
      external: dependencies.map((dependency) => new RegExp(`^${dependency}(?:/|$)`)),
      // Or an import of a package that package.json does not list would only fail on a user's machine.
      onLog: (level, log, report) => report(log.code === 'UNRESOLVED_IMPORT' ? 'error' : level, log),
      output: {
        ...options,
        format,
        dir: dist,
        sourcemap: true,
        minifyInternalExports: false,
        comments: false,
        postBanner: licence,
        codeSplitting: name === 'core' ? mainChunk(pkg) : true,
      },
    });
  }
}

await Promise.all(packages.filter((pkg) => !isUpToDate(pkg)).map(bundle));
