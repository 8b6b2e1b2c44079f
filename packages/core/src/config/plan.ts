// Checks a config whole, and works out what it asks for. Nothing here changes the tree.
import type { LevelRule } from '../app/index.js';
import { isPlainObject, show, type Filter, type HandlerLike } from '../kernel/index.js';
import type { ConfigRedaction } from '../render/index.js';
import { levelRules, mentionExpired } from './level-rules.js';
import { MAX_LOGGER_NAME } from './limits.js';
import {
  flag,
  ignored,
  level,
  list,
  loggerName,
  mapping,
  noEffect,
  parser,
  readSettings,
} from './parsers.js';
import { PartBuilder, type BuildOptions } from './parts.js';
import { listOf, type Place, type Source } from './place.js';
import { hasRedactionKey, redaction } from './redaction.js';

export interface LoggerPlan {
  name: string;
  level?: number;
  propagate?: boolean;
  disabled?: boolean;
  handlers?: HandlerLike[];
  filters?: Filter[];
}

export interface Plan {
  incremental: boolean;
  disableExisting: boolean;
  /** The root may be here more than once, because it has three spellings. The last wins. */
  loggers: LoggerPlan[];
  parts: PartBuilder;
  redaction: ConfigRedaction | undefined;
  levelRules: LevelRule[] | undefined;
  /** What an incremental config sets on running handlers. */
  handlerLevels: Map<HandlerLike, number>;
}

export interface PlanOptions extends Omit<BuildOptions, 'ini'> {
  /** Undefined in a dry run, which cannot know what will be running. */
  running: ReadonlySet<HandlerLike> | undefined;
}

const version = parser<1>({ type: 'integer', min: 1, max: 1 }, (value, place) =>
  value === 1 || value === '1' ? 1 : place.fail(`The only version is 1, not ${show(value)}.`),
);

export const TOP_KEYS = {
  version,
  formatters: mapping,
  filters: mapping,
  handlers: mapping,
  loggers: mapping,
  root: mapping,
  redaction,
  levelRules,
  incremental: flag,
  disable_existing_loggers: flag,
};

export function makePlan(
  { data, referencedKeys, ini = false }: Source,
  top: Place,
  options: PlanOptions,
): Plan {
  if (!isPlainObject(data)) {
    const fix =
      typeof data === 'string' && top.report.file === undefined ? ' For a file, use fileConfig.' : '';
    top.abort(
      `A config is an object with "version: 1", not ${data === undefined ? 'nothing' : show(data)}.${fix}`,
    );
  }
  // A config from before `redaction` was a setting may use that key to hold an anchor.
  const isKnown = (key: string) =>
    Object.hasOwn(TOP_KEYS, key) && (key !== 'redaction' || hasRedactionKey(data[key]));
  const isSetting = (key: string) =>
    isKnown(key) || !(referencedKeys?.has(key) || /^(?:x-|\$schema$)/.test(key));
  const config = readSettings(
    Object.fromEntries(Object.entries(data).filter(([key]) => isSetting(key))),
    TOP_KEYS,
    top,
  );
  if (config.version === undefined) top.at('version').fail('It is missing. Add "version: 1".');

  const { incremental = false, disable_existing_loggers: disableExisting = false } = config;
  const parts = new PartBuilder(incremental ? {} : config, top, { ...options, ini });
  parts.makeAll();
  const readLogger = loggerReader(incremental ? undefined : parts);
  const loggers: LoggerPlan[] = [];
  for (const [name, entry] of Object.entries(config.loggers ?? {})) {
    const place = top.at('loggers').at(name);
    checkName(name, config.loggers!, place);
    loggers.push({ ...readLogger(entry, place), name: loggerName(name, place)! });
  }
  // As in Python, an empty `root` leaves the root alone.
  if (Object.keys(config.root ?? {}).length > 0)
    loggers.push({ ...readLogger(config.root, top.at('root')), name: '' });
  const handlerLevels = readHandlerLevels(
    (incremental && config.handlers) || {},
    top.at('handlers'),
    options.running,
  );
  if (options.running === undefined) mentionExpired(config.levelRules ?? [], top.at('levelRules'));
  return {
    incremental,
    disableExisting,
    loggers,
    parts,
    redaction: config.redaction,
    levelRules: config.levelRules,
    handlerLevels,
  };
}

const notIncremental = noEffect('As in Python, an incremental config sets only levels and flags.');

/** Without `parts` the config is incremental, and as in Python a logger's handlers and filters are ignored. */
function loggerReader(parts: PartBuilder | undefined) {
  const parsers = {
    level,
    ...(parts === undefined
      ? { handlers: notIncremental, filters: notIncremental }
      : { handlers: list(parts.reference('handler')), filters: list(parts.reference('filter')) }),
    propagate: flag,
    disabled: flag,
    // It belongs to the INI form, but Gunicorn's defaults have it, and so do the many configs copied from them.
    ...ignored('qualname'),
  };
  return (entry: unknown, place: Place): Omit<LoggerPlan, 'name'> => {
    if (typeof entry === 'string')
      return place.fail(`It must be an object, as in { level: ${show(entry)} }.`) ?? {};
    return readSettings(mapping(entry ?? {}, place) ?? {}, parsers, place);
  };
}

function checkName(name: string, all: object, place: Place): void {
  if (name.length > MAX_LOGGER_NAME)
    place.fail(`A logger's name may have ${MAX_LOGGER_NAME} characters at most.`);
  if (name === 'werkzeug' && 'http' in all)
    place.fail('"werkzeug" means "http", which is also given. Merge them.');
}

function readHandlerLevels(entries: object, section: Place, running: PlanOptions['running']) {
  const levels = new Map<HandlerLike, number>();
  const byName = new Map<string, HandlerLike>();
  for (const each of running ?? []) if (each.name !== undefined) byName.set(each.name, each);
  for (const [name, given] of Object.entries(entries)) {
    const place = section.at(name);
    const entry = mapping(given ?? {}, place) ?? {};
    // As in Python, keys other than `level` are ignored here, but a misspelt `level` is reported.
    const nearLevel = Object.entries(entry).filter(
      ([key]) => place.hint(key, ['level']) !== '' || key === 'level',
    );
    const settings = readSettings(Object.fromEntries(nearLevel), { level }, place);
    const handler = byName.get(name);
    if (handler !== undefined) {
      if (settings.level !== undefined) levels.set(handler, settings.level);
    } else if (running !== undefined) {
      const known = byName.size === 0 ? 'there is none' : `these are: ${listOf(byName.keys())}`;
      const hint = place.hint(name, byName.keys());
      place.fail(
        `No handler is named ${show(name)}.${hint} An incremental config only changes running ones, and ${known}.`,
      );
    }
  }
  return levels;
}
