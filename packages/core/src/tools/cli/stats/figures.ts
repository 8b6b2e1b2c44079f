// Numbers, times and log text in few columns.
import { localTime } from '../../../formatters/index.js';
import { escapeInline } from '../../../render/index.js';

const COMPACT = new Intl.NumberFormat('en-US', { notation: 'compact', maximumSignificantDigits: 3 });
const UNITS = [
  ['d', 86_400_000, 2],
  ['h', 3_600_000, 1],
  ['min', 60_000, 5],
  ['s', 1000, 1],
] as const;

export function whole(count: number): string {
  return Math.round(count).toLocaleString('en-US');
}

/** At most six characters. */
export function shortCount(count: number): string {
  return count < 99_999.5 ? whole(count) : COMPACT.format(count);
}

/** At most five characters, up to years: `0.4ms`, `120ms`, `1.5s`, `12min`. */
export function shortDuration(ms: number): string {
  const [unit, size] = UNITS.find(([, each, least]) => ms >= each * least - 0.5) ?? ['ms', 1];
  const amount = ms / size;
  return `${amount < 9.95 && unit !== 'min' ? Number(amount.toFixed(1)) : Math.min(Math.round(amount), 9999)}${unit}`;
}

/** `2026-12-24 09:30:00`, in local time. */
export function dayAndTime(time: number): string {
  return localTime(time).slice(0, 19);
}

/** Each character that a terminal may draw two columns wide counts as two, so this is never too low. */
export function widthOf(text: string): number {
  let width = 0;
  for (const character of text) width += character < '\u1100' || character === '…' ? 1 : 2;
  return width;
}

/** Log text as one harmless line of at most `width` columns. `kept` columns of its end survive a cut. */
export function fit(text: string, width = Infinity, kept = 0): string {
  const safe = escapeInline(text.replace(/[\t\r\n]+ */g, ' '));
  if (widthOf(safe) <= width) return safe;
  const end = take([...safe].reverse(), kept)
    .reverse()
    .join('');
  return `${take([...safe], width - 1 - widthOf(end)).join('')}…${end}`;
}

function take(characters: string[], width: number): string[] {
  return characters.filter((character) => (width -= widthOf(character)) >= 0);
}
