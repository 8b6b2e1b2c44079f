import { show } from '../kernel/index.js';

// No one locale knows the abbreviations of all zones.
const LOCALES = ['en-US', 'en-GB', 'en-IN', 'en-AU', 'en-ZA', 'en-CA'];

/** An IANA time zone, or the local one. */
export class TimeZone {
  readonly #name: string | undefined;
  readonly #offsets: Intl.DateTimeFormat | undefined;
  readonly #abbreviations = new Map<number, string>();

  constructor(name?: string) {
    this.#name = name;
    // Intl is slow to start, and local time needs none of it.
    if (name === undefined) return;
    try {
      this.#offsets = new Intl.DateTimeFormat('en-US', { timeZone: name, timeZoneName: 'longOffset' });
    } catch {
      throw new TypeError(
        `PatternFormatter: timeZone must be an IANA name such as "UTC" or "Europe/Berlin", not ${show(name)}.`,
      );
    }
  }

  /** Minutes east of UTC. */
  offsetAt(time: number): number {
    if (this.#offsets === undefined) return -new Date(time).getTimezoneOffset();
    const match = /GMT([^\d])(\d+):(\d+)/.exec(this.#offsets.format(time));
    return match === null ? 0 : (match[1] === '+' ? 1 : -1) * (Number(match[2]) * 60 + Number(match[3]));
  }

  /** Such as `EST`; empty if the zone has none. */
  abbreviationAt(time: number): string {
    const offset = this.offsetAt(time);
    let found = this.#abbreviations.get(offset);
    if (found !== undefined) return found;
    for (const locale of LOCALES) {
      const format = new Intl.DateTimeFormat(locale, { timeZone: this.#name, timeZoneName: 'short' });
      found = format.formatToParts(time).find(({ type }) => type === 'timeZoneName')?.value;
      if (found !== undefined && /^[A-Z]+$/.test(found)) break;
      found = undefined;
    }
    this.#abbreviations.set(offset, found ?? '');
    return found ?? '';
  }
}
