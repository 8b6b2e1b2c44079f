// The handlers that nobody has to set up, and the way to stderr that goes past the tree.
import {
  JsonFormatter,
  PRESET_NAMES,
  TextFormatter,
  type JsonFormatterOptions,
} from '../formatters/index.js';
import {
  noticeOnce,
  NOTSET,
  sharedV1,
  show,
  WARNING,
  type Formatter,
  type LogRecord,
} from '../kernel/index.js';
import { showsColor, writeTo } from './stdio.js';
import { StreamHandler } from './stream.js';

const environment = sharedV1('format', () => ({
  formatter: undefined as Formatter | undefined,
  /** What the default handler uses on a terminal instead, if no format was asked for. */
  onTerminal: undefined as Formatter | undefined,
}));

/** The formatter that `LOG_FORMAT` and `NODE_ENV` ask for. */
function environmentFormatter(): Formatter {
  return environment.formatter ?? readFormat();
}

/** Reads `LOG_FORMAT` and `NODE_ENV` afresh. */
export function readFormat(): Formatter {
  const given = process.env.LOG_FORMAT ?? '';
  const known = ['text', 'json', ...PRESET_NAMES, 'dev'];
  const asked = given.trim().toLowerCase();
  const usual = process.env.NODE_ENV === 'production' ? 'json' : 'text';
  const format = known.includes(asked) ? asked : usual;
  const preset = format === 'json' ? undefined : (format as JsonFormatterOptions['preset']);
  environment.formatter =
    format === 'text' || format === 'dev'
      ? new TextFormatter({ compact: format === 'dev' })
      : new JsonFormatter({ preset });
  environment.onTerminal =
    asked === '' && format === 'text' ? new TextFormatter({ compact: true }) : undefined;
  if (asked !== '' && asked !== format) {
    noticeOnce(
      `LOG_FORMAT is ${show(given)}, which is no format, so ${usual} is used. Use one of: ${known.join(', ')}.`,
    );
  }
  return environment.formatter;
}

class DefaultHandler extends StreamHandler {
  override get formatter(): Formatter {
    if (super.formatter !== undefined) return super.formatter;
    const usual = environmentFormatter();
    const { onTerminal } = environment;
    return onTerminal !== undefined && (this.stream as { isTTY?: boolean }).isTTY ? onTerminal : usual;
  }
  override set formatter(formatter: Formatter | undefined) {
    this.setFormatter(formatter);
  }
}

/**
 * Writes to stderr, in the format that `LOG_FORMAT` names. An app's logger and `http` have it exactly while
 * no other handler on their chain accepts their level.
 */
export const defaultHandler: StreamHandler = sharedV1(
  'defaultHandler',
  () => new DefaultHandler(undefined, { name: 'default' }),
);

/** Writes the bare message, but keeps a log of JSON lines valid. */
class LastResort extends StreamHandler {
  override get formatter(): Formatter | undefined {
    const usual = environmentFormatter();
    return super.formatter ?? (usual instanceof JsonFormatter ? usual : undefined);
  }
  override set formatter(formatter: Formatter | undefined) {
    this.setFormatter(formatter);
  }
}

/** Takes a record that finds no handler at all, until there is an app. */
export const lastResort: StreamHandler = sharedV1(
  'lastResort',
  () => new LastResort(undefined, { name: 'lastResort', level: WARNING }),
);

export function resetDefaultHandler(): void {
  environment.formatter = undefined;
  defaultHandler.name = 'default';
  defaultHandler.setStream();
  defaultHandler.setLevel(NOTSET);
  defaultHandler.setFormatter(undefined);
  for (const filter of defaultHandler.filters) defaultHandler.removeFilter(filter);
  lastResort.setStream();
}

/** Writes a notice, or a record that its handler could not write, to stderr. */
export function print(record: LogRecord, line?: string): void {
  try {
    writeTo(process.stderr, `${line ?? formatForStderr(record)}\n`, () => {});
  } catch {
    // stderr itself has failed: there is nowhere left to say anything.
  }
}

function formatForStderr(record: LogRecord): string {
  const color = showsColor(process.stderr);
  try {
    return defaultHandler.format(record, color);
  } catch {
    // A formatter of the user's may be the very thing that failed.
    return environmentFormatter().format(record, color);
  }
}
