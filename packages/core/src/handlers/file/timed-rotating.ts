import { brand, check, validateOptions, type OptionTable } from '../../kernel/index.js';
import { HANDLER_OPTIONS, type HandlerOptions } from '../handler.js';
import { FILE_OPTIONS, FileHandler, type FileHandlerOptions } from './handler.js';
import { UNITS } from './periods.js';
import { TimeRotation } from './time-rotation.js';

const CENTURY_MS = 100 * 365 * 86_400_000;

/** The settings of a `TimedRotatingFileHandler`. */
export interface TimedRotatingFileHandlerOptions extends FileHandlerOptions {
  /** The unit, in any letter case. `W0` to `W6` rotate as Monday to Sunday ends. The default is `H`. */
  when?: 'S' | 'M' | 'H' | 'D' | 'midnight' | `W${0 | 1 | 2 | 3 | 4 | 5 | 6}` | (string & {}) | undefined;
  /** How many units one file covers. The default is 1. */
  interval?: number | undefined;
  /** How many old files to keep. 0, the default, keeps all. Only names of this unit's exact form are deleted. */
  backupCount?: number | undefined;
  /** Go by UTC instead of local time. */
  utc?: boolean | undefined;
  /** Gzip every backup but the newest, in the background. */
  compress?: boolean | undefined;
}

export const TIMED_ROTATING_OPTIONS: OptionTable<
  Omit<TimedRotatingFileHandlerOptions, keyof HandlerOptions>
> = {
  when: { type: 'any', values: [...UNITS.keys()].map((name) => name.replace('MIDNIGHT', 'midnight')) },
  interval: { type: 'integer', min: 1 },
  backupCount: { type: 'integer' },
  utc: { type: 'boolean' },
  compress: { type: 'boolean' },
  ...FILE_OPTIONS,
};

/**
 * Writes to a file, which becomes `app.log.2026-12-24` when its period is over. Several processes may share it.
 *
 * | `when` | Rotates | Backup |
 * | --- | --- | --- |
 * | `S` | each second | `app.log.2026-12-24_09-30-00` |
 * | `M` | each minute | `app.log.2026-12-24_09-30` |
 * | `H` | on the hour | `app.log.2026-12-24_09` |
 * | `D`, `midnight` | at midnight | `app.log.2026-12-24` |
 * | `W0` to `W6` | as Monday to Sunday ends | `app.log.2026-12-22`, the week's first day |
 *
 * Periods follow the calendar: `{ when: 'H', interval: 6 }` rotates at 0:00, 6:00, 12:00 and 18:00, whereas Python
 * counts from when the handler starts. A period with no lines has no file.
 *
 * @example
 * getLogger().addHandler(
 *   new TimedRotatingFileHandler('logs/app.log', { formatter: 'json', when: 'midnight', backupCount: 30 }),
 * );
 */
export class TimedRotatingFileHandler extends FileHandler {
  /** In capitals. */
  readonly when: string;
  readonly interval: number;
  readonly backupCount: number;
  readonly utc: boolean;
  readonly compress: boolean;

  constructor(path: string | URL, options: TimedRotatingFileHandlerOptions = {}) {
    const place = 'TimedRotatingFileHandler';
    validateOptions(options, { ...HANDLER_OPTIONS, ...TIMED_ROTATING_OPTIONS }, place);
    const {
      when = 'H',
      interval = 1,
      backupCount = 0,
      utc = false,
      compress = false,
      delay,
      ...rest
    } = options;
    const name = typeof when === 'string' ? when.trim().toUpperCase() : '';
    const unit = UNITS.get(name);
    check(unit !== undefined, `${place}: when`, when, 'S, M, H, D, midnight, or W0 (Monday) to W6');
    check(interval * unit.ms <= CENTURY_MS, `${place}: interval`, interval, 'at most 100 years');
    super(path, { ...rest, delay: true });
    this.when = name;
    this.interval = interval;
    this.backupCount = backupCount;
    this.utc = utc;
    this.compress = compress;
    this.rotateWith((file) => new TimeRotation(file, this), delay);
  }

  override describe(): string {
    const flags = (this.utc ? ' utc' : '') + (this.compress ? ' compress' : '');
    return `TimedRotatingFile '${this.path}' when='${this.when}' interval=${this.interval} backupCount=${this.backupCount}${flags}`;
  }
}
brand(TimedRotatingFileHandler, 'TimedRotatingFileHandler');
