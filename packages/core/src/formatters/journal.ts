import { asRecord, CRITICAL, ERROR, INFO, WARNING, type Formatter, type LogRecord } from '../kernel/index.js';
import { TextFormatter } from './text.js';

/** Under journald's default `LineMax` of 48 KiB, past which it splits a line and reads a new prefix from the rest. */
const MAX_LINE_BYTES = 48_000;
const PIECE = new RegExp(`.{1,${MAX_LINE_BYTES / 4}}`, 'gsu');

/** From 2, critical, to 7, debug. Syslog and the journal share the scale. */
export function syslogSeverity(level: number): number {
  if (level >= CRITICAL) return 2;
  if (level >= ERROR) return 3;
  if (level >= WARNING) return 4;
  return level > INFO ? 5 : level === INFO ? 6 : 7;
}

/** `<3>ERROR in shop: failed`. The journal adds the time, and makes an entry of each line, so each has the priority. */
export class JournalFormatter implements Formatter {
  readonly #text = new TextFormatter({ color: false });

  format(record: LogRecord): string {
    const prefix = `<${syslogSeverity(record.level)}>`;
    const lines = this.#text.format({ ...asRecord(record), time: NaN }).split('\n');
    const fitted = (line: string): string =>
      Buffer.byteLength(line) <= MAX_LINE_BYTES ? line : line.match(PIECE)!.join(`\n${prefix}  `);
    return lines.map((line) => prefix + fitted(line)).join('\n');
  }

  describe(): string {
    return 'Journal';
  }
}
