// What each JSON format calls the parts of a record. parse.ts reads the same tables backwards.
import {
  CRITICAL,
  DEBUG,
  ERROR,
  INFO,
  isError,
  isPlainObject,
  read,
  WARNING,
  type CallSite,
  type LogRecord,
} from '../../kernel/index.js';
import {
  Encoded,
  errorParts,
  quote,
  secrecyOf,
  visible,
  type ByteBuilder,
  type ErrorParts,
  type ValueWriter,
} from '../../render/index.js';
import { takesPlainAccessMessage } from '../access-message.js';
import { isoClock, printable } from '../clock.js';
import { hostname } from '../include.js';
import { LabelCache } from '../label-cache.js';
import { lineHead } from '../line-head.js';

/** A JSON layout for one family of tools. */
export type JsonPreset = 'pino' | 'ecs' | 'logstash' | 'gcp';

/** A field that the target has a name of its own for. */
export interface Mapping {
  readonly field: string;
  readonly key: string;
  /** A value of another type stays under the field's own name. */
  readonly type: 'string' | 'number';
  /** So does a value that the target would reject. */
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
  /** Makes the function that writes the line as far as the fields. `keys` are JSON. */
  start(keys: PartKeys): (out: ByteBuilder, record: LogRecord, writer: ValueWriter) => void;
  /** `key` is that of `err`, with its separators. */
  error(out: ByteBuilder, writer: ValueWriter, error: unknown, key: string): void;
}

/** Something thrown that is no Error gets the shape of one, so that `err` has one type in an index. */
function err(out: ByteBuilder, writer: ValueWriter, error: unknown, key: string, withStack = true): void {
  out.text(key);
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

/** For a level that the target has no word for. */
const nameIfOther = (usual: string | undefined, levelName: string): string =>
  usual === levelName ? '' : `,"levelName":${quote(levelName)}`;

function writeMessage(out: ByteBuilder, { message }: LogRecord, writer: ValueWriter): void {
  if (takesPlainAccessMessage(writer, message)) out.quoted(message);
  else writer.writeString(out, message);
}

/** The start of a line that has `time`, then what `label` writes from the time's closing quote on, then the message. */
function timeFirst(key: string, label: (record: LogRecord) => string): ReturnType<Layout['start']> {
  const head = lineHead(isoClock(`{${key}:"`), label);
  return (out, record, writer) => {
    head(out, record);
    writeMessage(out, record, writer);
  };
}

export const DEFAULT_LAYOUT: Layout = {
  keys: { time: 'time', level: 'level', logger: 'logger', msg: 'msg', err: 'err' },
  reserved: [],
  start: ({ time, level, logger, msg }) =>
    timeFirst(
      time,
      ({ levelName, name }) => `",${level}:${quote(levelName)},${logger}:${quote(name)},${msg}:`,
    ),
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
  start(keys) {
    const host = quote(hostname());
    const levelOf = (level: number): number => (level < DEBUG ? level * 2 : level + 10);
    const levels = new LabelCache(({ level }) => `{${keys.level}:${levelOf(level)},${keys.time}:`);
    const pid = new Encoded(',"pid":');
    const labels = new LabelCache(({ level, levelName, name }) => {
      const other = nameIfOther(PINO_LEVELS[levelOf(level) / 10], levelName);
      return `,"hostname":${host},${keys.logger}:${quote(name)}${other},${keys.msg}:`;
    });
    return (out, record, writer) => {
      out.encoded(levels.get(record));
      out.number(printable(record.time));
      out.encoded(pid);
      out.number(record.pid | 0);
      out.encoded(labels.get(record));
      writeMessage(out, record, writer);
    };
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
  return writer.entry(',"code":', visible(String(code), secrecyOf('code')));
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
  start(keys) {
    const start = timeFirst(
      keys.time,
      ({ levelName }) => `",${keys.level}:${quote(levelName.toLowerCase())},${keys.msg}:`,
    );
    const names = new LabelCache(
      ({ name }) => `,"ecs.version":"8.11.0",${keys.logger}:${quote(name)},"process.pid":`,
    );
    return (out, record, writer) => {
      start(out, record, writer);
      out.encoded(names.get(record));
      out.number(record.pid | 0);
    };
  },
  error(out, writer, error, key) {
    if (!isError(error)) {
      out.text(`,"error":{"type":"${typeof error}"}`);
      return err(out, writer, error, key);
    }
    const parts = errorParts(error);
    const { type, message, stack, keys, cause, errors } = parts;
    out.text(
      `,"error":{"type":${writer.string(type)},"message":${writer.string(message)}${ecsCode(writer, parts)}`,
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
  start(keys) {
    const start = timeFirst(keys.time, () => `","@version":"1",${keys.msg}:`);
    const labels = new LabelCache(
      ({ name, levelName, level }) =>
        `,${keys.logger}:${quote(name)},${keys.level}:${quote(levelName)},"level_value":${level * 1000}`,
    );
    return (out, record, writer) => {
      start(out, record, writer);
      out.encoded(labels.get(record));
    };
  },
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
  start: (keys) =>
    timeFirst(keys.time, ({ level, levelName, name }) => {
      const severity = severityOf(level);
      return `",${keys.level}:"${severity}"${nameIfOther(severity, levelName)},${keys.logger}:${quote(name)},${keys.msg}:`;
    }),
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
  return (key) => {
    let at = 0;
    while (key.startsWith(MOVED, at)) at += MOVED.length;
    return at > 0 && keys.has(key.slice(at));
  };
}
