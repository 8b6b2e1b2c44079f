// The `dev` format: `09:30:04.310 INFO     k3f9a1zq-1 shop: looking up id=7`.
import type { LogRecord } from '../kernel/index.js';
import { escapeInline } from '../render/index.js';
import { impliedKeys, union } from './access-message.js';
import { fieldGetter } from './attributes.js';
import { localTime } from './clock.js';
import { DIM, idColor, levelColor, noPaint, paint, paintErrors } from './color.js';
import { foldFrames } from './frames.js';
import { fieldValue, TextWriter } from './text-parts.js';

const LEVEL_WIDTH = 'CRITICAL'.length;
const LOOPBACK = /^(?:(?:::ffff:)?127\.0\.0\.1|::1) /;
// A request's trace is named once, on its access line.
const OMITTED = new Set(['requestId', 'traceId', 'spanId']);
const OMITTED_FROM_ACCESS = new Set(['requestId', 'spanId']);

const requestIdOf = fieldGetter('requestId');

/** `included` is the text of what `include` adds. */
export function compactLine(record: LogRecord, color: boolean, included: string): string {
  const style = color ? paint : noPaint;
  const writer = new TextWriter();
  const isAccess = record.kind === 'access';
  const requestId = requestIdOf(record);
  const hasId = typeof requestId === 'string' || typeof requestId === 'number';
  const id = hasId ? fieldValue(writer, requestId) : '';
  const level = escapeInline(record.levelName);
  const message = writer.message(isAccess ? record.message.replace(LOOPBACK, '') : record.message);
  const implied = impliedKeys(record);
  const omit = hasId ? union(isAccess ? OMITTED_FROM_ACCESS : OMITTED, implied) : implied;
  const fields = writer.fields(record, omit) + included;
  const errors = foldFrames(writer.errors(record.error));
  const parts = [
    Number.isNaN(record.time) ? '' : style(DIM, localTime(record.time).slice(11).replace(',', '.')),
    style(levelColor(record.level), level) + ' '.repeat(Math.max(LEVEL_WIDTH - level.length, 0)),
    style(idColor(id), id),
    isAccess && record.name === 'http.access' ? '' : style(DIM, `${escapeInline(record.name)}:`),
    message,
    style(DIM, fields.slice(1)),
  ];
  return parts.filter((part) => part !== '').join(' ') + (color ? paintErrors(errors) : errors);
}
