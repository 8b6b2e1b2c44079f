// One app through each bundler. A bundle runs far from its sources, with no node_modules above it.
import { build as esbuild } from 'esbuild';
import { cpSync, mkdirSync, readdirSync, renameSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { build as vite } from 'vite';
import { expect, test } from 'vitest';
import webpack from 'webpack';
import { readLines, REPOSITORY, tempDir } from '../support/files.js';
import { runNode } from '../support/processes.js';
import { appFolder } from './support.js';

/** Each writes `file` into `out`, and returns its warnings as `{ file, text }`. */
const BUNDLERS = {
  async webpack(root, out, file, format) {
    const stats = await promisify(webpack)({
      context: root,
      entry: './src/main.js',
      mode: 'production',
      target: 'node20',
      // Terser takes four times as long as the rest, and esbuild's bundles are minified.
      optimization: { minimize: false },
      experiments: { outputModule: format === 'esm' },
      output: { path: out, filename: file, module: format === 'esm' },
    });
    const { errors, warnings } = stats.toJson({ all: false, errors: true, warnings: true });
    return [...errors, ...warnings].map(({ moduleName, message }) => ({ file: moduleName, text: message }));
  },

  async esbuild(root, out, file, format) {
    const { warnings } = await esbuild({
      absWorkingDir: root,
      entryPoints: ['src/main.js'],
      outfile: join(out, file),
      bundle: true,
      minify: true,
      platform: 'node',
      format,
      logLevel: 'silent',
    });
    return warnings.map(({ location, text }) => ({ file: location?.file, text }));
  },

  async vite(root, out, file, format) {
    const warnings = [];
    await vite({
      root,
      configFile: false,
      logLevel: 'error',
      ssr: { noExternal: true },
      build: {
        ssr: 'src/main.js',
        outDir: out,
        emptyOutDir: false,
        rolldownOptions: {
          output: { format, entryFileNames: file },
          onwarn: ({ id, message }) => warnings.push({ file: id, text: message }),
        },
      },
    });
    return warnings;
  },
};

const cases = Object.keys(BUNDLERS).flatMap((bundler) => ['esm', 'cjs'].map((format) => [bundler, format]));

test.for(cases)('a bundle by %s, as %s', async ([bundler, format]) => {
  const root = appFolder({});
  cpSync(join(import.meta.dirname, 'fixtures/bundled'), root, { recursive: true });
  const folder = join(tempDir(), 'my shop (copy)');
  const file = format === 'esm' ? 'server.mjs' : 'server.cjs';
  const warnings = await BUNDLERS[bundler](root, folder, file, format);
  // CommonJS has no import.meta, and two of the bundlers say so of the app's own use of it.
  const isAppsOwn = (warning) =>
    warning.file?.endsWith('src/db/pool.js') && warning.text.includes('import.meta');
  expect(warnings.filter((warning) => format === 'esm' || !isAppsOwn(warning))).toEqual([]);
  expect(readdirSync(folder)).toEqual([file]);

  // As in a container, the sources are gone. webpack writes their paths into the bundle.
  renameSync(root, `${root}-gone`);
  const cwd = tempDir();
  cpSync(join(`${root}-gone`, 'logging.yaml'), join(cwd, 'logging.yaml'));
  const { code, stdout, stderr } = await runNode([join(folder, file)], { cwd });
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  const messages = ['pool opened', 'cart loaded', 'started'];
  expect(readLines(join(cwd, 'shop.log')).map((line) => JSON.parse(line).msg)).toEqual(messages);
  expect(JSON.parse(stdout)).toEqual({
    posted: messages,
    mail: expect.stringContaining('npm install nodemailer'),
  });

  // nodemailer is never bundled, and is found beside the bundle.
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(join(REPOSITORY, 'node_modules/nodemailer'), join(folder, 'node_modules/nodemailer'));
  expect(JSON.parse((await runNode([join(folder, file)], { cwd })).stdout).mail).toBe('ready');
});
