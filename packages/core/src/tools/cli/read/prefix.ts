// What process managers and system logs put in front of a program's lines.
import { toEpochMs } from '../../../formatters/reader/index.js';

// Only these shapes count, each with exactly one space after it. Anything looser would take JSON in a text line's
// message, or on one of its indented later lines, for a record.
const PM2 = String.raw`\d+\|[^\s|][^|]{0,127}\| `;
const COMPOSE = String.raw`[\w.-]{1,128} +\| `;
const KUBECTL = String.raw`\[pod/[^\s\]]{1,512}\] `;
const TIME = String.raw`\d{4}-\d\d-\d\d[T ]\d\d:\d\d(?::\d\d(?:[.:]\d+)?)?(?:Z| ?[+-]\d\d:?\d\d)?`;

const RFC_3339 = String.raw`\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d+)?(?:Z|[+-]\d\d:?\d\d)`;
const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
// journalctl writes the month in the user's language.
const BSD_TIME = String.raw`[^\s\d]{3,6} [ \d]?\d \d\d:\d\d:\d\d(?:\.\d+)?`;
// journalctl's `short-full`, `short-unix` and `short-monotonic`.
const OTHER_TIMES = String.raw`\w{3} \d{4}-\d\d-\d\d \d\d:\d\d:\d\d [\w+-]{3,5}|\d{10}\.\d{6}|\[ {0,8}\d+\.\d{6}]`;
// A level where the host would be is the mark of a text line.
const HOST = String.raw`(?!(?:TRACE|DEBUG|INFO|WARN|WARNING|ERROR|CRITICAL|FATAL) )[\w.:-]{1,255} `;
const TAG = String.raw`[\w.@/()-]{1,128}(?:\[[\w.-]{1,64}])?: `;
const STRUCTURED_DATA = String.raw`(?:-|(?:\[(?:[^\]\\]|\\.)*])+)`;

/** The first group of each is its time. */
const PREFIXES = [
  `(?:${PM2}|${COMPOSE}|${KUBECTL})?(?:(${TIME}):? (?:std(?:out|err) F )?)?`,
  // RFC 3164, rsyslog's files, journalctl and Heroku.
  `(?:<\\d{1,3}>)?(${RFC_3339}|${BSD_TIME}|${OTHER_TIMES}) (?:${HOST})?${TAG}`,
  // RFC 5424. rsyslog leaves the space after a tag in the message.
  `<\\d{1,3}>1 (${RFC_3339}|-)(?: \\S{1,255}){4} ${STRUCTURED_DATA} {1,2}\ufeff?`,
].map((pattern) => new RegExp(`^${pattern}$`));

const MAX_LENGTH = 1024;
const COLOR_CODE = /\x1b\[[\d;]*m/g;
const DAY_MS = 86_400_000;

export interface Prefix {
  /** Without colour codes. */
  text: string;
  /** Where the JSON starts in the line. */
  end: number;
  /** Read only for a record that has no time of its own. */
  time: string | undefined;
}

/** The prefix that a platform gave to a line of JSON, if this is one. */
export function findPrefix(line: string): Prefix | undefined {
  const end = line.indexOf('{');
  if (end <= 0 || end > MAX_LENGTH) return undefined;
  const text = line.slice(0, end).replace(COLOR_CODE, '');
  for (const pattern of PREFIXES) {
    const match = pattern.exec(text);
    if (match !== null) return { text, end, time: match[1] };
  }
  return undefined;
}

/** The time in a prefix or a wrapper, or NaN. */
export function parsePlatformTime(time = ''): number {
  const [first = '', day = '', clock = '', zone] = time.split(/ +/);
  if (zone !== undefined) return toEpochMs(`${day}T${clock}${zone === 'UTC' ? 'Z' : ''}`);
  const month = MONTHS.indexOf(first) + 1;
  if (month === 0) return toEpochMs(time);
  // Syslog's time is local and has no year, so it is the last such time.
  const inYear = (year: number): number =>
    toEpochMs(`${year}-${String(month).padStart(2, '0')}-${day.padStart(2, '0')}T${clock}`);
  const year = new Date().getFullYear();
  return inYear(year) <= Date.now() + DAY_MS ? inYear(year) : inYear(year - 1);
}
