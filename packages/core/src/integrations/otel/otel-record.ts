// A record in OpenTelemetry's log data model.
import { TextFormatter } from '../../formatters/index.js';
import { DEBUG, makeRecord, TRACE, traceContextOf } from '../../kernel/index.js';
import type { Fields, LogRecord, TraceContext } from '../../kernel/index.js';
import { sanitize, snapshot } from '../../render/index.js';

export interface OtelRecord {
  timestamp: Date;
  severityNumber: number;
  severityText: string;
  body: string;
  attributes: Fields;
  context: TraceContext;
}

/** `body` is the formatted record, if the handler has a formatter. All else is masked and within the limits. */
export function toOtelRecord(record: LogRecord, body: string | undefined): OtelRecord {
  const safe = snapshot(record);
  const own = { ...exceptionAttributes(record.error, safe.error), ...siteAttributes(record) };
  // A snapshot's errors are still Errors, and an attribute must be plain data.
  const fields = sanitize(safe.fields);
  return {
    // The SDK may read a plain number as a time since the process began.
    timestamp: new Date(record.time),
    severityNumber: severityOf(record.level),
    severityText: record.levelName,
    body: body ?? safe.message,
    // Ours come first, because the SDK drops attributes past its limit, and last, so that no field replaces them.
    attributes: { ...own, ...fields, ...own },
    context: traceContextOf(record.fields),
  };
}

/** Each of our levels opens a range of four severities; a level between two of ours falls inside the range. */
function severityOf(level: number): number {
  if (level < DEBUG) return Math.max(level - TRACE, 1);
  return Math.min(1 + Math.floor((level * 4) / 10), 24);
}

const text = new TextFormatter();

function exceptionAttributes(thrown: unknown, error: unknown): Fields {
  if (thrown === undefined) return {};
  if (!(error instanceof Error)) {
    const message = typeof error === 'string' ? error : JSON.stringify(error);
    return { 'exception.type': typeof thrown, 'exception.message': message };
  }
  // As the text format shows it, with causes and own properties, less the line above it and the indent.
  const [, ...lines] = text.format(makeRecord({ error }), false).split('\n');
  return {
    'exception.type': error.name,
    'exception.message': error.message,
    'exception.stacktrace': lines.map((line) => line.replace(/^ {2}/, '')).join('\n'),
  };
}

function siteAttributes({ site }: LogRecord): Fields {
  if (site === undefined) return {};
  return { 'code.file.path': site.file, 'code.line.number': site.line, 'code.function.name': site.function };
}
