// What each JSON format calls the parts of a record. The reader uses the same tables backwards.
import { CRITICAL, DEBUG, ERROR, INFO, isError, isPlainObject, read, WARNING } from '../../kernel/index.js';
import type { CallSite, LogRecord } from '../../kernel/index.js';
import { errorParts, quote, secrecyOf, visible } from '../../render/index.js';
import type { ByteBuilder, Encoded, ErrorParts, ValueWriter } from '../../render/index.js';
import { hostname } from '../include.js';

/**
 * A JSON layout for one family of tools.
 *
 * | Part | no preset | `pino` | `ecs` | `logstash` | `gcp` |
 * | --- | --- | --- | --- | --- | --- |
 * | time | `time` | `time` (epoch ms) | `@timestamp` | `@timestamp` | `time` |
 * | level | `level`: `"INFO"` | `level`: `30` | `log.level`: `"info"` | `level`, `level_value` | `severity` |
 * | logger | `logger` | `name` | `log.logger` | `logger_name` | `logger` |
 * | message | `msg` | `msg` | `message` | `message` | `message` |
 * | error | `err` | `err` | `error`, `err` | `stack_trace`, `err` | `stack_trace`, `err` |
 * | `requestId` | same | same | `http.request.id` | same | same |
 * | `traceId` | same | same, and `trace_id` | `trace.id` | same | `logging.googleapis.com/trace` |
 * | `spanId` | same | same, and `span_id` | `span.id` | same | `logging.googleapis.com/spanId` |
 * | always | | `pid`, `hostname` | `ecs.version`, `process.pid` | `@version` | |
 * | `include`: `pid` | `pid` | | | `pid` | `pid` |
 * | `include`: `hostname` | `hostname` | | `host.hostname` | `hostname` | `hostname` |
 * | `include`: `site` | `site` | `site` | `log.origin.*` | `caller_*` | `logging.googleapis.com/sourceLocation` |
 *
 * Two presets rename the fields of an access record:
 *
 * | Field | `ecs` | `gcp`, inside `httpRequest` |
 * | --- | --- | --- |
 * | `method` | `http.request.method` | `requestMethod` |
 * | `url` | `url.original` | `requestUrl`, with the scheme and a well-formed `Host` |
 * | `status` | `http.response.status_code` | `status` |
 * | `bytes` | `http.response.body.bytes` | `responseSize` |
 * | `durationMs` | `event.duration` (nanoseconds) | `latency` (`"0.002100000s"`) |
 * | `remoteAddress`, if an IP address | `client.address` | `remoteIp` |
 * | `userAgent` | `user_agent.original` | `userAgent` |
 *
 * - Times are ISO 8601 in UTC, except in `pino`. `pino` and `gcp` add `levelName` for a level that they cannot name.
 * - In `ecs`, `error` has `type`, `message`, `code` and `stack_trace`, and `err` is written only if there is more.
 *   `err` never repeats a `stack_trace`.
 * - A field that the target would reject gets `fields.` in front: in `ecs` a plain value under the name of an ECS
 *   object, such as `user: 'ana'`, and in `logstash` one under `host`, `event` or `log`.
 * - A `gcp` line is cut to 250,000 bytes and an `ecs` line to 10 MiB, to fit Cloud Logging and Filebeat.
 */
export type JsonPreset = 'pino' | 'ecs' | 'logstash' | 'gcp';

/** A field that the target has a name of its own for. */
export interface Mapping {
  readonly field: string;
  readonly key: string;
  /** A value of another type stays under the field's own name. */
  readonly type: 'string' | 'number';
  /** A string that does not match stays under the field's own name too, because the target would reject it. */
  readonly pattern?: RegExp;
  /** The record may have a field named `key` itself. That one is then written as it is, and so is `field`. */
  readonly optional?: true;
  /** The field is written under both names. */
  readonly copied?: true;
  write?(value: never, record: LogRecord): unknown;
  read?(value: unknown): unknown;
}

/** The keys of the parts that every format has. */
export type PartKeys = Readonly<Record<'time' | 'level' | 'logger' | 'msg' | 'err', string>>;

export interface Layout {
  readonly keys: PartKeys;
  /** The other keys that the layout writes itself, or that its readers treat specially. */
  readonly reserved: readonly string[];
  /** The keys of what `include` adds, where they are not `pid`, `hostname` and `site`. null: it is always written. */
  readonly pid?: null;
  readonly hostname?: string | null;
  readonly site?: Readonly<Record<string, (site: CallSite) => unknown>>;
  /** The longest line that the target takes, in bytes. */
  readonly maxBytes?: number;
  /** Keys that the target accepts only with a value of one shape. */
  readonly shapes?: ReadonlyMap<string, (value: unknown) => boolean>;
  readonly mapped?: readonly Mapping[];
  /** For access records only; inside an object of this name, if given. */
  readonly access?: { readonly mapped: readonly Mapping[]; readonly under?: string };
  /** Other keys for fields of any type. The new keys must be among `reserved`. */
  readonly renames?: ReadonlyMap<string, string>;
  /** The time is a number of milliseconds, and not ISO 8601 text. */
  readonly epochTime?: true;
  /**
   * The text before the time, between the time and the message, and after the message. `keys` are JSON.
   * It is cached, so it may depend only on the record's logger, level and pid.
   */
  head(keys: PartKeys, record: LogRecord): string[];
  /** `key` is that of `err`, with its separators. */
  error(out: ByteBuilder, writer: ValueWriter, error: unknown, key: Encoded): void;
  /** The last members of the line. */
  end?(record: LogRecord): string;
}

/** Something thrown that is no Error gets the shape of one, so that `err` has one type in an index. */
function err(out: ByteBuilder, writer: ValueWriter, error: unknown, key: Encoded, withStack = true): void {
  out.encoded(key);
  if (isError(error)) writer.writeError(out, error, withStack);
  else out.text(`{"type":"${typeof error}","message":"","value":${writer.json(error)}}`);
}

function stackTrace(out: ByteBuilder, writer: ValueWriter, stack: string | undefined): void {
  if (stack === undefined) return;
  out.text(',"stack_trace":');
  writer.writeStack(out, stack);
}

const stackAndErr: Layout['error'] = (out, writer, error, key) => {
  if (isError(error)) stackTrace(out, writer, errorParts(error).stack);
  err(out, writer, error, key, false);
};

/** Adds `levelName` for a level that the target has no name for. */
const nameIfOther = (usual: string | undefined, levelName: string): string =>
  usual === levelName ? '' : `,"levelName":${quote(levelName)}`;

export const DEFAULT_LAYOUT: Layout = {
  keys: { time: 'time', level: 'level', logger: 'logger', msg: 'msg', err: 'err' },
  reserved: [],
  head: (keys, { levelName, name }) => [
    `{${keys.time}:"`,
    `Z",${keys.level}:${quote(levelName)},${keys.logger}:${quote(name)},${keys.msg}:`,
  ],
  error: err,
};

const PINO_LEVELS = [undefined, 'TRACE', 'DEBUG', 'INFO', 'WARNING', 'ERROR', 'CRITICAL'];

const pino: Layout = {
  keys: { ...DEFAULT_LAYOUT.keys, logger: 'name' },
  reserved: ['levelName', 'timestamp', 'pid', 'hostname'],
  pid: null,
  hostname: null,
  // The names that OpenTelemetry's instrumentation of pino writes.
  mapped: [
    { field: 'traceId', key: 'trace_id', type: 'string', optional: true, copied: true },
    { field: 'spanId', key: 'span_id', type: 'string', optional: true, copied: true },
  ],
  epochTime: true,
  head(keys, { level, levelName, name, pid }) {
    const number = level < DEBUG ? level * 2 : level + 10;
    const logger = `${keys.logger}:${quote(name)}${nameIfOther(PINO_LEVELS[number / 10], levelName)}`;
    return [
      `{${keys.level}:${number},${keys.time}:`,
      `,"pid":${pid | 0},"hostname":${quote(hostname())},${logger},${keys.msg}:`,
    ];
  },
  error: err,
};

// Elasticsearch rejects a whole document that has text where ECS has an object.
const ECS_OBJECTS = `agent client cloud container data_stream destination device dll dns email entity event faas
  fields file gen_ai group host http labels network observer orchestrator organization package process registry
  related rule server service source span threat tls trace transaction url user user_agent volume vulnerability`;
const objectsAndTags = (objects: string): Layout['shapes'] =>
  new Map<string, (value: unknown) => boolean>([
    ...objects.split(/\s+/).map((key) => [key, isPlainObject] as const),
    ['tags', isWords],
  ]);

function isWords(value: unknown): boolean {
  try {
    return typeof value === 'string' || (Array.isArray(value) && typeof (value[0] ?? '') === 'string');
  } catch {
    return false;
  }
}

/** ECS wants a keyword, so a number becomes text. */
function ecsCode(writer: ValueWriter, { keys, properties }: ErrorParts): string {
  const code = keys.includes('code') ? read(properties, 'code') : undefined;
  if (typeof code !== 'string' && typeof code !== 'number') return '';
  return `,"code":${writer.json(visible(String(code), secrecyOf('code')))}`;
}

const ecs: Layout = {
  keys: { time: '@timestamp', level: 'log.level', logger: 'log.logger', msg: 'message', err: 'err' },
  reserved: ['ecs.version', 'process.pid', 'error', 'ecs', 'log'],
  pid: null,
  hostname: 'host.hostname',
  site: {
    'log.origin.file.name': ({ file }) => file.split(/[\\/]/).at(-1),
    'log.origin.file.line': ({ line }) => line,
    'log.origin.function': (site) => site.function,
  },
  // Filebeat's default `message_max_bytes`. It cuts a longer line, which is then no JSON.
  maxBytes: 10 * 1024 * 1024,
  shapes: objectsAndTags(ECS_OBJECTS),
  mapped: [
    { field: 'requestId', key: 'http.request.id', type: 'string' },
    { field: 'traceId', key: 'trace.id', type: 'string' },
    { field: 'spanId', key: 'span.id', type: 'string', optional: true },
  ],
  access: {
    mapped: [
      { field: 'method', key: 'http.request.method', type: 'string' },
      { field: 'url', key: 'url.original', type: 'string' },
      { field: 'status', key: 'http.response.status_code', type: 'number' },
      { field: 'bytes', key: 'http.response.body.bytes', type: 'number' },
      {
        field: 'durationMs',
        key: 'event.duration',
        type: 'number',
        write: (ms: number) => Math.round(ms * 1e6),
        read: (ns) => (typeof ns === 'number' ? ns / 1e6 : ns),
      },
      // Not client.ip: behind a proxy the address is a header's text, and one that is no IP would be rejected.
      { field: 'remoteAddress', key: 'client.address', type: 'string' },
      { field: 'userAgent', key: 'user_agent.original', type: 'string' },
    ],
  },
  head: (keys, { levelName, name, pid }) => [
    `{${keys.time}:"`,
    `Z",${keys.level}:${quote(levelName.toLowerCase())},${keys.msg}:`,
    `,"ecs.version":"8.11.0",${keys.logger}:${quote(name)},"process.pid":${pid | 0}`,
  ],
  error(out, writer, error, key) {
    if (!isError(error)) {
      out.text(`,"error":{"type":"${typeof error}"}`);
      return err(out, writer, error, key);
    }
    const parts = errorParts(error);
    const { type, message, stack, keys, cause, errors } = parts;
    out.text(
      `,"error":{"type":${writer.json(type)},"message":${writer.json(message)}${ecsCode(writer, parts)}`,
    );
    stackTrace(out, writer, stack);
    out.text('}');
    // ECS has no place for causes or for an error's own properties.
    if (keys.length > 0 || cause !== undefined || errors !== undefined) err(out, writer, error, key, false);
  },
};

const logstash: Layout = {
  keys: { time: '@timestamp', level: 'level', logger: 'logger_name', msg: 'message', err: 'err' },
  reserved: ['@version', '@metadata', 'level_value', 'stack_trace'],
  site: {
    caller_file_name: ({ file }) => file,
    caller_line_number: ({ line }) => line,
    caller_method_name: (site) => site.function,
  },
  // Logstash's inputs fill these in themselves.
  shapes: objectsAndTags('event host log'),
  head: (keys, { level, levelName, name }) => [
    `{${keys.time}:"`,
    `Z","@version":"1",${keys.msg}:`,
    `,${keys.logger}:${quote(name)},${keys.level}:${quote(levelName)},"level_value":${level * 1000}`,
  ],
  error: stackAndErr,
};

function severityOf(level: number): string {
  if (level >= ERROR) return level >= CRITICAL ? 'CRITICAL' : 'ERROR';
  return level >= WARNING ? 'WARNING' : level > INFO ? 'NOTICE' : level === INFO ? 'INFO' : 'DEBUG';
}

const HOST = /^(?:[\w.-]{1,253}|\[[\da-f:.]{2,45}])(?::\d{1,5})?$/i;
const IP_ADDRESS = /^(?:\d{1,3}(?:\.\d{1,3}){3}|[\da-f]{0,4}:[\da-f:.]{1,44})$/i;

/** The URL with its scheme and host, if the request named a well-formed host. */
function absoluteUrl(url: string, { details: detail }: LogRecord): string {
  if (detail?.host === undefined || url[0] !== '/' || !HOST.test(String(detail.host))) return url;
  return `${detail.secure ? 'https' : 'http'}://${detail.host}${url}`;
}

const gcp: Layout = {
  keys: { ...DEFAULT_LAYOUT.keys, level: 'severity', msg: 'message' },
  reserved: ['timestamp', 'timestampSeconds', 'timestampNanos', 'levelName', 'httpRequest', 'stack_trace'],
  site: { 'logging.googleapis.com/sourceLocation': (site) => ({ ...site, line: String(site.line) }) },
  // Cloud Logging drops an entry over 256 KB, and that counts the labels which its agent adds.
  maxBytes: 250_000,
  mapped: [
    {
      field: 'traceId',
      key: 'logging.googleapis.com/trace',
      type: 'string',
      write(id: string) {
        const project = process.env.GOOGLE_CLOUD_PROJECT;
        return project ? `projects/${project}/traces/${id}` : id;
      },
      read: (name) => (typeof name === 'string' ? name.replace(/^projects\/[^/]+\/traces\//, '') : name),
    },
    { field: 'spanId', key: 'logging.googleapis.com/spanId', type: 'string', optional: true },
  ],
  access: {
    under: 'httpRequest',
    mapped: [
      { field: 'method', key: 'requestMethod', type: 'string' },
      { field: 'url', key: 'requestUrl', type: 'string', write: absoluteUrl },
      { field: 'status', key: 'status', type: 'number' },
      // In protobuf's JSON an int64 is a string, and a duration is seconds followed by "s".
      { field: 'bytes', key: 'responseSize', type: 'number', write: String, read: Number },
      {
        field: 'durationMs',
        key: 'latency',
        type: 'number',
        write: (ms: number) => `${(ms / 1000).toFixed(9)}s`,
        read: (text) => Math.round(Number.parseFloat(text as string) * 1e9) / 1e6,
      },
      { field: 'remoteAddress', key: 'remoteIp', type: 'string', pattern: IP_ADDRESS },
      { field: 'userAgent', key: 'userAgent', type: 'string' },
    ],
  },
  head(keys, { level, levelName, name }) {
    const severity = `${keys.level}:"${severityOf(level)}"${nameIfOther(severityOf(level), levelName)}`;
    return [`{${keys.time}:"`, `Z",${severity},${keys.logger}:${quote(name)},${keys.msg}:`];
  },
  error: stackAndErr,
};

export const PRESETS: Readonly<Record<JsonPreset, Layout>> = { pino, ecs, logstash, gcp };

/** What a field's key gets in front when the layout has another use for it. */
export const MOVED = 'fields.';

export function topLevelMappings({ mapped = [], access }: Layout): readonly Mapping[] {
  return access === undefined || access.under !== undefined ? mapped : [...mapped, ...access.mapped];
}

/** The keys that no field may have. `…` marks a cut. */
export function ownKeys({ keys, reserved }: Layout, mapped: readonly Mapping[]): string[] {
  return [
    ...Object.values(keys),
    ...reserved,
    '…',
    ...mapped.flatMap(({ key, optional }) => (optional ? [] : key)),
  ];
}

/** Makes the test for a key that is, or could be taken for, one that was moved: `fields.level`. */
export function movedKeys(layout: Layout): (key: string) => boolean {
  const keys = new Set([...ownKeys(layout, topLevelMappings(layout)), ...(layout.shapes?.keys() ?? [])]);
  const roots = new Set([...keys].map(withoutPrefixes));
  return (key) => key.startsWith(MOVED) && roots.has(withoutPrefixes(key));
}

function withoutPrefixes(key: string): string {
  let at = 0;
  while (key.startsWith(MOVED, at)) at += MOVED.length;
  return key.slice(at);
}
