import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { REPOSITORY } from '../support/files.js';
import { EXAMPLE_OPTIONS } from '../support/typescript.js';
import { pages, withoutBlocks } from './markdown.js';

test('every code block type-checks against the built packages', { timeout: 180_000 }, () => {
  // As if each page were a folder in this one, where the packages and frameworks resolve.
  const files = new Map(
    pages
      // The reference's blocks are signatures, and examples from the doc comments.
      .filter(({ path }) => !path.startsWith('docs/reference/'))
      .flatMap(({ path, blocks }) =>
        blocks
          .filter(({ language }) => language === 'js' || language === 'ts')
          .map(({ line, language, code, file = `${line}.${language}` }) => [
            join(import.meta.dirname, path.replaceAll('/', '-'), file),
            `${code}\nexport {};`,
          ]),
      ),
  );
  const options = { ...EXAMPLE_OPTIONS, experimentalDecorators: true };
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => files.get(name) ?? ts.sys.readFile(name);
  host.fileExists = (name) => files.has(name) || ts.sys.fileExists(name);
  host.directoryExists = undefined;
  const problems = ts.getPreEmitDiagnostics(ts.createProgram([...files.keys()], options, host));
  expect(files.size).toBeGreaterThan(30);
  expect(ts.formatDiagnostics(problems, host)).toBe('');
});

/** The anchors of a page's headings, as GitHub makes them: a repeated one gets a number. */
function anchorsOf(path) {
  const counts = new Map();
  const headings = withoutBlocks(readFileSync(path, 'utf8')).match(/^#+ .*/gm);
  return headings.map((heading) => {
    const anchor = heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .trim()
      .replaceAll(' ', '-');
    const count = counts.get(anchor) ?? 0;
    counts.set(anchor, count + 1);
    return count === 0 ? anchor : `${anchor}-${count}`;
  });
}

/** Core's tarball has the manual beside core's own README, and nothing else of the repository. */
function isPacked(target, anchor) {
  if (target !== join(REPOSITORY, 'README.md')) return target.startsWith(join(REPOSITORY, 'docs'));
  return anchor === undefined || anchorsOf(join(REPOSITORY, 'packages/core/README.md')).includes(anchor);
}

test.for(pages)('the links of $path lead somewhere', ({ path, text }) => {
  const isBroken = (link) => {
    const [file, anchor] = link.split('#');
    const target = join(REPOSITORY, file === '' ? path : join(dirname(path), file));
    if (path.startsWith('packages/') || (path.startsWith('docs/') && !isPacked(target, anchor))) return true;
    return !existsSync(target) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
  };
  const prose = withoutBlocks(text).replace(/`[^`\n]*`/g, '');
  expect([...new Set(prose.match(/(?<=]\()(?!https?:)[^)]+(?=\))/g))].filter(isBroken)).toEqual([]);
});

test('every path that the page on architecture sends you to exists', () => {
  const { text } = pages.find(({ path }) => path === 'docs/architecture.md');
  const section = text.slice(text.indexOf('## To change this'), text.indexOf('## The way'));
  const paths = [...section.matchAll(/\| .*?\| (.*)/g)].flatMap(
    ([, cell]) => cell.match(/(?<=`)[\w./-]+(?=`)/g) ?? [],
  );
  expect(paths.length).toBeGreaterThan(15);
  expect(paths.filter((path) => !existsSync(join(REPOSITORY, 'packages/core/src', path)))).toEqual([]);
});
