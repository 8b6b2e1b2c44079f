// The values of --since, --until and --new-since.
import { show } from '../../../kernel/index.js';
import { UsageError } from '../command.js';

const UNITS: Record<string, number> = {
  ms: 1,
  s: 1000,
  m: 60_000,
  h: 3_600_000,
  d: 86_400_000,
  w: 604_800_000,
};
const AGE_PART = /(\d+(?:\.\d+)?) ?(ms|[smhdw])/giy;
const DATE = /^(\d{4})-(\d\d)-(\d\d)(?:[T ]|$)/i;
const TIME = /^(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)? ?(Z|[+-]\d\d(?::?\d\d)?)?$/i;

/** Epoch milliseconds. A time with no zone is local, as in the output, and one with no date is today's. */
export function parseTimeOption(option: string, given: string, now: number): number {
  const text = given.trim();
  const fail = (cause: string): never => {
    throw new UsageError(
      `${option}: ${show(given)} ${cause}. Give a time such as 2026-12-24T09:30 or 09:30, ` +
        'or an age in s, m, h, d or w, such as 15m.',
    );
  };
  if (text !== '' && text.replace(AGE_PART, '') === '') {
    const parts = [...text.matchAll(AGE_PART)];
    return parts.reduce((time, [, count, unit]) => time - Number(count) * UNITS[unit!.toLowerCase()]!, now);
  }
  if (/^\d{13}$/.test(text)) return Number(text);
  if (/^[\d.]+$/.test(text)) fail('has no unit');
  const date = DATE.exec(text);
  const time =
    TIME.exec(date === null ? text : text.slice(date[0].length) || '0:00') ?? fail('is not a time');
  const today = new Date(now);
  const [year = 0, month = 0, day = 0] = date?.slice(1).map(Number) ?? [
    today.getFullYear(),
    today.getMonth() + 1,
    today.getDate(),
  ];
  const [hour = 0, minute = 0, second = 0] = time.slice(1, 4).map((digits = '0') => Number(digits));
  if (new Date(Date.UTC(year, month - 1, day)).getUTCMonth() !== month - 1)
    fail('is a day that does not exist');
  if (hour > 23 || minute > 59 || second > 59) fail('is a time of day that does not exist');
  const parts = [
    year,
    month - 1,
    day,
    hour,
    minute,
    second,
    Number((time[4] ?? '').padEnd(3, '0').slice(0, 3)),
  ] as const;
  return time[5] === undefined ? new Date(...parts).getTime() : Date.UTC(...parts) - offsetMs(time[5]);
}

function offsetMs(zone: string): number {
  const digits = zone.replace(/\D/g, '');
  return (zone[0] === '-' ? -1 : 1) * (Number(digits.slice(0, 2)) * 60 + Number(digits.slice(2))) * 60_000;
}
