// The formats that have a name: those of LOG_FORMAT, and `default` for whichever the default handler uses.
import { JournalFormatter, JsonFormatter, PRESET_NAMES, TextFormatter } from '../formatters/index.js';
import type { JsonPreset } from '../formatters/index.js';
import { hooks, noticeOnce, sharedV1, show, type Formatter } from '../kernel/index.js';

/**
 * A format that `LOG_FORMAT` knows, or `'default'` for what the default handler would write to the same place.
 *
 * - `text` and `dev` are a `TextFormatter`, without and with `compact`.
 * - `journal` is text with no time, and journald's priority, such as `<3>`, before each line.
 * - `json` and the presets are a `JsonFormatter`.
 */
export type FormatName = 'default' | 'text' | 'dev' | 'journal' | 'json' | JsonPreset;

/** The names that `LOG_FORMAT` takes. */
export const FORMAT_NAMES: readonly string[] = ['text', 'json', ...PRESET_NAMES, 'dev', 'journal'];

function createFormatter(name: string): Formatter {
  if (name === 'text' || name === 'dev') return new TextFormatter({ compact: name === 'dev' });
  if (name === 'journal') return new JournalFormatter();
  return new JsonFormatter({ preset: name === 'json' ? undefined : (name as JsonPreset) });
}

/** Undefined if the name is none. Letter case does not matter, as in `LOG_FORMAT`. */
export function formatterNamed(given: string): Formatter | undefined {
  const name = given.trim().toLowerCase();
  if (name === 'default') return AS_DEFAULT;
  return FORMAT_NAMES.includes(name) ? createFormatter(name) : undefined;
}

const environment = sharedV1('format', () => ({
  formatter: undefined as Formatter | undefined,
  /** What the default handler uses on a terminal instead, if no format was asked for. */
  onTerminal: undefined as Formatter | undefined,
}));

/** The formatter that `LOG_FORMAT` and `NODE_ENV` ask for, for a stream or else for a file. */
export function environmentFormatter(stream?: object): Formatter {
  const usual = environment.formatter ?? readFormat();
  const { onTerminal } = environment;
  return onTerminal !== undefined && (stream as { isTTY?: boolean } | undefined)?.isTTY ? onTerminal : usual;
}

/** Reads `LOG_FORMAT` and `NODE_ENV` afresh. */
export function readFormat(): Formatter {
  const given = process.env.LOG_FORMAT ?? '';
  const asked = given.trim().toLowerCase();
  const usual = process.env.NODE_ENV === 'production' ? 'json' : 'text';
  const format = FORMAT_NAMES.includes(asked) ? asked : usual;
  environment.formatter = createFormatter(format);
  environment.onTerminal = asked === '' && format === 'text' ? createFormatter('dev') : undefined;
  if (asked !== '' && asked !== format) {
    noticeOnce(
      `LOG_FORMAT is ${show(given)}, which is no format, so ${usual} is used. Use one of: ${FORMAT_NAMES.join(', ')}.`,
    );
  }
  return environment.formatter;
}

export function forgetFormat(): void {
  environment.formatter = undefined;
}

/** What `'default'` means now: a formatter that was given to the default handler, or else the environment's. */
export function defaultFormatter(stream?: object): Formatter {
  const { formatter } = hooks.defaultHandler;
  const isChosen = formatter !== environment.formatter && formatter !== environment.onTerminal;
  return isChosen && formatter !== undefined ? formatter : environmentFormatter(stream);
}

/** Stands for `'default'`. A `Handler` swaps it for the real formatter at each use, so the order of set-up cannot matter. */
export const AS_DEFAULT: Formatter = { format: (record, color) => defaultFormatter().format(record, color) };
