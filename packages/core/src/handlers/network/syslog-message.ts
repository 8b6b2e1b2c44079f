// A record as an RFC 5424 message.
import { isoTime, syslogSeverity } from '../../formatters/index.js';
import { didYouMean, show, state, type Fields, type LogRecord } from '../../kernel/index.js';
import { escapeInline, toData, visibleFields } from '../../render/index.js';

/** In the order of their numbers. */
const FACILITIES = `kern user mail daemon auth syslog lpr news uucp cron authpriv ftp ntp security console
  solaris-cron local0 local1 local2 local3 local4 local5 local6 local7`.split(/\s+/);
const CUT_MARK = '… [cut]';

/** The number of a facility, given as that or as a name such as `local0` or `LOG_LOCAL0`. */
export function toFacility(facility: unknown, place: string): number {
  const name = String(facility).trim().toLowerCase().replace(/^log_/, '');
  const number = FACILITIES.indexOf(/^\d+$/.test(name) ? FACILITIES[Number(name)]! : name);
  if (number >= 0) return number;
  throw new TypeError(
    `${place}: ${show(facility)} is not a facility.${didYouMean(name, FACILITIES)} ` +
      `Use a number from 0 to 23, or one of: ${FACILITIES.join(', ')}.`,
  );
}

export interface SyslogSettings {
  facility: number;
  hostname: string;
  appName: string | undefined;
  structuredDataId: string | undefined;
  maxMessageBytes: number;
}

/** `text` is the formatted record. The logger's name is the MSGID. */
export function syslogMessage(record: LogRecord, text: string, settings: SyslogSettings): string {
  const { facility, hostname, appName, structuredDataId, maxMessageBytes } = settings;
  const header =
    `<${facility * 8 + syslogSeverity(record.level)}>1 ${isoTime(record.time)} ${word(hostname, 255)} ` +
    `${word(appName ?? state.app?.name ?? 'node', 48)} ${record.pid} ${word(record.name, 32)}`;
  // Half of the budget, so that the fields cannot crowd out the message.
  const budget = (maxMessageBytes - header.length) / 2;
  const data = structuredDataId === undefined ? '-' : structuredData(structuredDataId, record.fields, budget);
  return cutToBytes(text === '' ? `${header} ${data}` : `${header} ${data} ${text}`, maxMessageBytes);
}

/** A part of the header: visible ASCII, never empty. */
function word(text: string, maxLength: number): string {
  return text.slice(0, maxLength).replace(/[^!-~]/g, '_') || '-';
}

/** One element with a parameter for each field that fits whole: a cut inside it would spoil the message. */
function structuredData(id: string, fields: Fields, budget: number): string {
  let element = `[${id}`;
  budget -= element.length + 1;
  for (const [key, value] of Object.entries(toData(visibleFields(fields)) as Fields)) {
    const text = escapeInline(typeof value === 'string' ? value : JSON.stringify(value));
    const parameter = ` ${word(key, 32).replace(/[="\]]/g, '_')}="${text.replace(/["\\\]]/g, '\\$&')}"`;
    const bytes = Buffer.byteLength(parameter);
    if (bytes > budget) continue;
    element += parameter;
    budget -= bytes;
  }
  return `${element}]`;
}

function cutToBytes(text: string, maxBytes: number): string {
  if (text.length * 3 <= maxBytes || Buffer.byteLength(text) <= maxBytes) return text;
  const kept = Buffer.allocUnsafe(maxBytes - Buffer.byteLength(CUT_MARK));
  // `write` leaves out a character that does not fit whole.
  return kept.toString('utf8', 0, kept.write(text)) + CUT_MARK;
}
