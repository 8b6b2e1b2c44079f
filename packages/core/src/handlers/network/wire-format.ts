// What a SocketHandler sends by default and a log server reads: the JSON format, ending in `levelno` and `pid`.
// A record's `kind` and `details` go before those, under `dendrolog`, which an earlier release reads as a field.
import { JsonFormatter } from '../../formatters/index.js';
import { parseJsonRecord } from '../../formatters/reader/index.js';
import {
  isPlainObject,
  put,
  SILENT,
  versionOf,
  type Fields,
  type Formatter,
  type LogRecord,
} from '../../kernel/index.js';
import { toData } from '../../render/index.js';

const MAY_CLASH = /"(?:fields\.)*(?:levelno|pid|dendrolog)":/;
const OUR_KEY = /^(?:fields\.)*(?:levelno|pid|dendrolog)$/;
const ENDING = /,"levelno":(\d{1,10}),"pid":(\d{1,10})}\s{0,8}$/;
const MAX_ENDING_LENGTH = 64;

export function wireFormatter(): Formatter {
  const json = new JsonFormatter();
  return {
    format(record) {
      let line = json.format(record);
      if (MAY_CLASH.test(line)) {
        const fields = renameOurKeys(record.fields, (key) => `fields.${key}`);
        line = json.format(Object.assign(versionOf(record), { fields }));
      }
      return `${line.slice(0, -1)}${kindMember(record)},"levelno":${record.level},"pid":${record.pid}}`;
    },
  };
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
  if (line.includes('"fields.'))
    record.fields = renameOurKeys(record.fields, (key) => key.replace('fields.', ''));
  return record;
}

function renameOurKeys(fields: Fields, rename: (key: string) => string): Fields {
  const renamed = {};
  for (const [key, value] of Object.entries(fields))
    put(renamed, OUR_KEY.test(key) ? rename(key) : key, value);
  return renamed;
}
