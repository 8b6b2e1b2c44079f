// The page on config files, from the JSON Schema.
import { readFileSync } from 'node:fs';
import { blocks, commentOf, find, link, linked, membersOf } from './api.js';

const PAGE = 'config.md';
const schema = JSON.parse(readFileSync(new URL('../../packages/core/schema.json', import.meta.url), 'utf8'));
const { definitions } = schema;

const KINDS = {
  count: 'whole number',
  integer: 'whole number',
  names: 'list',
  array: 'list',
  string: 'text',
};
const nameOf = ($ref) => $ref.split('/').at(-1);

/** What a key takes, in words. The forms that only spell a value in another way are left out. */
function kindsOf(form) {
  if (form.enum) return [[...new Set(form.enum.map((value) => `\`${value}\``))].join(', ')];
  if (form.anyOf) return [...new Set(form.anyOf.flatMap(kindsOf))];
  if (form.pattern) return [];
  const type = form.$ref ? nameOf(form.$ref) : [form.type].flat()[0];
  if (type === 'logger') return ['object'];
  return [undefined, 'later', 'null'].includes(type) ? [] : [KINDS[type] ?? type];
}

/** The keys inside a key that takes an object, or a list of objects. */
const nestedKeys = (form) =>
  form.properties ?? (form.anyOf ?? [form.items ?? []].flat()).map(nestedKeys).find(Boolean);

/** Where the schema does not describe a key, the doc comment of the same option in code does. */
function keyList({ properties, required = [] }, optionsType, indent = '') {
  const options = find(optionsType)?.symbol;
  const members = options ? membersOf(options) : [];
  return Object.entries(properties)
    .filter(([key, form]) => form !== true && key !== '()')
    .map(([key, form]) => {
      const member = members.find(({ name }) => name === key);
      const text = form.description ?? (member && commentOf(member).replace(/\s+/g, ' '));
      const kinds = [kindsOf(form).join(' or '), required.includes(key) && 'required'].filter(Boolean);
      const head = `${indent}- \`${key}\`${kinds.length > 0 ? ` (${kinds.join('; ')})` : ''}`;
      const nested = key === 'tls' ? undefined : nestedKeys(form);
      const inner = nested ? `\n${keyList({ properties: nested }, NESTED_TYPES[key], `${indent}  `)}` : '';
      const words = [text && linked(text, PAGE), key === 'tls' && `See ${link('TlsOptions', PAGE)}.`].filter(
        Boolean,
      );
      return `${head}${words.length > 0 ? ` – ${words.join(' ')}` : ''}${inner}`;
    })
    .join('\n');
}

const NESTED_TYPES = { redaction: 'RedactionOptions', levelRules: 'LevelRule' };

function classSection(id) {
  const others = definitions[`${id}Name`].enum.slice(1);
  const inCode = link(id, PAGE);
  return [
    `### ${id}`,
    [
      definitions[id].description && linked(definitions[id].description, PAGE),
      inCode && `In code it is ${inCode}.`,
      others.length > 0 && `It is also named ${others.map((name) => `\`${name}\``).join(', ')}.`,
    ]
      .filter(Boolean)
      .join(' '),
    keyList(definitions[id], `${id}Options`),
  ];
}

function roleSection(role, title) {
  const ids = definitions[role].allOf.map(({ then }) => nameOf(then.$ref));
  const { class: _, ...common } = definitions[role].properties;
  return [
    `## ${title}`,
    `An entry names its class under \`class\` or \`()\`${role === 'handler' ? '' : `, by default \`${ids[0]}\``}: ` +
      `${ids.map((id) => `[${id}](#${id.toLowerCase().replaceAll('.', '')})`).join(', ')}, or one given to ${link('registerClass', PAGE)}.`,
    Object.keys(common).length > 1 && ['Every class takes:', keyList({ properties: common })],
    ids.map(classSection),
  ];
}

export const configPage = () =>
  blocks(
    '# Config files',
    `These are the keys of \`@dendrolog/core/schema.json\`. ${link('LoggingConfig', PAGE)} has the forms of values, ` +
      `and ${link('fileConfig', PAGE)} those of JSON, YAML and INI files.`,
    '## Top-level keys',
    keyList(schema),
    '## Loggers',
    keyList(definitions.logger),
    roleSection('formatter', 'Formatters'),
    roleSection('filter', 'Filters'),
    roleSection('handler', 'Handlers'),
  );
