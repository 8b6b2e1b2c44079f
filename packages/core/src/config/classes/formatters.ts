import {
  AccessFormatter,
  CSV_FORMATTER_OPTIONS,
  CsvFormatter,
  JSON_FORMATTER_OPTIONS,
  JsonFormatter,
  PATTERN_FORMATTER_OPTIONS,
  PatternFormatter,
  TEXT_FORMATTER_OPTIONS,
  TextFormatter,
} from '../../formatters/index.js';
import { messageOf, type Formatter } from '../../kernel/index.js';
import { flag, keysOf, oneOf, text, type Settings } from '../parsers.js';
import type { Place } from '../place.js';
import { converter } from '../python/keys.js';
import { configClass, type ConfigClass } from './class.js';

export const PATTERN_KEYS = keysOf(PATTERN_FORMATTER_OPTIONS, { format: text, fmt: text, validate: flag });

/** `adapt` rewrites the placeholders that only the Python class knows. */
export function patternFormatter(
  settings: Settings<typeof PATTERN_KEYS>,
  place: Place,
  adapt = (format: string) => format,
) {
  const { format, fmt, datefmt, style, defaults, timeZone } = settings;
  if (format !== undefined && fmt !== undefined) place.at('fmt').fail('"fmt" means "format". Keep one.');
  // Skip the format if the style is invalid: a correct format would be reported too.
  if (place.at('style').hasFailed) return undefined;
  const layout = adapt(format ?? fmt ?? '');
  const make = (key: string, ...args: ConstructorParameters<typeof PatternFormatter>) => {
    try {
      return new PatternFormatter(...args);
    } catch (error) {
      return place.at(key).fail(messageOf(error).replace(/^PatternFormatter: /, ''));
    }
  };
  // Try each option alone, so that every mistake is reported at its own key.
  const alone = [
    make(format === undefined ? 'fmt' : 'format', layout, { style }),
    datefmt === undefined || make('datefmt', undefined, { datefmt }),
    timeZone === undefined || make('timeZone', undefined, { timeZone }),
  ];
  return alone.every(Boolean)
    ? new PatternFormatter(layout, { datefmt, style, defaults, timeZone })
    : undefined;
}

const accessFormat = oneOf(['common', 'combined']);

/** The first is the class of a formatter that names none. */
export const FORMATTERS: ConfigClass<Formatter>[] = [
  configClass({
    names: ['PatternFormatter', 'logging.Formatter'],
    made: PatternFormatter,
    keys: PATTERN_KEYS,
    attributes: { converter },
    create: (settings, { place }) => patternFormatter(settings, place),
  }),
  configClass({
    names: ['TextFormatter'],
    made: TextFormatter,
    keys: keysOf(TEXT_FORMATTER_OPTIONS),
    create: (settings) => new TextFormatter(settings),
  }),
  configClass({
    names: ['JsonFormatter'],
    made: JsonFormatter,
    keys: keysOf(JSON_FORMATTER_OPTIONS),
    create: (settings) => new JsonFormatter(settings),
  }),
  configClass({
    names: ['CsvFormatter'],
    made: CsvFormatter,
    keys: keysOf(CSV_FORMATTER_OPTIONS),
    create: (settings) => new CsvFormatter(settings),
  }),
  configClass({
    names: ['AccessFormatter'],
    made: AccessFormatter,
    keys: { format: accessFormat },
    create: ({ format }) => new AccessFormatter(format),
  }),
];
