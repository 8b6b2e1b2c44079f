// What a reload changed, in words for its log record.
import { isDeepStrictEqual } from 'node:util';
import { getNode, isPlainObject, nameOf } from '../kernel/index.js';
import type { LoggerPlan } from './plan.js';
import { REDACTION_KEYS } from './redaction.js';

/** A config that has been applied. */
export interface Applied {
  /** With its variables and references filled in. */
  data: unknown;
  incremental: boolean;
  loggers: readonly LoggerPlan[];
}

const INCREMENTAL_KEYS = ['level', 'propagate', 'disabled', 'levelRules', ...Object.keys(REDACTION_KEYS)];
const MAX_LISTED = 20;
/** Only these values are shown. Any other may be a password, or a URL that holds one. */
const SHOWN =
  /^(?:(?:root|loggers\..*)\.(?:propagate|disabled|handlers|filters)|(?:root|loggers\..*|handlers\.[^.]*)\.level)$/;
/** A whole entry of these sections is named, and not each of its keys. */
const PART = /^(?:formatters|filters|handlers)\./;

/** Returns a function that takes each later version of a file in turn, and says how it differs from the last. */
export function changeTracker(first: Applied): (next: Applied) => string {
  let lastFull = first.incremental ? {} : first.data;
  let inForce = overlay(lastFull, first.data);
  return ({ data, incremental, loggers }) => {
    const before = inForce;
    inForce = incremental ? overlay(lastFull, data) : (lastFull = data);
    const changes = sentence(differences(before, inForce, '')) || 'no setting changed';
    const overruled = sentence(overruledLevels(loggers));
    return `${changes}.${overruled && ` LOG_LEVEL overrules the file: ${overruled}.`}`;
  };
}

/** `base` with the few settings that an incremental config changes. */
function overlay(base: unknown, data: unknown): unknown {
  if (!isPlainObject(data)) return base;
  const result = isPlainObject(base) ? { ...base } : {};
  for (const [key, value] of Object.entries(data)) {
    if (isPlainObject(value)) result[key] = overlay(own(result, key), value);
    else if (value !== null && INCREMENTAL_KEYS.includes(key)) result[key] = value;
  }
  return result;
}

function differences(before: unknown, after: unknown, path: string): string[] {
  if (isDeepStrictEqual(before ?? null, after ?? null)) return [];
  if (SHOWN.test(path)) return [`${path} ${shown(before)} -> ${shown(after)}`];
  const oneSided = before == null || after == null;
  const [old, now] = [before ?? {}, after ?? {}];
  if (!isPlainObject(old) || !isPlainObject(now) || (oneSided && PART.test(path)))
    return [`${path} ${before == null ? 'added' : after == null ? 'removed' : 'changed'}`];
  return Object.keys({ ...old, ...now }).flatMap((key) =>
    differences(own(old, key), own(now, key), path === '' ? key : `${path}.${key}`),
  );
}

function own(object: Record<string, unknown>, key: string): unknown {
  return Object.hasOwn(object, key) ? object[key] : undefined;
}

function shown(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(shown).join(', ')}]`;
  if (value == null) return 'unset';
  // A file can name no other live object in these places.
  return typeof value === 'object' ? 'the default handler' : String(value);
}

function overruledLevels(loggers: readonly LoggerPlan[]): string[] {
  const asked = new Map(
    loggers.flatMap(({ name, level }) => (level === undefined ? [] : [[getNode(name), level]])),
  );
  return [...asked]
    .filter(([node, level]) => node.envApplied && node.level !== level)
    .map(([node, level]) => `${node.name} is ${nameOf(node.level)}, not ${nameOf(level)}`);
}

function sentence(items: string[]): string {
  const more = items.length > MAX_LISTED ? [`and ${items.length - MAX_LISTED} more`] : [];
  return [...items.slice(0, MAX_LISTED), ...more].join('; ');
}
