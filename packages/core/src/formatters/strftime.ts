// C's strftime in the C locale, plus Python's %f.
import { pad, perSecond, printable } from './clock.js';
import { syntaxError } from './pattern-syntax.js';
import type { TimeZone } from './time-zone.js';

/** One second. The UTC parts of `wall` are what a clock in the zone shows. */
interface Moment {
  wall: Date;
  time: number;
  offset: number;
  zone: TimeZone;
}

type Directive = (moment: Moment) => string;

const DAY_MS = 86_400_000;
const DAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
const MONTHS = 'January February March April May June July August September October November December'.split(
  ' ',
);
const SHORTHANDS: Record<string, string> = {
  c: '%a %b %e %H:%M:%S %Y',
  D: '%m/%d/%y',
  F: '%Y-%m-%d',
  h: '%b',
  r: '%I:%M:%S %p',
  R: '%H:%M',
  T: '%H:%M:%S',
  x: '%m/%d/%y',
  X: '%H:%M:%S',
};

const daysIntoYear = (date: Date): number =>
  Math.floor((date.getTime() - Date.UTC(date.getUTCFullYear(), 0, 1)) / DAY_MS);
const sinceMonday = (date: Date): number => (date.getUTCDay() + 6) % 7;
/** An ISO week belongs to the year of its Thursday. */
const thursdayOf = (date: Date): Date => new Date(date.getTime() + (3 - sinceMonday(date)) * DAY_MS);
const hour12 = (date: Date): number => date.getUTCHours() % 12 || 12;
const formatOffset = (offset: number, colon = ''): string =>
  (offset < 0 ? '-' : '+') +
  pad(Math.floor(Math.abs(offset) / 60)) +
  colon +
  pad(Math.floor(Math.abs(offset) % 60));

const DIRECTIVES: Record<string, Directive> = {
  a: ({ wall }) => DAYS[wall.getUTCDay()]!.slice(0, 3),
  A: ({ wall }) => DAYS[wall.getUTCDay()]!,
  b: ({ wall }) => MONTHS[wall.getUTCMonth()]!.slice(0, 3),
  B: ({ wall }) => MONTHS[wall.getUTCMonth()]!,
  C: ({ wall }) => pad(Math.floor(wall.getUTCFullYear() / 100)),
  d: ({ wall }) => pad(wall.getUTCDate()),
  e: ({ wall }) => String(wall.getUTCDate()).padStart(2),
  g: ({ wall }) => pad(thursdayOf(wall).getUTCFullYear() % 100),
  G: ({ wall }) => String(thursdayOf(wall).getUTCFullYear()),
  H: ({ wall }) => pad(wall.getUTCHours()),
  I: ({ wall }) => pad(hour12(wall)),
  j: ({ wall }) => pad(daysIntoYear(wall) + 1, 3),
  k: ({ wall }) => String(wall.getUTCHours()).padStart(2),
  l: ({ wall }) => String(hour12(wall)).padStart(2),
  m: ({ wall }) => pad(wall.getUTCMonth() + 1),
  M: ({ wall }) => pad(wall.getUTCMinutes()),
  n: () => '\n',
  p: ({ wall }) => (wall.getUTCHours() < 12 ? 'AM' : 'PM'),
  P: ({ wall }) => (wall.getUTCHours() < 12 ? 'am' : 'pm'),
  s: ({ time }) => String(time / 1000),
  S: ({ wall }) => pad(wall.getUTCSeconds()),
  t: () => '\t',
  u: ({ wall }) => String(sinceMonday(wall) + 1),
  U: ({ wall }) => pad(Math.floor((daysIntoYear(wall) + 7 - wall.getUTCDay()) / 7)),
  V: ({ wall }) => pad(Math.floor(daysIntoYear(thursdayOf(wall)) / 7) + 1),
  w: ({ wall }) => String(wall.getUTCDay()),
  W: ({ wall }) => pad(Math.floor((daysIntoYear(wall) + 7 - sinceMonday(wall)) / 7)),
  y: ({ wall }) => pad(wall.getUTCFullYear() % 100),
  Y: ({ wall }) => String(wall.getUTCFullYear()),
  z: ({ offset }) => formatOffset(offset),
  ':z': ({ offset }) => formatOffset(offset, ':'),
  Z: ({ zone, time, offset }) => zone.abbreviationAt(time) || formatOffset(offset).replace(/00$/, ''),
  '%': () => '%',
};

const FLAGS: Record<string, (text: string) => string> = {
  '': (text) => text,
  '-': (text) => text.replace(/^[0 ]+(?=.)/, ''),
  _: (text) => text.replace(/^0+(?=.)/, (zeros) => ' '.repeat(zeros.length)),
  0: (text) => text.replace(/^ /, '0'),
  '^': (text) => text.toUpperCase(),
};

/** A number stands for that many digits of the second's fraction. */
function parse(datefmt: string): (Directive | number)[] {
  return [...datefmt.matchAll(/[^%]+|%(?:([1-6]?)f|([-_0^]?)(:z|[^]?))/g)].flatMap((match) => {
    const [token, digits, flag = '', letter = ''] = match;
    if (token[0] !== '%') return () => token;
    if (digits !== undefined) return Number(digits || 6);
    if (SHORTHANDS[letter] !== undefined) return parse(SHORTHANDS[letter]);
    const directive = DIRECTIVES[letter];
    if (directive !== undefined) return (moment: Moment) => FLAGS[flag]!(directive(moment));
    const problem = `"${token}" is no date directive. Use ones such as %Y-%m-%d %H:%M:%S.%f, and %% for a percent sign.`;
    throw syntaxError('datefmt', datefmt, match.index, problem);
  });
}

/** Returns a function that formats epoch milliseconds. All but the fraction is worked out once a second. */
export function strftime(datefmt: string, zone: TimeZone): (time: number) => string {
  const pieces = parse(datefmt);
  const secondOf = perSecond((start) => {
    const offset = zone.offsetAt(start);
    const moment = { wall: new Date(start + offset * 60_000), time: start, offset, zone };
    return pieces.map((piece) => (typeof piece === 'number' ? piece : piece(moment)));
  });
  return (given) => {
    const time = printable(given);
    const { start, value: parts } = secondOf(time);
    let text = '';
    for (const part of parts)
      text += typeof part === 'string' ? part : pad(Math.floor((time - start) * 1000), 6).slice(0, part);
    return text;
  };
}
