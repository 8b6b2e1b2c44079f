// The names of the fields in two public API descriptions.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const MODULES = join(import.meta.dirname, '../node_modules');
const STRIPE = join(MODULES, 'stripe/cjs/resources');
// A member of an interface. GitHub's schemas and operations have names with a dash or a slash, and are no fields.
const MEMBER = /^ +(?:readonly )?([a-z]\w*)\??: (.*)$/gm;

/** Each distinct name, with a value of the type that it first has. */
export function apiFields() {
  const files = readdirSync(STRIPE, { recursive: true })
    .filter((file) => file.endsWith('.d.ts'))
    .sort()
    .map((file) => join(STRIPE, file));
  const fields = new Map();
  for (const file of [...files, join(MODULES, '@octokit/openapi-types/types.d.ts')]) {
    for (const [, name, type] of readFileSync(file, 'utf8').matchAll(MEMBER)) {
      if (!fields.has(name)) fields.set(name, exampleOf(type));
    }
  }
  return fields;
}

function exampleOf(type) {
  if (/^Array<|\[];?$/.test(type)) return ['text'];
  if (/^(?:Emptyable<)?(?:string|["'])/.test(type)) return 'text';
  if (type.startsWith('boolean')) return true;
  return /^(?:Emptyable<)?number/.test(type) ? 7 : { id: 7 };
}
