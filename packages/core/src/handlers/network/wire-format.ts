// What a SocketHandler sends by default and a log server reads: the JSON format, ending in `levelno` and `pid`.
// A record's `kind` and `details` go before those, under `dendrolog`, which an earlier release reads as a field.
import { jsonVariant } from '../../formatters/index.js';
import { parseJsonRecord } from '../../formatters/reader/index.js';
import { isPlainObject, put, SILENT } from '../../kernel/index.js';
import type { Fields, Formatter, LogRecord } from '../../kernel/index.js';
import { toData } from '../../render/index.js';

const MOVED_KEY = /^(?:fields\.)+(?:levelno|pid|dendrolog)$/;
const ENDING = /,"levelno":(\d{1,10}),"pid":(\d{1,10})}\s{0,8}$/;
const MAX_ENDING_LENGTH = 64;

export function wireFormatter(): Formatter {
  return jsonVariant({
    reserved: ['levelno', 'pid', 'dendrolog'],
    end: (record) => `${kindMember(record)},"levelno":${record.level},"pid":${record.pid}`,
  });
}

function kindMember({ kind, details }: LogRecord): string {
  return kind === undefined ? '' : `,"dendrolog":${JSON.stringify(toData({ kind, details }))}`;
}

function restoreKind(record: LogRecord): void {
  const { dendrolog: declared, ...fields } = record.fields;
  if (!isPlainObject(declared) || typeof declared.kind !== 'string') return;
  Object.assign(record, { fields, kind: declared.kind });
  if (isPlainObject(declared.details)) record.details = declared.details;
}

/** The record of a line in this format or any other of our JSON formats. */
export function parseWireLine(line: string): LogRecord | undefined {
  const ending = ENDING.exec(line.slice(-MAX_ENDING_LENGTH));
  if (ending === null) return parseJsonRecord(line);
  const record = parseJsonRecord(`${line.slice(0, -ending[0].length)}}`);
  if (record === undefined) return undefined;
  record.level = Math.min(Number(ending[1]), SILENT - 1);
  record.pid = Number(ending[2]);
  if (record.fields.dendrolog !== undefined) restoreKind(record);
  if (line.includes('"fields.')) record.fields = movedBack(record.fields);
  return record;
}

function movedBack(fields: Fields): Fields {
  const renamed = {};
  for (const [key, value] of Object.entries(fields))
    put(renamed, MOVED_KEY.test(key) ? key.replace('fields.', '') : key, value);
  return renamed;
}
