// Writes packages/core/schema.json from the classes that a config can name. Run `npm run schema` after changing an option.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { BUILT_IN } from '../packages/core/build/config/classes/lookup.js';
import { TOP_KEYS } from '../packages/core/build/config/plan.js';

const LEVELS = 'NOTSET TRACE DEBUG INFO WARNING WARN ERROR CRITICAL FATAL SILENT OFF'.split(' ');

/** What an editor shows beside a key. `Class.key` beats `key`. */
const DESCRIPTIONS = {
  formatters: 'How records are written, by name.',
  'top.filters': 'Which records go on, by name.',
  'top.handlers': 'Where records go, by name.',
  version: 'Always 1.',
  $schema: 'For editors: ./node_modules/@dendrolog/core/schema.json.',
  loggers: 'Loggers by dotted name. "" and root mean the root, and werkzeug means http.',
  root: 'The root logger. It is applied after loggers.',
  redaction:
    'More keys and paths to mask, and keys that the built-in words must not mask. It replaces what an earlier config added, and leaves what code has set.',
  levelRules:
    'Rules that lower the threshold for some loggers, requests or tasks, until a time. They replace those of an earlier config.',
  incremental:
    'Change only the level, propagate and disabled of loggers, and the levels of the running handlers, which are found by name.',
  disable_existing_loggers:
    "Disable the loggers that exist and are neither named nor below a named one, apart from the app's and http's. False unless given.",
  'logger.handlers': "Names from handlers. They replace the logger's own, even if this key is left out.",
  'logger.level': 'A name in any letter case, or a number. Without it the logger keeps its level.',
  'handler.level': 'Records below this level are not sent here.',
  filters: 'Names from filters.',
  formatter: 'A name from formatters, or else default or a name that LOG_FORMAT knows.',
  propagate: "Whether records go on to the ancestors' handlers.",
  disabled: 'Ignore calls on this logger.',
  descendants: 'On a logger, apply the filter to its whole subtree.',
  'PatternFormatter.format': 'A format in the given style, such as %(asctime)s %(levelname)s %(message)s.',
  fmt: 'The same as format.',
  datefmt: 'A strftime format for asctime.',
  defaults: 'Values for fields that a record lacks.',
  timeZone: 'An IANA name such as UTC. By default, local time.',
  'NameFilter.name': 'Pass the records of this logger and those below it.',
  message: 'The message contains this text.',
  exclude: 'Drop the records that match, instead of those that do not.',
  filename:
    'The log file. A relative path starts at the working directory, and ~/, $HOME/ or %USERPROFILE% at the home folder.',
  mode: 'a appends; w empties the file first.',
  delay: 'Open the file at the first record.',
  buffer: 'Write in batches.',
  encoding: 'Files are always UTF-8.',
  backupCount: 'How many old files to keep.',
  compress: 'Gzip old files.',
  target: 'The name of the handler that gets the records.',
  address:
    'A host and a port. A path such as /dev/log is refused, because Node has no Unix datagram sockets.',
  socktype: "Python's form of protocol, such as ext://socket.SOCK_STREAM.",
  validate: 'The format is checked even if this is false.',
  'StreamHandler.stream': 'ext://sys.stdout, or ext://sys.stderr, which is the default.',
  'TimedRotatingFileHandler.backupCount': 'How many old files to keep. 0, the default, keeps all.',
  'pythonjsonlogger.json.JsonFormatter.format':
    'The attributes that it names, such as lineno, are added under those names.',
  rename_fields:
    'Renames fields and attributes. asctime or timestamp, levelname, name, message and exc_info stand for time, level, logger, msg and err.',
  static_fields: 'Added to each record that has no field of that name.',
  use_gzip: 'The same as compress.',
  credentials: 'A user and a password.',
  'logging.handlers.SMTPHandler.secure':
    'Require STARTTLS, and verify the certificate. Without it, the password goes even to a server that has no STARTTLS.',
  respect_handler_level: "Skip the handlers whose level is above the record's own.",
};

/** What a class does in a config, where that is more than its options say. */
const CLASS_DESCRIPTIONS = {
  PatternFormatter: 'Under the key ".", converter: ext://time.gmtime is timeZone: UTC.',
  SocketHandler: 'It sends JSON lines, not pickles.',
  SyslogHandler: 'Under the key ".", ident is appName.',
  'pythonjsonlogger.json.JsonFormatter':
    'A JsonFormatter, so a line always has time, level, logger, msg, the fields and err.',
  'ecs_logging.StdlibFormatter': 'A JsonFormatter with the ecs preset.',
  'colorlog.ColoredFormatter': 'The same format with no colour, or a TextFormatter if there is no format.',
  'uvicorn.logging.DefaultFormatter':
    'The same format. levelprefix, client_addr, request_line and status_code are filled from the record.',
  'concurrent_log_handler.ConcurrentRotatingFileHandler': 'A RotatingFileHandler.',
  'logging.handlers.SMTPHandler':
    'It batches as an SmtpHandler does, but mails every level unless you give one.',
  'logging.handlers.HTTPHandler':
    "It sends one form for each record, in the background, with the masked fields and a Python record's attributes. msg is filled in, args is (), and the stack is in exc_text. With GET, values are cut to keep the URL below 8 KB.",
  'logging.handlers.QueueHandler':
    'It passes each record to its handlers at once. With none, dendrolog check reports the records that end there.',
};

const ref = (name) => ({ $ref: `#/definitions/${name}` });
const string = (pattern) => ({ type: 'string', pattern });
const either = (...forms) => ({ anyOf: [...forms, ref('later')] });
const section = (name) => ({ type: ['object', 'null'], additionalProperties: ref(name) });
const each = (entries, map) =>
  Object.fromEntries(Object.entries(entries).map(([key, value]) => [key, map(value, key)]));
const schemasOf = (keys, owner) =>
  each(keys, ({ option }, key) => OWN_FORMS[`${owner}.${key}`] ?? OWN_FORMS[key] ?? schemaOf(option));

const PAIR = either({ type: 'array', minItems: 2, maxItems: 2 });

/** The forms that only a config has, where an editor can be told more than their option says. */
const OWN_FORMS = {
  version: { enum: [1, '1'] },
  mode: either({ enum: ['a', 'w'] }, string('^[AaWw][Tt+]{0,2}$')),
  address: PAIR,
  credentials: PAIR,
  'StreamHandler.stream': { type: ['string', 'null'], examples: ['ext://sys.stdout', 'ext://sys.stderr'] },
  mailhost: { anyOf: [{ type: 'string' }, PAIR] },
};

/** The definition below that has each type's forms in a file. */
const DEFINITIONS = {
  string: 'text',
  boolean: 'flag',
  integer: 'count',
  number: 'number',
  bytes: 'size',
  level: 'level',
  list: 'names',
  object: 'object',
};

/** One of these words, in any letter case. */
function oneOf(words) {
  const anyCase = (word) =>
    word.replace(/[a-z]|\W/gi, (char) =>
      /\w/.test(char) ? `[${char.toUpperCase()}${char.toLowerCase()}]` : `[${char}]`,
    );
  return either({ enum: words }, string(`^(${words.map(anyCase).join('|')})$`));
}

/** The JSON Schema of an `Option`. A form that a file cannot hold, such as a RegExp, has a `test` and is left out. */
function schemaOf({ description, or, ...option } = { type: 'any' }) {
  const own = formOf(option);
  const other = or?.type === 'list' && !or.items ? { type: 'array' } : or && !or.test && schemaOf(or);
  return { description, ...(other ? { anyOf: [own, other] } : own) };
}

function formOf({ type, values, members, items }) {
  if (members)
    return either({ type: 'object', additionalProperties: false, properties: each(members, schemaOf) });
  if (items) return either({ type: 'array', items: schemaOf(items) }, { type: 'string' });
  if (values && type !== 'list') return oneOf(values);
  if (type === 'function')
    return { description: 'A function, so only for a config that is an object.', type: 'null' };
  return type === 'any' ? {} : ref(DEFINITIONS[type]);
}

function described(owner, properties) {
  return each(properties, (schema, key) => {
    const description = DESCRIPTIONS[`${owner}.${key}`] ?? DESCRIPTIONS[key];
    return description === undefined ? schema : { ...schema, description: schema.description ?? description };
  });
}

/** The definitions of a role and of its classes. `common` has the keys that every class of the role takes. */
function role(name, common) {
  const classes = BUILT_IN[name];
  const classKeys = (definition) => ({ class: ref(definition), '()': ref(definition) });
  const outer = each({ ...classKeys(name), '.': {}, ...common }, () => true);
  const definitions = {
    [`${name}Class`]: {
      description: 'A built-in class, or one given to registerClass.',
      type: 'string',
      examples: classes.map(({ names }) => names[0]),
    },
  };
  const allOf = classes.map(({ names, keys, required }, at) => {
    const [id] = names;
    definitions[`${id}Name`] = { enum: names };
    const needed = Object.keys(keys).filter((key) => keys[key].option?.required);
    definitions[id] = {
      description: CLASS_DESCRIPTIONS[id],
      type: 'object',
      additionalProperties: false,
      required: required ?? (needed.length > 0 ? needed : undefined),
      properties: { ...outer, ...described(id, schemasOf(keys, id)) },
    };
    // A formatter or filter that names no class is of the first one.
    const named = at === 0 && name !== 'handler' ? {} : { allOf: [ref('hasClass')] };
    // oxlint-disable-next-line unicorn/no-thenable -- JSON Schema's keyword
    return { if: { type: 'object', properties: classKeys(`${id}Name`), ...named }, then: ref(id) };
  });
  const properties = { ...classKeys(`${name}Class`), ...described(name, common) };
  return { ...definitions, [name]: { type: ['object', 'null'], properties, allOf } };
}

export const schema = {
  $schema: 'http://json-schema.org/draft-07/schema#',
  title: 'dendrolog logging config',
  description: "Python's dictConfig schema, as fileConfig and watchConfig read it.",
  type: 'object',
  required: ['version'],
  additionalProperties: false,
  patternProperties: { '^x-': { description: 'Values for cfg:// references and YAML anchors.' } },
  properties: described('top', {
    $schema: { type: 'string' },
    ...schemasOf(TOP_KEYS),
    formatters: section('formatter'),
    filters: section('filter'),
    handlers: section('handler'),
    loggers: section('logger'),
    root: ref('logger'),
  }),
  if: { required: ['incremental'] },
  else: { properties: { handlers: section('hasClass') } },
  definitions: {
    later: {
      description: 'No value, or one that is filled in when the file is read.',
      anyOf: [{ type: 'null' }, string('\\$\\{|^(cfg|ext)://')],
    },
    text: { type: ['string', 'number', 'null'] },
    object: either({ type: 'object' }),
    flag: {
      anyOf: [
        { type: 'boolean' },
        { type: 'integer', minimum: 0, maximum: 1 },
        ...oneOf(['true', 'false', 'yes', 'no', 'on', 'off', '1', '0']).anyOf.slice(1),
      ],
    },
    count: either({ type: 'integer', minimum: 0 }, string('^\\d[\\d_]*$')),
    number: either({ type: 'number', minimum: 0 }, string('^\\d+(\\.\\d+)?$')),
    size: {
      description: 'Bytes, or a size such as 10MB. 1KB is 1024 bytes.',
      ...either(
        { type: 'integer', minimum: 0 },
        string('^\\d[\\d_]*((\\.\\d+)? *[KkMmGgTt]([Ii]?[Bb])?| *[Bb])?$'),
      ),
    },
    names: { type: ['array', 'string', 'null'], items: { type: ['string', 'number'] } },
    level: {
      description: 'A level name in any letter case, or a number.',
      anyOf: [...oneOf(LEVELS).anyOf, ref('count')],
    },
    hasClass: { type: 'object', anyOf: [{ required: ['class'] }, { required: ['()'] }] },
    logger: {
      type: ['object', 'null'],
      additionalProperties: false,
      properties: described('logger', {
        level: ref('level'),
        handlers: ref('names'),
        filters: ref('names'),
        propagate: ref('flag'),
        disabled: ref('flag'),
        qualname: { description: 'Accepted, and has no effect.' },
      }),
    },
    ...role('formatter', {}),
    ...role('filter', { descendants: ref('flag') }),
    ...role('handler', { level: ref('level'), formatter: ref('text'), filters: ref('names') }),
  },
};

if (process.argv[1] === import.meta.filename) {
  const filepath = join(import.meta.dirname, '../packages/core/schema.json');
  writeFileSync(
    filepath,
    await format(JSON.stringify(schema), { ...(await resolveConfig(filepath)), filepath }),
  );
}
