// Joins page/ and Preact into the one file dist/page.html, so that the page needs no further request and the package no dependency.
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { build } from 'rolldown';

const read = (path) => readFileSync(resolve(import.meta.dirname, path), 'utf8');
const preact = dirname(createRequire(import.meta.url).resolve('preact/package.json'));

const { output } = await build({
  cwd: import.meta.dirname,
  input: './page/main.tsx',
  tsconfig: './page/tsconfig.json',
  platform: 'browser',
  write: false,
  output: { format: 'iife', minify: true },
});
const script = `/* Includes Preact.\n${read(join(preact, 'LICENSE'))}*/\n${output[0].code}`;
const style = ['base', 'requests', 'request', 'timeline', 'loggers']
  .map((name) => read(`page/styles/${name}.css`))
  .join('');
const html = read('page/index.html')
  .replace('<style></style>', () => `<style>${style}</style>`)
  .replace('<script></script>', () => `<script>${script}</script>`);

// A browser hashes the text with its line ends normalised, whatever a checkout on Windows made of them.
writeFileSync(join(import.meta.dirname, 'dist/page.html'), html.replaceAll('\r\n', '\n'));
