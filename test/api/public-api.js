// Reads what the built packages export, from their type declarations.
import ts from 'typescript';
import { checker, entryPoints, isOurs, resolve } from '../../scripts/exports.js';

const printer = ts.createPrinter({ removeComments: true });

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
export const publicNames = entryPoints.flatMap(({ specifier, symbols }) =>
  symbols.map((symbol) => describe(specifier, symbol)).sort((a, b) => (a.name < b.name ? -1 : 1)),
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
