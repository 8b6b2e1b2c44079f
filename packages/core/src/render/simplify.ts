// Objects whose content JSON would miss, or that are far too big to show, as plain data one level deep.
import { ignoreRejection, put, type Fields } from '../kernel/index.js';
import { limits } from './limits.js';
import { maskText } from './redaction/mask-text.js';
import { REDACTED } from './redaction/masks.js';
import { isSecretParameter } from './redaction/secret-keys.js';
import { className, summarize } from './summaries.js';

const MAX_BYTES_SHOWN = 32;
const MAX_BYTES_SEARCHED = 512;

/** The first entries of a collection, and how many it has beyond them. */
export class Excerpt {
  constructor(
    readonly entries: unknown[] | Fields,
    readonly more: number,
  ) {}
}

export function hasToJson(object: object): boolean {
  try {
    return typeof (object as Fields).toJSON === 'function';
  } catch {
    return false;
  }
}

/** What to write for an object that is not plain, an array or an error. Returns `value` if its own keys will do. */
export function simplify(value: object): unknown {
  if (value instanceof Excerpt) return value;
  if (ArrayBuffer.isView(value)) return showBytes(value);
  const tag = Object.prototype.toString.call(value).slice(8, -1);
  switch (tag) {
    case 'Date':
      return Number.isNaN((value as Date).getTime()) ? 'Invalid Date' : (value as Date).toISOString();
    case 'Map':
    case 'Headers':
    case 'URLSearchParams':
    case 'FormData':
      if (Symbol.iterator in value) return showEntries(value as Iterable<[unknown, unknown]>, tag);
      break;
    case 'Set':
      return firstOf(value as Set<unknown>);
    case 'RegExp':
    case 'URL':
      return String(value);
    case 'String':
    case 'Number':
    case 'Boolean':
    case 'BigInt':
    case 'Symbol':
      return value.valueOf();
    case 'ArrayBuffer':
    case 'SharedArrayBuffer':
      return `[${tag}: ${(value as ArrayBuffer).byteLength} bytes]`;
    case 'Blob':
    case 'File':
      return `[${tag}: ${(value as Blob).size} bytes]`;
    case 'Promise':
    case 'WeakMap':
    case 'WeakSet':
    case 'WeakRef':
      return `[${tag}]`;
  }
  const summary = summarize(value, tag);
  if (summary !== undefined) return summary;
  const { toJSON } = value as { toJSON?: unknown };
  if (typeof toJSON === 'function') return ignoreRejection(toJSON.call(value), 'toJSON()');
  for (const key in value) if (Object.hasOwn(value, key)) return value;
  // The object has only private members, and `{}` would suggest that it is empty.
  return ownText(value) ?? `[${tag === 'Object' ? className(value) : tag}]`;
}

/** The result of the object's `toString`, unless that is the default one. */
export function ownText(value: object): string | undefined {
  if (typeof value.toString !== 'function') return undefined;
  const text: unknown = ignoreRejection(value.toString(), 'toString()');
  return typeof text === 'string' && !text.startsWith('[object ') ? text : undefined;
}

function showBytes(view: ArrayBufferView): unknown {
  const isBytes = /Uint8Array|DataView/.test(Object.prototype.toString.call(view));
  if (!isBytes) return firstOf(view as unknown as Iterable<unknown>);
  const start = Buffer.from(view.buffer, view.byteOffset, Math.min(view.byteLength, MAX_BYTES_SEARCHED));
  const size = `${className(view)}: ${view.byteLength} bytes`;
  // A request's body is often a Buffer, and a password in it is just as readable in hex.
  const text = start.toString('latin1');
  if (text === '' || maskText(text) !== text) return `[${size}]`;
  return `[${size} ${start.toString('hex', 0, MAX_BYTES_SHOWN)}${view.byteLength > MAX_BYTES_SHOWN ? '…' : ''}]`;
}

function firstOf(items: Iterable<unknown>): Excerpt {
  const first: unknown[] = [];
  for (const item of items) {
    if (first.length < limits.entries) {
      first.push(item);
      continue;
    }
    const { size, length } = items as { size?: unknown; length?: unknown };
    return new Excerpt(first, Math.max(Number(size ?? length) - first.length || 1, 1));
  }
  return new Excerpt(first, 0);
}

/** An object where the keys are distinct strings; else a list of one-entry objects and pairs. */
function showEntries(entries: Iterable<[unknown, unknown]>, tag: string): Excerpt {
  const first = firstOf(entries);
  const pairs = first.entries as [unknown, unknown][];
  const toObject = (some: [unknown, unknown][]): Fields => {
    const object = {};
    for (const [key, item] of some) {
      const isSecret = tag === 'URLSearchParams' && isSecretParameter(key as string, item as string);
      put(object, key as string, isSecret ? REDACTED : item);
    }
    return object;
  };
  const keys = new Set(pairs.map(([key]) => key).filter((key) => typeof key === 'string'));
  if (keys.size === pairs.length) return new Excerpt(toObject(pairs), first.more);
  return new Excerpt(
    pairs.map((pair) => (typeof pair[0] === 'string' ? toObject([pair]) : pair)),
    first.more,
  );
}
