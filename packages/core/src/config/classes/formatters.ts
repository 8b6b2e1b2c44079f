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
import {
  flag,
  ignored,
  list,
  mapping,
  noEffect,
  oneOf,
  parser,
  ref,
  text,
  type Parser,
  type Settings,
} from '../parsers.js';
import type { Place } from '../place.js';
import { PythonJsonFormatter } from '../python/json-logger.js';
import { configClass, keysOf, type ConfigClass } from './class.js';

const PATTERN_KEYS = keysOf(PATTERN_FORMATTER_OPTIONS, { format: text, fmt: text, validate: flag });

/** `adapt` rewrites the placeholders that only the Python class knows. */
function pattern(settings: Settings<typeof PATTERN_KEYS>, place: Place, adapt = (format: string) => format) {
  const { format, fmt, datefmt, style, defaults, timeZone } = settings;
  if (format !== undefined && fmt !== undefined) place.at('fmt').fail('"fmt" means "format". Keep one.');
  // Against a style that was refused, a sound format would look wrong.
  if (place.at('style').hasFailed) return undefined;
  const layout = adapt(format ?? fmt ?? '');
  const make = (key: string, ...args: ConstructorParameters<typeof PatternFormatter>) => {
    try {
      return new PatternFormatter(...args);
    } catch (error) {
      return place.at(key).fail(messageOf(error).replace(/^PatternFormatter: /, ''));
    }
  };
  // One at a time, so that each mistake is reported, and at its own key.
  const alone = [
    make(format === undefined ? 'fmt' : 'format', layout, { style }),
    datefmt === undefined || make('datefmt', undefined, { datefmt }),
    timeZone === undefined || make('timeZone', undefined, { timeZone }),
  ];
  return alone.every(Boolean)
    ? new PatternFormatter(layout, { datefmt, style, defaults, timeZone })
    : undefined;
}

/** Replaces each placeholder of the format's style for which `replacement` gives text. */
function rewriter(
  style: string | undefined,
  replacement: (name: string, field: (name: string) => string) => string | undefined,
) {
  const [placeholder, field] =
    style === '{'
      ? [/\{\{|\{(\w+)(?:[!:][^{}]*)?\}/g, (name: string) => `{${name}}`]
      : style === '$'
        ? [/\$\$|\$\{?(\w+)\}?/g, (name: string) => `\${${name}}`]
        : [/%%|%\((\w+)\)[-#+ \d.]*[a-z]/g, (name: string) => `%(${name})s`];
  return (format: string) =>
    format.replace(placeholder, (whole, name = '') => replacement(name, field) ?? whole);
}

const COLORLOG_CODE =
  /^(?:reset|bold|thin|(?:\w+_)?log_color|(?:(?:fg|bg|bold|thin|light)_){0,3}(?:black|red|green|yellow|blue|purple|cyan|white)|[fb]g_\d+)$/;

const UVICORN_FIELDS = new Map<string, (field: (name: string) => string) => string>([
  ['levelprefix', (field) => `${field('levelname')}:`],
  ['client_addr', (field) => field('remoteAddress')],
  ['request_line', (field) => `${field('method')} ${field('url')}`],
  ['status_code', (field) => field('status')],
]);

const accessFormat = oneOf(['common', 'combined']);

/** python-json-logger also takes a list of names. */
const names = parser<string>(ref('names'), (value, place) =>
  Array.isArray(value) ? list(text)(value, place)?.join() : text(value, place),
);

const renames = parser<Record<string, string>>(ref('object'), (value, place) =>
  Object.fromEntries(
    Object.entries(mapping(value, place) ?? {}).map(([from, to]) => [from, text(to, place.at(from)) ?? from]),
  ),
);

const PYTHON_JSON_KEYS = {
  format: names,
  fmt: names,
  rename_fields: renames,
  static_fields: mapping,
  defaults: mapping,
  prefix: noEffect('Each line is one JSON object.'),
  ...ignored('datefmt', 'style', 'validate', 'timestamp', 'reserved_attrs', 'json_ensure_ascii'),
  ...ignored('rename_fields_keep_missing', 'exc_info_as_array', 'stack_info_as_array', 'json_indent'),
};

/** Python's way to have a format's times in UTC. */
const converter: Parser<{ timeZone?: string }> = (value, place) => {
  const name = oneOf(['gmtime', 'localtime'])(value, place);
  return name === 'gmtime' ? { timeZone: 'UTC' } : undefined;
};

/** The first is the class of a formatter that names none. */
export const FORMATTERS: ConfigClass<Formatter>[] = [
  configClass({
    names: ['PatternFormatter', 'logging.Formatter'],
    made: PatternFormatter,
    keys: PATTERN_KEYS,
    attributes: { converter },
    create: (settings, { place }) => pattern(settings, place),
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
  configClass({
    names: [
      'pythonjsonlogger.json.JsonFormatter',
      'pythonjsonlogger.jsonlogger.JsonFormatter',
      'pythonjsonlogger.orjson.OrjsonFormatter',
      'pythonjsonlogger.msgspec.MsgspecFormatter',
      'json_log_formatter.JSONFormatter',
      'json_log_formatter.VerboseJSONFormatter',
    ],
    keys: PYTHON_JSON_KEYS,
    create({ format, fmt, rename_fields, static_fields, defaults }) {
      const fields = { ...defaults, ...static_fields };
      return new PythonJsonFormatter({ format: format ?? fmt ?? '', renames: rename_fields ?? {}, fields });
    },
  }),
  configClass({
    names: ['ecs_logging.StdlibFormatter'],
    keys: ignored('format', 'fmt', 'datefmt', 'style', 'validate'),
    create: () => new JsonFormatter({ preset: 'ecs' }),
  }),
  configClass({
    names: [
      'colorlog.ColoredFormatter',
      'colorlog.formatter.ColoredFormatter',
      'colorlog.TTYColoredFormatter',
      'coloredlogs.ColoredFormatter',
    ],
    keys: {
      ...PATTERN_KEYS,
      ...ignored('log_colors', 'secondary_log_colors', 'reset', 'stream', 'no_color', 'force_color'),
      ...ignored('level_styles', 'field_styles'),
    },
    create(settings, { place }) {
      if ((settings.format ?? settings.fmt) === undefined) return new TextFormatter();
      return pattern(
        settings,
        place,
        rewriter(settings.style, (name) => (COLORLOG_CODE.test(name) ? '' : undefined)),
      );
    },
  }),
  configClass({
    names: [
      'uvicorn.logging.DefaultFormatter',
      'uvicorn.logging.AccessFormatter',
      'uvicorn.logging.ColourizedFormatter',
    ],
    keys: { ...PATTERN_KEYS, ...ignored('use_colors') },
    create: (settings, { place }) =>
      pattern(
        settings,
        place,
        rewriter(settings.style, (name, field) => UVICORN_FIELDS.get(name)?.(field)),
      ),
  }),
];
