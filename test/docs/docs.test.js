import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { startApp } from '../support/apps.js';
import { REPOSITORY } from '../support/files.js';
import { eventually } from '../support/http.js';

const pages = [
  'README.md',
  ...readdirSync(join(REPOSITORY, 'packages')).map((name) => `packages/${name}/README.md`),
  ...readdirSync(join(REPOSITORY, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
].map((path) => ({ path, text: readFileSync(join(REPOSITORY, path), 'utf8') }));

const blocks = pages.flatMap(({ path, text }) =>
  [...text.matchAll(/^ *```(js|ts)\n([^]*?)^ *```/gm)].map((match) => ({
    path,
    line: text.slice(0, match.index).split('\n').length,
    language: match[1],
    code: match[2],
  })),
);

test('every code block type-checks against the built packages', () => {
  // As if each were a file in this folder, where the packages and frameworks resolve.
  const files = new Map(
    blocks.map(({ path, line, language, code }) => [
      join(import.meta.dirname, `${path.replaceAll('/', '-')}-${line}.${language}`),
      `${code}\nexport {};`,
    ]),
  );
  const options = {
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ESNext,
    types: ['node'],
    strict: true,
    // JavaScript examples have no annotations, and some test dependencies no types.
    noImplicitAny: false,
    allowJs: true,
    checkJs: true,
    noEmit: true,
    skipLibCheck: true,
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => files.get(name) ?? ts.sys.readFile(name);
  const problems = ts.getPreEmitDiagnostics(ts.createProgram([...files.keys()], options, host));
  expect(files.size).toBeGreaterThan(pages.length);
  expect(ts.formatDiagnostics(problems, host)).toBe('');
});

test.for(['express', 'fastify'])("the README's quick start for %s runs", async (framework) => {
  const { code } = blocks.find(
    (block) => block.path === 'README.md' && block.code.includes(`'@dendrolog/${framework}'`),
  );
  const onFreePort = code
    .replace('listen(3000)', "listen(0, '127.0.0.1')")
    .replace('port: 3000', "port: 0, host: '127.0.0.1'");
  const app = await startApp(process.execPath, ['--input-type=module', '--eval', onFreePort]);
  await app.request('/items/7');
  await eventually(() =>
    expect(app.stderr).toMatch(/INFO in shop: looking up requestId=(\S+) id=7\n.* 200 .* requestId=\1\n$/),
  );
});

test.for(pages)('the links of $path lead somewhere', ({ path, text }) => {
  const anchorOf = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .trim()
      .replaceAll(' ', '-');
  const isBroken = (link) => {
    const [file, anchor] = link.split('#');
    const target = join(REPOSITORY, file === '' ? path : join(dirname(path), file));
    if (!existsSync(target)) return true;
    return (
      anchor !== undefined &&
      !readFileSync(target, 'utf8')
        .match(/^#+ .*/gm)
        .map(anchorOf)
        .includes(anchor)
    );
  };
  expect([...text.matchAll(/]\((?!https?:)([^)]+)\)/g)].map((match) => match[1]).filter(isBroken)).toEqual(
    [],
  );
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
