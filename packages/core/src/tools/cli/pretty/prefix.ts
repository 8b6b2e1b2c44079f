// What process managers put in front of a program's lines.
import { toEpochMs } from '../../../formatters/reader/index.js';

// Only these shapes count, each with exactly one space after it. Anything looser would take JSON in a text line's
// message, or on one of its indented later lines, for a record.
const PM2 = String.raw`\d+\|[^\s|][^|]{0,127}\| `;
const COMPOSE = String.raw`[\w.-]{1,128} +\| `;
const KUBECTL = String.raw`\[pod/[^\s\]]{1,512}\] `;
const TIME = String.raw`\d{4}-\d\d-\d\d[T ]\d\d:\d\d(?::\d\d(?:[.:]\d+)?)?(?:Z| ?[+-]\d\d:?\d\d)?`;
const PREFIX = new RegExp(`^(?:${PM2}|${COMPOSE}|${KUBECTL})?(?:(${TIME}):? (?:std(?:out|err) F )?)?$`);

const MAX_LENGTH = 1024;
const COLOR_CODE = /\x1b\[[\d;]*m/g;

export interface Prefix {
  /** Without colour codes. */
  text: string;
  /** Where the JSON starts in the line. */
  end: number;
  /** NaN if the prefix has none. */
  time: number;
}

/** The prefix that pm2, docker compose or kubectl gave to a line of JSON, if this is one. */
export function findPrefix(line: string): Prefix | undefined {
  const end = line.indexOf('{');
  if (end <= 0 || end > MAX_LENGTH) return undefined;
  const text = line.slice(0, end).replace(COLOR_CODE, '');
  const match = PREFIX.exec(text);
  return match === null ? undefined : { text, end, time: toEpochMs(match[1]) };
}
