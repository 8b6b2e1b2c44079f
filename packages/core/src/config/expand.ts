// Copies a config within the limits, filling in `${VAR}`, `ext://` and `cfg://` on the way.
import { isPlainObject, show } from '../kernel/index.js';
import { external } from './python/externals.js';
import { MAX_CHARACTERS, MAX_DEPTH, MAX_VALUES, TOO_DEEP } from './limits.js';
import type { Place, Source } from './place.js';

/** A reference to a whole formatter, filter or handler. `PartBuilder` resolves it to the instance. */
export const PART_REFERENCE = /^cfg:\/\/(formatter|filter|handler)s(?:\.([^.[\]]+)|\[([^\]]+)\])$/;

const VARIABLE = /\$\$\{|\$\{([^{}]*)\}/g;

/** `variables` is false for an object, whose author has `process.env` at hand. */
export function expand(source: Source, top: Place, variables: boolean): Source {
  const referencedKeys = new Set(source.referencedKeys);
  let values = 0;
  let characters = 0;

  function copy(value: unknown, place: Place, depth: number, fill: boolean): unknown {
    if (depth > MAX_DEPTH) place.abort(TOO_DEEP);
    countValue(typeof value === 'string' ? value.length : 0);
    if (typeof value === 'string') return copyText(fill ? fillVariables(value, place) : value, place, depth);
    if (Array.isArray(value)) {
      return Array.from(value, (item, at) => copy(item, place.at(at), depth + 1, variables));
    }
    if (!isPlainObject(value) || isLive(value)) return value;
    // In these styles `${name}` is part of the format.
    const ownBraces = value.style === '$' || value.style === '{';
    const result: Record<string, unknown> = {};
    for (const [key, item] of Object.entries(value)) {
      const isFormat = ownBraces && (key === 'format' || key === 'fmt');
      characters += key.length;
      if (key === '__proto__') place.at(key).fail('"__proto__" cannot be a key. Choose another name.');
      else result[key] = copy(item, place.at(key), depth + 1, variables && !isFormat);
    }
    return result;
  }

  function copyText(text: string | undefined, place: Place, depth: number): unknown {
    if (text?.startsWith('ext://')) return external(text.slice(6), place);
    if (!text?.startsWith('cfg://') || PART_REFERENCE.test(text)) return text;
    const keys = text.slice(6).match(/(?<=\[)[^[\]]*(?=\])|[^.[\]]+/g) ?? [];
    referencedKeys.add(keys[0] ?? '');
    let found = source.data;
    for (const key of keys) {
      const inside = (Array.isArray(found) || isPlainObject(found) ? found : {}) as Record<string, unknown>;
      if (!Object.hasOwn(inside, key)) {
        const hint = place.hint(key, ownKeys(inside));
        return place.fail(`${show(text)} leads nowhere: there is no ${show(key)}.${hint}`);
      }
      found = inside[key];
    }
    return copy(found, place, depth + 1, variables);
  }

  function countValue(length: number): void {
    characters += length;
    if (++values <= MAX_VALUES && characters <= MAX_CHARACTERS) return;
    top.abort(
      `With its aliases and references expanded, the config has more than ${MAX_VALUES} values or ${MAX_CHARACTERS} characters.`,
    );
  }

  function fillVariables(text: string, place: Place): string | undefined {
    let complete = true;
    const filled = text.replace(VARIABLE, (_, inside?: string) => {
      const value = inside === undefined ? '${' : variable(inside, place);
      complete &&= value !== undefined;
      countValue(value?.length ?? 0);
      return value ?? '';
    });
    if (!text.replace(VARIABLE, '').includes('${')) return complete ? filled : undefined;
    return place.fail(
      `${show(text)} has a "\${" that is not closed, or one inside another. Write $\${ for the text.`,
    );
  }

  return { ...source, data: copy(source.data, top, 0, variables), referencedKeys };
}

/** Lazy, because most hints are never worked out. */
function* ownKeys(object: object): Iterable<string> {
  yield* Object.keys(object);
}

/** A stream or filter that the program wrote as an object literal. It must stay the same object. */
function isLive(value: Record<string, unknown>): boolean {
  return typeof value.write === 'function' || typeof value.filter === 'function';
}

function variable(inside: string, place: Place): string | undefined {
  const [, name, fallback] = /^([A-Za-z_]\w*)(?::-(.*))?$/s.exec(inside) ?? [];
  if (name === undefined) {
    return place.fail(
      `${show(`\${${inside}}`)} is no variable. Write \${NAME} or \${NAME:-default}, or $\${ for the text.`,
    );
  }
  const value = Object.hasOwn(process.env, name) ? process.env[name] : undefined;
  if (fallback !== undefined) return value || fallback;
  const short = name.slice(0, 80);
  return (
    value ?? place.fail(`The variable ${short} is not set. Set it, or give a default: \${${short}:-value}.`)
  );
}
