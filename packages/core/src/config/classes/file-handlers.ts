import { homedir } from 'node:os';
import { fileURLToPath } from 'node:url';
import {
  FILE_OPTIONS,
  FileHandler,
  ROTATING_OPTIONS,
  RotatingFileHandler,
  TIMED_ROTATING_OPTIONS,
  TimedRotatingFileHandler,
} from '../../handlers/index.js';
import { show, type HandlerLike } from '../../kernel/index.js';
import { ignored, keysOf, parser, refuse, text, type Settings } from '../parsers.js';
import type { Place } from '../place.js';
import { atTime, encoding, mode } from '../python/keys.js';
import { configClass, type ConfigClass, type CreateContext } from './class.js';

const filename = parser<string>({ type: 'string' }, (value, place) => {
  const name = value instanceof URL && value.protocol === 'file:' ? fileURLToPath(value) : text(value, place);
  if (name === undefined) return undefined;
  // "logs\today.log" in double quotes holds a tab.
  if (/[\0-\x1f]/.test(name))
    return place.fail(`${show(name)} has a control character. Write each backslash twice, or use /.`);
  return name.trim() === '' || name.endsWith('/') || name === '~'
    ? refuse(value, place, 'the name of a file, such as logs/app.log')
    : expandHome(name, place);
});

const HOME = /^(?:~|\$HOME|\$\{HOME\}|%USERPROFILE%|%HOME%)(?=[/\\])/;
/** What a shell would expand: another user's home, or a variable. */
const SHELL_SYNTAX = /^~[\w.-]+(?=[/\\])|\$\{?([A-Za-z_]\w+)\}?|%([A-Za-z_]\w+)%(?=[/\\])/;

/** Expands `~` and `$HOME`. Otherwise `~/a.log` would make a folder named `~`. */
function expandHome(name: string, place: Place): string {
  // A file's variables are already filled in, so a `${` that is left was escaped on purpose.
  const isEscaped = (part: string) => part.startsWith('${') && place.report.file !== undefined;
  const [start = ''] = HOME.exec(name) ?? [];
  const home = isEscaped(start) ? '' : start;
  const rest = name.slice(home.length);
  const [literal, unix, windows] = SHELL_SYNTAX.exec(rest) ?? [];
  if (literal !== undefined && !isEscaped(literal)) {
    const variable = unix ?? windows;
    const inConfig =
      place.report.file === undefined ? `Use process.env.${variable}.` : `Write \${${variable}}.`;
    place.warn(
      `${show(literal)} is not expanded, and becomes part of the path. ${variable ? inConfig : 'Write the whole path.'}`,
    );
  }
  return home === '' ? name : homedir() + rest;
}

const FILE_KEYS = { filename, mode, encoding, ...ignored('errors') };
export const ROTATING_KEYS = keysOf(ROTATING_OPTIONS, FILE_KEYS);

/** The arguments of a file handler's constructor. `delay` is always on, because the config opens all its files together. */
export function fileArguments<S extends Settings<typeof FILE_KEYS> & { delay?: boolean }>(
  settings: S,
  { file }: CreateContext,
) {
  const { filename: path, mode = 'a', delay = false, ...rest } = settings;
  return [path!, { ...rest, mode: file(path!, mode, delay), delay: true }] as const;
}

export const FILE_HANDLERS: ConfigClass<HandlerLike>[] = [
  configClass({
    names: ['FileHandler', 'logging.FileHandler', 'logging.handlers.WatchedFileHandler'],
    made: FileHandler,
    keys: keysOf(FILE_OPTIONS, FILE_KEYS),
    required: ['filename'],
    positional: ['filename', 'mode', 'encoding', 'delay', 'errors'],
    create: (settings, context) => new FileHandler(...fileArguments(settings, context)),
  }),
  configClass({
    names: ['RotatingFileHandler', 'logging.handlers.RotatingFileHandler'],
    made: RotatingFileHandler,
    keys: ROTATING_KEYS,
    required: ['filename'],
    positional: ['filename', 'mode', 'maxBytes', 'backupCount', 'encoding', 'delay', 'errors'],
    create: (settings, context) => new RotatingFileHandler(...fileArguments(settings, context)),
  }),
  configClass({
    names: ['TimedRotatingFileHandler', 'logging.handlers.TimedRotatingFileHandler'],
    made: TimedRotatingFileHandler,
    keys: keysOf(TIMED_ROTATING_OPTIONS, { ...FILE_KEYS, atTime }),
    required: ['filename'],
    positional: [
      'filename',
      'when',
      'interval',
      'backupCount',
      'encoding',
      'delay',
      'utc',
      'atTime',
      'errors',
    ],
    create: (settings, context) => new TimedRotatingFileHandler(...fileArguments(settings, context)),
  }),
];
