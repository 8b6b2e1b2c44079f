// Finds every RegExp of the packages' source: the literals by parsing it, and the others by running it.
import { readdirSync, readFileSync, realpathSync } from 'node:fs';
import { join, relative } from 'node:path';
import { build } from 'rolldown';
import { parseAst } from 'rolldown/parseAst';
import { REPOSITORY, tempDir } from '../support/files.js';
import { runNode } from '../support/processes.js';

// The bundler knows a file by its real path.
const PACKAGES = realpathSync(join(REPOSITORY, 'packages'));

/** Each place in the packages that makes a RegExp, as `collect` gives it. */
export function collectAll() {
  const files = sourceFiles();
  return collect(
    files,
    files.filter((file) => /src[\\/](?:index|entries[\\/][\w-]+)\.ts$/.test(file)),
  );
}

function sourceFiles() {
  return readdirSync(PACKAGES).flatMap((name) =>
    readdirSync(join(PACKAGES, name))
      .filter((folder) => folder === 'src' || folder === 'page')
      .map((folder) => join(PACKAGES, name, folder))
      .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => join(folder, file)))
      .filter((file) => /\.[cm]?tsx?$/.test(file) && !/\.(?:test|d)\.[cm]?ts$/.test(file)),
  );
}

function* nodesOf(node) {
  if (typeof node?.type === 'string') yield node;
  for (const child of Object.values(node ?? {})) if (typeof child === 'object') yield* nodesOf(child);
}

/** A file's RegExp literals and its calls of `RegExp`. One is `excused` by a comment on its line or the one above. */
function sitesIn(file, code) {
  const lines = code.split('\n');
  const nodes = [...nodesOf(parseAst(code, { lang: file.endsWith('x') ? 'tsx' : 'ts' }))];
  return nodes
    .filter((node) => node.regex !== undefined || node.callee?.name === 'RegExp')
    .map((node) => {
      const line = code.slice(0, node.start).split('\n').length;
      const excused = /\/\/ regexp-ok: \S/.test(`${lines[line - 2]}${lines[line - 1]}`);
      const regexps = node.regex ? [{ source: node.regex.pattern, flags: node.regex.flags }] : [];
      return { file, node, nodes, place: `${relative(PACKAGES, file)}:${line}`, excused, regexps };
    });
}

/**
 * Has each call of `RegExp` report what it makes. It is also tried at the top level of its module, as is each call of
 * the function around it, so that one which is built from constants at its first use is seen without that use.
 */
function instrument(code, calls) {
  let result = code;
  for (const { node, id } of calls.toSorted((a, b) => b.node.start - a.node.start))
    result = `${result.slice(0, node.start)}globalThis.madeAt(${id})${result.slice(node.callee.end)}`;
  const direct = calls.map(
    ({ node, id }) => `globalThis.madeAt(${id})${code.slice(node.callee.end, node.end)}`,
  );
  const nodes = calls[0]?.nodes ?? [];
  const makers = nodes
    .filter(({ id, start, end }) => id && calls.some(({ node }) => start < node.start && node.end <= end))
    .map(({ id }) => id.name);
  const indirect = nodes
    .filter(({ callee }) => callee?.name !== undefined && makers.includes(callee.name))
    .map(({ start, end }) => code.slice(start, end));
  const tries = [...direct, ...indirect].filter((call) => !/\b(?:this|await|yield)\b/.test(call));
  return [result, ...tries.map((call) => `try { ${call}; } catch {}`)].join('\n');
}

const RECORDER = `
  const made = [];
  globalThis.madeAt = (id) => (...args) => {
    const regexp = new RegExp(...args);
    made.push({ id, source: regexp.source, flags: regexp.flags });
    return regexp;
  };
  process.on('exit', () => console.log(JSON.stringify(made)));`;

/** Each place in `files` that makes a RegExp, with those that it made when `entries` and its own file were loaded. */
export async function collect(files, entries = []) {
  const codes = new Map(files.map((file) => [file, readFileSync(file, 'utf8')]));
  const sites = files.flatMap((file) => sitesIn(file, codes.get(file))).map((site, id) => ({ ...site, id }));
  const calls = sites.filter(({ node, excused }) => node.regex === undefined && !excused);
  const modules = new Set([...entries, ...calls.map(({ file }) => file)]);
  const virtual = {
    '\0main': ['\0recorder', ...modules].map((id) => `import ${JSON.stringify(id)};`).join('\n'),
    '\0recorder': RECORDER,
  };
  const plugin = {
    name: 'record-regexps',
    resolveId: (id) => (Object.hasOwn(virtual, id) ? id : null),
    load: (id) =>
      virtual[id] ??
      (codes.has(id)
        ? instrument(
            codes.get(id),
            calls.filter(({ file }) => file === id),
          )
        : null),
  };
  const program = join(tempDir(), 'main.mjs');
  const output = { file: program, codeSplitting: false };
  await build({
    input: '\0main',
    platform: 'node',
    treeshake: false,
    logLevel: 'silent',
    plugins: [plugin],
    output,
  });
  const { code, stdout, stderr } = await runNode([program]);
  if (code !== 0) throw new Error(`The source did not load: ${stderr}`);
  for (const { id, ...regexp } of JSON.parse(stdout)) sites[id].regexps.push(regexp);
  return sites.map(({ place, excused, regexps }) => ({ place, excused, regexps }));
}
