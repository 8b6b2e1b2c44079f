// Reads a JSON line back into a record. The line may come from anywhere, so no part of it is trusted.
import { ERROR, isObject, NOTSET, OwnRecord, put, type Fields, type LogRecord } from '../../kernel/index.js';
import { reviveInside } from '../../render/index.js';
import { DEFAULT_LAYOUT, MOVED, movedKeys, PRESETS, type Layout, type Mapping } from '../json/layouts.js';
import { findParts, type GivenKeys, type Parts } from './find-parts.js';
import { guessKindOfLine } from './guess-kind.js';
import { parseObject } from './parse-values.js';
import { hoist } from './paths.js';
import {
  ERROR_KEYS,
  takeEcsError,
  takeErrorObject,
  takeForeignError,
  takeGivenError,
  takeStack,
} from './read-error.js';
import { readLevel } from './read-level.js';

/** What a family of formats has beside the parts of a record. */
interface Dialect {
  keys: Layout['keys'];
  /** The other keys that are no fields. */
  others: ReadonlySet<string>;
  pid: string | undefined;
  isMoved(key: string): boolean;
  mapped: ReadonlyMap<string, Mapping>;
  withAccess: ReadonlyMap<string, Mapping>;
}

function dialect(layout: Layout, others: string[] = [], pid?: string): Dialect {
  const byKey = (list: readonly Mapping[]) => new Map(list.map((mapping) => [mapping.key, mapping]));
  const { keys, mapped = [], access } = layout;
  return {
    keys,
    others: new Set(others),
    pid,
    isMoved: movedKeys(layout),
    mapped: byKey(mapped),
    withAccess: byKey([...mapped, ...(access?.mapped ?? [])]),
  };
}

const PLAIN = dialect(DEFAULT_LAYOUT);
const PINO = dialect(PRESETS.pino, ['pid', 'hostname', 'levelName'], 'pid');
const BUNYAN = dialect(PRESETS.pino, ['pid', 'hostname', 'v'], 'pid');
const ECS = dialect(PRESETS.ecs, ['process.pid', 'ecs.version'], 'process.pid');
const LOGSTASH = dialect(PRESETS.logstash, ['@version', 'level_value']);
const GCP = dialect(PRESETS.gcp, ['levelName']);
const PYTHON = dialect(DEFAULT_LAYOUT, ['levelno']);

/** ECS lets a logger nest these, as in `{ log: { logger } }`. */
const ECS_PATHS = ['log.level', 'log.logger', ...ECS.others, ...ECS.withAccess.keys()];

/** A line that was read. `data` has the line's own keys. */
export interface JsonLine {
  /** Its time is NaN if the line has none, and its level NOTSET. */
  record: LogRecord;
  data: Fields;
  hasLevel: boolean;
}

export interface ReadOptions {
  keys?: GivenKeys | undefined;
  /** For a caller that only looks fields up by name: they may be the line's own object, with the parts still in it. */
  sharesFields?: boolean;
}

/** The record in `data`, which was parsed from `text`, or undefined if it is other JSON. */
export function readJsonLine(data: Fields, text: string, options: ReadOptions = {}): JsonLine | undefined {
  const given = options.keys;
  let flat = given === undefined ? data : Object.values(given).reduce(hoist, data);
  const isEcs =
    (flat.ecs ?? flat['ecs.version']) !== undefined || (isObject(flat.log) && flat.level === undefined);
  if (isEcs && flat['log.logger'] === undefined && '@timestamp' in flat) flat = ECS_PATHS.reduce(hoist, flat);
  try {
    const parts = findParts(flat, given);
    if (parts === undefined) return undefined;
    const record = toRecord(flat, parts, text, options);
    return { record, data, hasLevel: parts.level !== undefined };
  } catch {
    // Nested too deeply, or with an object where text belongs.
    return undefined;
  }
}

/** The record in a line that has just arrived. It needs a level to be routed, and gets the present time if it has none. */
export function parseJsonRecord(line: string): LogRecord | undefined {
  const data = parseObject(line.trimStart());
  const read = data && readJsonLine(data, line);
  if (!read?.hasLevel) return undefined;
  if (Number.isNaN(read.record.time)) read.record.time = Date.now();
  return read.record;
}

function dialectOf(data: Fields, { time, level, logger }: Parts): Dialect {
  if (level === 'log.level' || logger === 'log.logger') return ECS;
  if (level === 'severity') return GCP;
  if (level === 'levelname' || level === 'levelno') return PYTHON;
  if (logger === 'logger_name' || (time === '@timestamp' && '@version' in data)) return LOGSTASH;
  if (level !== undefined && typeof data[level] === 'number') return data.v === 0 ? BUNYAN : PINO;
  // pino can be set to write a level's label.
  return logger !== 'logger' && time === 'time' && 'pid' in data ? PINO : PLAIN;
}

function toRecord(data: Fields, parts: Parts, json: string, options: ReadOptions): LogRecord {
  const errorKey = options.keys?.err;
  const dialect = dialectOf(data, parts);
  const { keys } = dialect;
  const isOurs =
    parts.time === keys.time &&
    parts.level === keys.level &&
    parts.logger === keys.logger &&
    parts.msg === keys.msg;
  const name = parts.logger === undefined ? '' : (data[parts.logger] as string);
  const message = parts.msg === undefined ? '' : data[parts.msg];
  const text = typeof message === 'string' ? message : JSON.stringify(message);
  const record = new OwnRecord(name || 'root', NOTSET, text);
  record.time = parts.ms;
  if (parts.level !== undefined)
    readLevel(record, data, parts.level, dialect.others, isOurs && dialect !== ECS);
  const pid = dialect.pid === undefined ? undefined : data[dialect.pid];
  if (Number.isInteger(pid)) record.pid = pid as number;
  const isPlain =
    errorKey === undefined && (dialect === PLAIN || dialect === PINO) && parts.level === keys.level;
  const mayHaveError = isPlain && isOurs ? data.err !== undefined : hasErrorKey(data);
  // Not copying the fields saves `stats` a sixth of its time (bench/stats.js).
  if (options.sharesFields && isPlain && !mayHaveError && record.level < ERROR) record.fields = data;
  // The next two remove keys, and the caller keeps the line's own.
  if (errorKey !== undefined || dialect === GCP || mayHaveError) {
    data = { ...data };
    if (errorKey !== undefined && Object.hasOwn(data, errorKey))
      record.error = takeGivenError(data, errorKey);
    record.error ??= takeError(data, dialect, isOurs);
    if (dialect === GCP) takeHttpRequest(data, record);
  }
  if (record.fields !== data) readFields(record.fields, data, parts, dialect, json);
  guessKindOfLine(record);
  return record;
}

function hasErrorKey(data: Fields): boolean {
  for (const key in data) if (ERROR_KEYS.has(key)) return true;
  return false;
}

/** In a line with exactly our keys, `error`, `stack` and the like are the user's fields. */
function takeError(data: Fields, dialect: Dialect, isOurs: boolean): unknown {
  const stackKey = dialect === LOGSTASH || dialect === GCP ? 'stack_trace' : undefined;
  return (
    (dialect === ECS ? takeEcsError(data) : undefined) ??
    takeErrorObject(data, 'err', stackKey) ??
    (stackKey && takeStack(data, stackKey)) ??
    (isOurs ? undefined : takeForeignError(data))
  );
}

function readFields(fields: Fields, data: Fields, parts: Parts, dialect: Dialect, json: string): void {
  let hasStacks: boolean | undefined;
  const { time, level, logger, msg } = parts;
  const { others } = dialect;
  const isPart = (key: string): boolean => key === time || key === level || key === logger || key === msg;
  const isAccess = dialect === ECS && 'event.duration' in data && 'http.request.method' in data;
  const mapped = isAccess ? dialect.withAccess : dialect.mapped;
  for (const key in data) {
    const value = data[key];
    if (value === undefined || isPart(key) || (others.size > 0 && others.has(key))) continue;
    const mapping = mapped.size === 0 ? undefined : mapped.get(key);
    if (mapping?.copied && value === data[mapping.field]) continue;
    if (mapping !== undefined && !mapping.copied && !(mapping.field in data)) {
      fields[mapping.field] = mapping.read === undefined ? value : mapping.read(value);
      continue;
    }
    const isMoved =
      key[0] === 'f' && key.startsWith(MOVED) && (dialect.isMoved(key) || isPart(key.slice(MOVED.length)));
    const mayHoldError = typeof value === 'object' && (hasStacks ??= json.includes('"stack":'));
    put(fields, isMoved ? key.slice(MOVED.length) : key, mayHoldError ? reviveInside(value) : value);
  }
}

function takeHttpRequest(data: Fields, { fields, message }: LogRecord): void {
  const request = data.httpRequest;
  if (!isObject(request)) return;
  const rest: Fields = {};
  for (const key in request) {
    const mapping = GCP.withAccess.get(key);
    const value = request[key];
    if (mapping === undefined || typeof value === 'object') put(rest, key, value);
    else fields[mapping.field] = mapping.read === undefined ? value : mapping.read(value);
  }
  // The message has the URL as the client sent it, which is usually without the origin.
  if (typeof fields.url === 'string' && !message.includes(fields.url))
    fields.url = fields.url.replace(/^https?:\/\/[^/]+/, '');
  data.httpRequest = Object.keys(rest).length === 0 ? undefined : rest;
}
