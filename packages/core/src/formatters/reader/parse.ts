// Reads a JSON line back into a record. The line may come from anywhere, so no part of it is trusted.
import {
  CRITICAL,
  DEBUG,
  findLevel,
  firstFrameAt,
  INFO,
  isError,
  nameOf,
  OwnRecord,
  put,
  SILENT,
  TRACE,
  type Fields,
  type LogRecord,
} from '../../kernel/index.js';
import { reviveError, reviveInside } from '../../render/index.js';
import { guessKind } from '../access-message.js';
import { DEFAULT_LAYOUT, MOVED, movedKeys, PRESETS, type Layout, type Mapping } from '../json/layouts.js';
import { parseExactly, toEpochMs } from './parse-values.js';

/** Where one format keeps the parts of a record. */
interface Reader {
  time: string;
  level: string;
  name: string;
  message: string;
  pid: string | undefined;
  /** The keys that are no fields. */
  parts: ReadonlySet<string>;
  isMoved(key: string): boolean;
  mapped: ReadonlyMap<string, Mapping>;
  withAccess: ReadonlyMap<string, Mapping>;
}

/** `others` are the remaining keys that are no fields. */
function readerOf(layout: Layout, others: string[] = [], pid?: string): Reader {
  const { time, level, logger: name, msg: message } = layout.keys;
  const byKey = (list: readonly Mapping[]) => new Map(list.map((mapping) => [mapping.key, mapping]));
  const { mapped = [], access } = layout;
  return {
    time,
    level,
    name,
    message,
    pid,
    parts: new Set([time, level, name, message, ...others]),
    isMoved: movedKeys(layout),
    mapped: byKey(mapped),
    withAccess: byKey([...mapped, ...(access?.mapped ?? [])]),
  };
}

const OURS = readerOf(DEFAULT_LAYOUT);
const PINO = readerOf(PRESETS.pino, ['pid', 'hostname', 'levelName'], 'pid');
const ECS = readerOf(PRESETS.ecs, ['process.pid', 'ecs.version'], 'process.pid');
const LOGSTASH = readerOf(PRESETS.logstash, ['@version', 'level_value']);
const GCP = readerOf(PRESETS.gcp, ['levelName']);
const BUNYAN = readerOf(PRESETS.pino, ['pid', 'hostname', 'v'], 'pid');
const [WINSTON, WINSTON_WITH_TIME] = ['timestamp', 'time'].map((time) =>
  readerOf({ ...DEFAULT_LAYOUT, keys: { ...DEFAULT_LAYOUT.keys, time, msg: 'message' } }),
) as [Reader, Reader];

const isWinston = (reader: Reader): boolean => reader === WINSTON || reader === WINSTON_WITH_TIME;

/** Names that other programs give to levels, and that this process may not know. */
const FOREIGN_LEVELS = new Map(
  Object.entries({
    SILLY: TRACE,
    VERBOSE: 15,
    HTTP: 17,
    NOTICE: 25,
    SUCCESS: 25,
    ALERT: CRITICAL,
    CRIT: CRITICAL,
    EMERG: CRITICAL,
    EMERGENCY: CRITICAL,
  }),
);
const MAX_LEVEL_NAME = 64;

/** A line that was read. The record's time is NaN if the line has none. `data` has the line's own keys. */
export interface JsonLine {
  record: LogRecord;
  data: Fields;
}

/** Reads what `JsonFormatter` (with any preset), pino, bunyan or winston wrote; undefined for any other text. */
export function parseJsonLine(text: string): JsonLine | undefined {
  // Checked first, because a parse that fails is slow.
  if (text.charCodeAt(0) !== 0x7b) return undefined;
  try {
    const data = parseExactly(text) as Fields;
    const reader = readerFor(data);
    return reader && { record: toRecord(data, reader, text.includes('"stack":')), data };
  } catch {
    return undefined;
  }
}

/** The record in a line that has just arrived, and so is given the present time if it has none. */
export function parseJsonRecord(line: string): LogRecord | undefined {
  const record = parseJsonLine(line.trimStart())?.record;
  if (record !== undefined && Number.isNaN(record.time)) record.time = Date.now();
  return record;
}

/** Whichever key for the level comes first tells the format: the others, if present, are fields. */
function readerFor(data: Fields): Reader | undefined {
  const { level, msg, message } = data;
  let levelKey = '';
  for (const key in data) {
    if (key !== 'level' && key !== 'log.level' && key !== 'severity') continue;
    levelKey = key;
    break;
  }
  if (typeof message === 'string' && typeof data[levelKey] === 'string') {
    if (levelKey === 'log.level') return ECS;
    if (levelKey === 'severity') return GCP;
    if ('@timestamp' in data && (msg === undefined || comesFirst(data, '@timestamp', 'msg'))) return LOGSTASH;
  }
  if (typeof level === 'number') {
    if (data.v === 0 && typeof msg === 'string') return level >= 0 ? BUNYAN : undefined;
    const hasTime = typeof data.time === 'number' || typeof data.time === 'string';
    return level >= 0 && (typeof msg === 'string' || (hasTime && level >= 10)) ? PINO : undefined;
  }
  if (typeof level !== 'string') return undefined;
  if (typeof msg === 'string' && typeof data.logger === 'string') return OURS;
  if (findLevel(level) === undefined && !FOREIGN_LEVELS.has(level.toUpperCase())) return undefined;
  if (message !== undefined && ('timestamp' in data || !('time' in data))) return WINSTON;
  // pino can be set to write a level's label.
  if (typeof msg === 'string' || typeof data.time === 'number') return PINO;
  return message === undefined ? undefined : WINSTON_WITH_TIME;
}

function comesFirst(data: Fields, key: string, other: string): boolean {
  const keys = Object.keys(data);
  return keys.indexOf(key) < keys.indexOf(other);
}

function toRecord(data: Fields, reader: Reader, hasStacks: boolean): LogRecord {
  const name = data[reader.name];
  const message = data[reader.message];
  const pid = reader.pid === undefined ? undefined : data[reader.pid];
  const record = new OwnRecord(typeof name === 'string' && name !== '' ? name : 'root', INFO);
  readLevel(record, data, reader);
  const time = data[reader.time];
  record.time = toEpochMs(time);
  if (message !== undefined) record.message = typeof message === 'string' ? message : JSON.stringify(message);
  if (Number.isInteger(pid)) record.pid = pid as number;
  const fields: Fields = {};
  // The next two remove keys, and the caller keeps the line's own.
  if (hasStacks || data.err !== undefined || data.error !== undefined || reader === GCP) {
    data = { ...data };
    record.error = isWinston(reader) ? takeWinstonError(data) : takeError(data, reader);
    if (reader === GCP) takeHttpRequest(data, fields);
  }
  const isAccess = reader === ECS && isEcsAccess(data);
  const mapped = isAccess ? reader.withAccess : reader.mapped;
  for (const key in data) {
    const value = data[key];
    if (value === undefined || reader.parts.has(key)) continue;
    const mapping = mapped.size === 0 ? undefined : mapped.get(key);
    if (mapping?.copied && value === data[mapping.field]) continue;
    if (mapping !== undefined && !mapping.copied && !(mapping.field in data))
      fields[mapping.field] = mapping.read === undefined ? value : mapping.read(value);
    else
      put(
        fields,
        reader.isMoved(key) ? key.slice(MOVED.length) : key,
        hasStacks ? reviveInside(value) : value,
      );
  }
  // pino lets a field take the place of the logger's name.
  if (name !== undefined && typeof name !== 'string') fields[reader.name] = name;
  if (time !== undefined && Number.isNaN(record.time)) fields[reader.time] = time;
  record.fields = fields;
  guessKind(record);
  return record;
}

function isEcsAccess(data: Fields): boolean {
  return 'event.duration' in data && 'http.request.method' in data && 'url.original' in data;
}

function readLevel(record: LogRecord, data: Fields, reader: Reader): void {
  const given = data[reader.level] as string | number;
  const own =
    reader.parts.has('levelName') && typeof data.levelName === 'string' ? data.levelName : undefined;
  let level: number;
  let name: string | undefined = own;
  if (typeof given === 'number') {
    level = Math.floor(given < DEBUG + 10 ? given / 2 : given - 10);
  } else {
    const known = findLevel(own) ?? findLevel(given);
    const counted = reader === LOGSTASH && typeof data.level_value === 'number';
    level = counted
      ? Math.floor((data.level_value as number) / 1000)
      : (known ?? FOREIGN_LEVELS.get(given.toUpperCase()) ?? INFO);
    if (known === undefined) name ??= reader === ECS || isWinston(reader) ? given.toUpperCase() : given;
  }
  // A record at the silent level would never be shown.
  record.level = Math.min(Math.max(level, 0), SILENT - 1);
  record.levelName = name?.slice(0, MAX_LEVEL_NAME) || nameOf(record.level);
}

/** Removes the keys that it uses from `data`; whatever is no error stays there, as a field. */
function takeError(data: Fields, reader: Reader): unknown {
  const summary = reader === ECS && isObject(data.error) ? data.error : undefined;
  const details = isObject(data.err) ? data.err : undefined;
  if (details === undefined && summary === undefined) return undefined;
  const stack =
    reader === ECS || reader === LOGSTASH || reader === GCP ? (summary ?? data).stack_trace : undefined;
  let parts = details ?? { ...summary, stack_trace: undefined };
  if (reader === BUNYAN) parts = { type: parts.name, ...parts, name: undefined };
  const error = reviveError(typeof stack === 'string' ? { ...parts, stack } : parts);
  const thrown = details?.message === '' && THROWN_TYPES.has(details.type) && 'value' in details;
  if (!thrown && !isError(error)) return undefined;
  if (details !== undefined) data.err = undefined;
  if (summary !== undefined) data.error = undefined;
  else if (typeof stack === 'string') data.stack_trace = undefined;
  return thrown ? details.value : error;
}

const STACK_HEADING = /^([\w$]+)(?: \[\w+])?(?:: ([^]*))?$/;

/** winston puts an error's stack among the fields. */
function takeWinstonError(data: Fields): unknown {
  const { stack } = data;
  const heading = typeof stack === 'string' ? stack.slice(0, Math.max(firstFrameAt(stack), 0)) : '';
  const [, type, message = ''] = STACK_HEADING.exec(heading) ?? [];
  if (type === undefined) return takeError(data, WINSTON);
  data.stack = undefined;
  return reviveError({ type, message, stack });
}

const THROWN_TYPES = new Set<unknown>('string number bigint boolean symbol object function'.split(' '));

function takeHttpRequest(data: Fields, fields: Fields): void {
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
  if (typeof fields.url === 'string' && !(data.message as string).includes(fields.url))
    fields.url = fields.url.replace(/^https?:\/\/[^/]+/, '');
  data.httpRequest = Object.keys(rest).length === 0 ? undefined : rest;
}

function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
