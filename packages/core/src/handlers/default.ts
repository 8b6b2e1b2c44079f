// The handlers that nobody has to set up, and the way to stderr that goes past the tree.
import { JournalFormatter, JsonFormatter } from '../formatters/index.js';
import { NOTSET, sharedV1, WARNING, type Formatter, type LogRecord } from '../kernel/index.js';
import { environmentFormatter, forgetFormat, type FormatName } from './formats.js';
import { showsColor, writeTo } from './stdio.js';
import { StreamHandler } from './stream.js';

class DefaultHandler extends StreamHandler {
  override get formatter(): Formatter {
    return super.formatter ?? environmentFormatter(this.stream);
  }
  override set formatter(formatter: Formatter | FormatName | undefined) {
    this.setFormatter(formatter);
  }
}

/**
 * Writes to stderr, in the format that `LOG_FORMAT` names. An app's logger and `http` have it exactly while
 * no other handler on their chain accepts their level.
 *
 * It runs last, and skips a record that met the level of another handler on stdout or stderr.
 *
 * @env LOG_FORMAT is the default handler's format, a `FormatName`. Without it, that is `json` in production, else `dev`
 * on a terminal and `text` elsewhere.
 *
 * @example
 * getLogger().addHandler(defaultHandler); // Keeps the console beside the root's other handlers.
 * defaultHandler.setStream(process.stdout);
 */
export const defaultHandler: StreamHandler = sharedV1(
  'defaultHandler',
  () => new DefaultHandler(undefined, { name: 'default' }),
);

/** Writes the bare message, but keeps a log of JSON lines valid, and the journal's priorities. */
class LastResort extends StreamHandler {
  override get formatter(): Formatter | undefined {
    const usual = environmentFormatter();
    return (
      super.formatter ??
      (usual instanceof JsonFormatter || usual instanceof JournalFormatter ? usual : undefined)
    );
  }
  override set formatter(formatter: Formatter | FormatName | undefined) {
    this.setFormatter(formatter);
  }
}

/** Takes a record that finds no handler at all, until there is an app. */
export const lastResort: StreamHandler = sharedV1(
  'lastResort',
  () => new LastResort(undefined, { name: 'lastResort', level: WARNING }),
);

export function resetDefaultHandler(): void {
  forgetFormat();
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
