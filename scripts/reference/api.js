// A page for each entry point, from the doc comments. TypeDoc's Markdown gives each member several headings, which
// makes the main page seven times as long.
import ts from 'typescript';
import { checker, entryPoints, isOurs, tagsOf } from '../exports.js';

const { Class, Function, Interface, Method, TypeAlias, Variable } = ts.SymbolFlags;
const GROUPS = { Functions: Function, Classes: Class, Constants: Variable, Types: Interface | TypeAlias };

/** `Logger` is a class that is exported as a type, so its constructor is not for users. */
const TYPE_ONLY = new Set(['Logger']);

const printer = ts.createPrinter({ removeComments: true });
const exported = new Set(entryPoints.flatMap(({ symbols }) => symbols));
const byName = (a, b) => a.name.localeCompare(b.name, 'en');
const oneLine = (text) => text.replace(/\s+/g, ' ');
const inline = (text) => (text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``);

export const code = (language, text) => `\`\`\`${language}\n${text}\n\`\`\``;
export const blocks = (...parts) => parts.flat(Infinity).filter(Boolean).join('\n\n');
export const commentOf = (symbol) => ts.displayPartsToString(symbol.getDocumentationComment(checker));

/** The declaration, less the `| undefined` that every optional member has, and the brackets that it needs. */
const print = (node) =>
  printer
    .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
    .replace(/^(?:export )?(?:declare )?/, '')
    .replace(/ \| undefined;$/, node.questionToken ? '' : '$&')
    .replace(/;$/, '')
    .replace(/^(\w+\?: )\((\(.*)\)$/, '$1$2');

/** An entry's exports in the order of its page. `TreeData` and `treeData` must not share an anchor. */
function sectionsOf({ symbols }) {
  const seen = new Set();
  const anchored = (symbol) => {
    const lower = symbol.name.toLowerCase();
    if (seen.has(lower)) return { symbol, heading: `${symbol.name} (type)`, anchor: `${lower}-type` };
    seen.add(lower);
    return { symbol, heading: symbol.name, anchor: lower };
  };
  return Object.entries(GROUPS)
    .map(([title, flags]) => ({
      title,
      items: symbols
        .filter((symbol) => symbol.flags & flags)
        .sort(byName)
        .map(anchored),
    }))
    .filter(({ items }) => items.length > 0);
}

const targets = entryPoints.flatMap((entry) =>
  sectionsOf(entry).flatMap(({ items }) => items.map((item) => ({ ...item, page: entry.page }))),
);

/** The export of this name: the page's own, or else the only one. */
export function find(name, page) {
  const all = targets.filter(({ symbol }) => symbol.name === name);
  return all.find((target) => target.page === page) ?? (all.length === 1 ? all[0] : undefined);
}

export function link(name, page) {
  const target = find(name, page);
  return target && `[\`${name}\`](${target.page === page ? '' : target.page}#${target.anchor})`;
}

/** Links the exports that a text names. A single plain word, such as `flush`, is as likely to mean a member. */
export const linked = (text, page, self) =>
  text.replace(
    /`([a-z]*[A-Z][a-z]\w*)`/g,
    (whole, name) => (name === self ? undefined : link(name, page)) ?? whole,
  );

/** Links to the exported types in these declarations, apart from those in `known`. */
function typeLinks(nodes, page, known) {
  const names = new Set();
  const visit = (node) => {
    if (ts.isTypeReferenceNode(node)) names.add(node.typeName.getText());
    ts.forEachChild(node, visit);
  };
  nodes.forEach(visit);
  const links = [...names].flatMap((name) => (known.includes(name) ? [] : (link(name, page) ?? [])));
  return links.length > 0 ? `See ${links.join(', ')}.` : '';
}

/** The types that are in too many members to link from each. */
const COMMON = ['Fields', 'Level', 'LogMethod', 'LogRecord', 'Logger'];

const isPrivate = (node) =>
  ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private ||
  (node.name && ts.isPrivateIdentifier(node.name));

/** The members of a class or interface, inherited ones too. */
export const membersOf = (symbol) =>
  checker
    .getPropertiesOfType(checker.getDeclaredTypeOfSymbol(symbol))
    .filter(({ declarations }) => declarations?.every((node) => isOurs(node) && !isPrivate(node)));

const ownerOf = (member) => checker.getSymbolAtLocation(member.declarations[0].parent.name);
const hasOwnComment = (node) => ts.getJSDocCommentsAndTags(node).length > 0;

function memberItem(member, page, self) {
  const nodes = member.declarations.filter((node) => !ts.isSetAccessor(node));
  const forms = nodes.map((node) => oneLine(print(node)).replace(/^get (\w+)\(\)/, '$1'));
  const text = [
    linked(oneLine(commentOf(member)), page, self),
    ...tagsOf(member, 'example').map((example) => `Example: \`${example}\``),
    typeLinks(nodes, page, [self, ...COMMON]),
  ].filter(Boolean);
  return [`- ${forms.map(inline).join(', ')}`, text.join(' ')].filter(Boolean).join(' – ');
}

/** Lists the members. Those of an exported base are left to its section, and so are overrides that add no comment. */
function memberList(symbol, page) {
  const [declaration] = symbol.declarations;
  const isSubclass = symbol.flags & Class && declaration.heritageClauses !== undefined;
  const members = membersOf(symbol);
  const bases = [...new Set(members.map(ownerOf))].filter((owner) => owner !== symbol && exported.has(owner));
  const inherited = new Set(bases.flatMap(membersOf).map(({ declarations }) => declarations[0]));
  const shown = members.filter((member) => {
    if (inherited.has(member.declarations[0])) return false;
    const isOverride = isSubclass && member.flags & Method && !hasOwnComment(member.declarations[0]);
    return !isOverride || symbol.name === 'Handler';
  });
  const calls = declaration.members
    .filter(ts.isCallSignatureDeclaration)
    .map((node) => `- \`${print(node)}\``);
  return [
    [...calls, ...shown.map((member) => memberItem(member, page, symbol.name))].join('\n'),
    bases.length > 0 &&
      `It also has the members of ${bases.map(({ name }) => link(name, page)).join(' and ')}.`,
  ];
}

function section({ symbol, heading }, page) {
  const { name, flags, declarations } = symbol;
  const hasMembers = flags & (Class | Interface);
  const constructors =
    hasMembers && !TYPE_ONLY.has(name) ? declarations[0].members.filter(ts.isConstructorDeclaration) : [];
  const heads = hasMembers ? constructors : declarations;
  const isAbstract = ts.getCombinedModifierFlags(declarations[0]) & ts.ModifierFlags.Abstract;
  const signatures = heads.map((node) =>
    print(node).replace(/^constructor/, isAbstract ? 'super' : `new ${name}`),
  );
  return [
    `### ${heading}`,
    heads.length > 0 &&
      code('typescript', signatures.map((text) => (flags & Variable ? `const ${text}` : text)).join('\n')),
    linked(commentOf(symbol), page, name),
    constructors.flatMap((node) =>
      ts.getJSDocCommentsAndTags(node).map(({ comment }) => linked(comment, page, name)),
    ),
    tagsOf(symbol, 'env').map((text) => linked(text.replace(/^\w+/, 'The variable `$&`'), page, name)),
    tagsOf(symbol, 'example').map((example) => code('javascript', example)),
    typeLinks(heads, page, [name]),
    hasMembers && memberList(symbol, page),
  ];
}

export function apiPage(entry) {
  const { specifier, page } = entry;
  const sections = sectionsOf(entry);
  const contents = ({ title, items }) =>
    `**${title}:** ${items.map(({ symbol, anchor }) => `[${symbol.name}](#${anchor})`).join(', ')}`;
  return blocks(
    `# ${specifier}`,
    sections.map(contents),
    sections.map(({ title, items }) => [`## ${title}`, items.map((item) => section(item, page))]),
  );
}
