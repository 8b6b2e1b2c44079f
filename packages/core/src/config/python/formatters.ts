// The formatters of Python libraries, each made of one of ours.
import { JsonFormatter, TextFormatter } from '../../formatters/index.js';
import type { Formatter } from '../../kernel/index.js';
import { configClass, type ConfigClass } from '../classes/class.js';
import { patternFormatter, PATTERN_KEYS } from '../classes/formatters.js';
import { ignored, list, mapping, noEffect, parser, text } from '../parsers.js';
import { PythonJsonFormatter } from './json-logger.js';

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

/** python-json-logger also takes a list of names. */
const names = parser<string>({ type: 'list' }, (value, place) =>
  Array.isArray(value) ? list(text)(value, place)?.join() : text(value, place),
);

const renames = parser<Record<string, string>>({ type: 'object' }, (value, place) =>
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
  json_indent: noEffect('Each record is one line.'),
  datefmt: noEffect('The time is ISO 8601, in UTC.'),
  timestamp: noEffect('The time is under "time". To move it, use rename_fields: { asctime: timestamp }.'),
  reserved_attrs: noEffect('Every field is written. To leave one out, use a filter.'),
  json_ensure_ascii: noEffect('Lines are UTF-8.'),
  rename_fields_keep_missing: noEffect('A field that a record lacks is left out.'),
  exc_info_as_array: noEffect('An error is an object, whose stack is one string.'),
  ...ignored('style', 'validate', 'stack_info_as_array'),
};

const colors = noEffect('A pattern has no colour. For coloured lines, use formatter: text.');

export const PYTHON_FORMATTERS: ConfigClass<Formatter>[] = [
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
      log_colors: colors,
      secondary_log_colors: colors,
      force_color: colors,
      level_styles: colors,
      field_styles: colors,
      ...ignored('reset', 'stream', 'no_color'),
    },
    create(settings, { place }) {
      if ((settings.format ?? settings.fmt) === undefined) return new TextFormatter();
      return patternFormatter(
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
    keys: { ...PATTERN_KEYS, use_colors: colors },
    create: (settings, { place }) =>
      patternFormatter(
        settings,
        place,
        rewriter(settings.style, (name, field) => UVICORN_FIELDS.get(name)?.(field)),
      ),
  }),
];
