import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { checker, entryPoints, tagsOf } from '../../scripts/exports.js';
import { EXAMPLE_OPTIONS } from '../support/typescript.js';

const { Class, Function, Value } = ts.SymbolFlags;
const exported = entryPoints.flatMap(({ specifier, symbols }) =>
  symbols.map((symbol) => ({ specifier, symbol })),
);

test('every public function and class has an example', () => {
  const lacking = exported.filter(
    ({ symbol }) => symbol.flags & (Class | Function) && tagsOf(symbol, 'example').length === 0,
  );
  expect(lacking.map(({ specifier, symbol }) => `${specifier}: ${symbol.name}`)).toEqual([]);
});

// A package's name after a blank starts a tag, even between backticks, and so ends the text that an editor shows.
test('no doc comment has a stray tag', () => {
  const tags = exported.flatMap(({ symbol }) => symbol.getJsDocTags(checker).map(({ name }) => name));
  expect(new Set(tags)).toEqual(new Set(['env', 'example']));
});

/** An example leaves out its imports from its own entry point and from core's. */
function withImports(example, own) {
  const words = new Set(example.match(/\w+/g));
  const imports = exported
    .filter(({ specifier }) => specifier === own || specifier.startsWith('@dendrolog/core'))
    .filter(({ symbol }) => symbol.flags & Value && words.has(symbol.name))
    .filter(
      ({ symbol }) =>
        !new RegExp(`\\b(?:function|const) ${symbol.name}\\b|{ ${symbol.name} } from`).test(example),
    )
    .map(({ specifier, symbol }) => `import { ${symbol.name} } from '${specifier}';`);
  return `${example}\n${imports.join('\n')}\nexport {};`;
}

test('every example type-checks against the built packages', { timeout: 120_000 }, () => {
  // As if each were a file in this folder, where the frameworks resolve.
  const files = new Map(
    exported.flatMap(({ specifier, symbol }) =>
      tagsOf(symbol, 'example').map((example, at) => [
        join(import.meta.dirname, `${specifier.replaceAll('/', '-')}-${symbol.name}-${at}.js`),
        withImports(example, specifier),
      ]),
    ),
  );
  const options = {
    ...EXAMPLE_OPTIONS,
    paths: Object.fromEntries(entryPoints.map(({ specifier, file }) => [specifier, [file]])),
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => files.get(name) ?? ts.sys.readFile(name);
  const program = ts.createProgram([...files.keys()], options, host);
  const problems = [...files.keys()].flatMap((name) => {
    const file = program.getSourceFile(name);
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
  });
  expect(files.size).toBeGreaterThan(0);
  expect(ts.formatDiagnostics(problems, host)).toBe('');
});
