// What the built packages export, read from their type declarations.
import { join } from 'node:path';
import ts from 'typescript';
import { packages } from './packages.js';

const declared = packages.flatMap(({ name, folder, manifest, entries }) =>
  entries.map(({ subpath, module }) => ({
    specifier: manifest.name + subpath.slice(1),
    page: `${name}${subpath.slice(1).replaceAll('/', '-')}.md`,
    description: manifest.description,
    file: join(folder, 'dist', `${module}.d.ts`),
  })),
);

const program = ts.createProgram(
  declared.map(({ file }) => file),
  { module: ts.ModuleKind.NodeNext, types: [] },
);

export const checker = program.getTypeChecker();
export const resolve = (symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
export const isOurs = (node) => !node.getSourceFile().fileName.includes('/node_modules/');

/** The text of each `@name` tag in a symbol's doc comments. */
export const tagsOf = (symbol, name) =>
  symbol
    .getJsDocTags(checker)
    .filter((tag) => tag.name === name)
    .map((tag) => ts.displayPartsToString(tag.text));

/** Each entry point, with its page in the reference and the symbols that it exports. */
export const entryPoints = declared.map((entry) => ({
  ...entry,
  symbols: checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry.file)))
    .map(resolve),
}));
