// Reads what the built packages export, from their type declarations.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { REPOSITORY } from '../support/files.js';

const entries = ['core', 'express', 'fastify', 'nestjs', 'next', 'devtools'].flatMap((folder) => {
  const root = join(REPOSITORY, 'packages', folder);
  const { name, exports } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  return Object.entries(exports)
    .map(([path, target]) => [path, target.default ?? target])
    .filter(([, target]) => target.endsWith('.js'))
    .map(([path, target]) => ({
      entry: name + path.slice(1),
      file: join(root, target.replace(/\.js$/, '.d.ts')),
    }));
});

const program = ts.createProgram(
  entries.map(({ file }) => file),
  { module: ts.ModuleKind.NodeNext, types: [] },
);
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });
const resolve = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
const isOurs = (node) => !node.getSourceFile().fileName.includes('/node_modules/');

function describe(entry, symbol) {
  const print = (node) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile());
  return {
    entry,
    name: symbol.name,
    symbol,
    text: symbol.declarations.map((node) => print(node).replace(/^(?:export )?(?:declare )?/, '')).join('\n'),
    isDocumented: symbol.getDocumentationComment(checker).length > 0,
  };
}

/** Every export of every entry point. */
export const publicNames = entries.flatMap(({ entry, file }) =>
  checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
    .map((symbol) => describe(entry, resolve(symbol)))
    .sort((a, b) => (a.name < b.name ? -1 : 1)),
);

/** Types that have no export, but that an export is built from: changing one changes the API too. */
export function supportingTypes() {
  const all = new Set(publicNames.map(({ symbol }) => symbol));
  const exported = all.size;
  const visit = (node) => {
    const name = ts.isTypeReferenceNode(node)
      ? node.typeName
      : ts.isExpressionWithTypeArguments(node)
        ? node.expression
        : undefined;
    const found = name && checker.getSymbolAtLocation(name);
    const symbol = found && resolve(found);
    if (symbol && !(symbol.flags & ts.SymbolFlags.TypeParameter) && symbol.declarations?.every(isOurs))
      all.add(symbol);
    ts.forEachChild(node, visit);
  };
  for (const symbol of all) symbol.declarations.forEach(visit);
  return [...all].slice(exported).map((symbol) => describe('(not exported)', symbol));
}
