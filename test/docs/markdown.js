// Reads the repository's Markdown: its pages, their code blocks and their prose.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { REPOSITORY } from '../support/files.js';

const BLOCK = /^(?:<!-- (tested by|from) (\S+) -->\n\n)?( *)```(\w*)\n([^]*?)^\3```$/gm;
const FILE_NAME = /^(?:\/\/|#) ([\w./-]+\.\w+)\n/;

export const read = (path) => readFileSync(join(REPOSITORY, path), 'utf8');
export const withoutBlocks = (text) => text.replace(BLOCK, '');

function markdownIn(folder, options) {
  const names = readdirSync(join(REPOSITORY, folder), options).filter((name) => name.endsWith('.md'));
  return names.map((name) => join(folder, name).replaceAll('\\', '/'));
}

function blocksOf(text) {
  return [...text.matchAll(BLOCK)].map(({ 0: whole, 1: mark, 2: other, 4: language, 5: code, index }) => ({
    line: text.slice(0, index).split('\n').length,
    whole,
    language,
    code,
    file: FILE_NAME.exec(code)?.[1],
    testedBy: mark === 'tested by' ? other : undefined,
    from: mark === 'from' ? other : undefined,
  }));
}

export const pages = [
  ...markdownIn('.'),
  ...markdownIn('bench'),
  ...markdownIn('docs', { recursive: true }),
  ...readdirSync(join(REPOSITORY, 'packages')).map((name) => `packages/${name}/README.md`),
].map((path) => ({ path, text: read(path), blocks: blocksOf(read(path)) }));
