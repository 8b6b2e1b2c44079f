// The steps from a config to a running set-up: expand, check, open, and only then change the tree.
import { fileURLToPath } from 'node:url';
import { applyLogLevel, markSetUp, setConfigRules } from '../app/index.js';
import { allHandlers, check, noticeOnce } from '../kernel/index.js';
import { setRedactionConfig } from '../render/index.js';
import type { Applied } from './changes.js';
import { describeProblem } from './error.js';
import { expand } from './expand.js';
import { History, install, installed } from './install.js';
import { checkWritable, openFiles } from './log-files.js';
import { Place, Report, type Source } from './place.js';
import { makePlan } from './plan.js';
import { parseFile } from './read/file.js';
import { readBytes } from './read/text.js';
import type { LoggingConfig } from './types.js';

/**
 * Applies a config in Python's `dictConfig` schema. Throws a `ConfigError`, and changes nothing, if it has a mistake.
 *
 * An object may also hold a class itself under `class`, a live stream under `stream`, and functions in `filters`.
 *
 * Unless it is incremental, a config:
 *
 * - takes the handlers and filters of earlier configs off every logger, and closes those handlers;
 * - replaces the handlers of each logger that it names, and closes those that are then on no logger;
 * - resets the existing loggers below a named one to no level, no handlers and `propagate: true`, as Python does;
 * - enables the loggers that it names, and those that an earlier `disable_existing_loggers` disabled.
 *
 * @example
 * dictConfig({
 *   version: 1,
 *   handlers: { file: { class: 'FileHandler', filename: 'app.log', formatter: 'json' } },
 *   root: { level: 'INFO', handlers: ['file'] },
 * });
 */
export function dictConfig(config: LoggingConfig): void {
  configure({ data: config }, new Report(), new History(false));
}

/**
 * Applies a JSON, YAML or INI file. Throws a `ConfigError`, and changes nothing, if it has a mistake.
 *
 * - `.json` and `.jsonc` are JSON, with comments and trailing commas.
 * - `.yaml` and `.yml` are one YAML 1.2 document, with anchors and `<<` merges.
 * - `.ini` is Python's `fileConfig` form.
 * - Any other file is told from its first line that is not a comment.
 *
 * A file may be UTF-8 or UTF-16, with or without a BOM, and with any line ends. A key that is given twice is a mistake.
 * In an INI file:
 *
 * - `args`, `kwargs` and `defaults` are parsed, not evaluated. They may hold text, numbers, `True`, `False`, `None`,
 *   tuples, lists, dicts, `+`, `*`, `**` and the names that `ext://` knows, but no call.
 * - `args` follow the order of Python's constructor. A registered class gets them as its option `args`.
 * - Any option can also be a key of the section, such as `compress = yes`. Write an object as a Python dict.
 * - `[filters]` and `[filter_NAME]` work as the other sections do, and `[redaction]` takes the keys of `redaction`.
 * - `%(key)s` is filled in from the section or from `[DEFAULT]`, except in formats. `%(here)s` is the file's folder.
 * - Unrelated sections are ignored. A `[handler_NAME]` or the like that `keys` does not list gives a warning.
 *
 * @example
 * fileConfig('logging.yaml');
 */
export function fileConfig(path: string | URL): void {
  const file = toPath(path, 'fileConfig');
  const report = new Report(file);
  configure(readConfig(file, report), report, new History(false));
}

export function toPath(path: string | URL, caller: string): string {
  const file = path instanceof URL ? fileURLToPath(path) : path;
  check(
    typeof file === 'string' && file !== '',
    `${caller}: the path`,
    path,
    'the path or file: URL of a config file',
  );
  return file;
}

export function readConfig(file: string, report: Report): Source {
  return parseFile(file, readBytes(file, report), report);
}

/** A `dry` run calls no user's factory and opens nothing. */
export function configure(read: Source, report: Report, history: History, dry = false): Applied {
  const top = new Place(report, read.lines);
  const source = expand(read, top, report.file !== undefined);
  const running = new Set([...installed().handlers, ...allHandlers()]);
  const openNow = [...running].flatMap(({ destination }) => destination ?? []);
  const options = {
    running: dry ? undefined : running,
    keep: new Set(history.watched ? [...history.files, ...openNow] : []),
  };

  let plan = makePlan(source, top, { ...options, factories: false });
  for (const file of plan.parts.files) if (dry || !file.delay) checkWritable(file);
  report.throwIfFailed();
  // Users' factories may have effects, so they run only for a config that is otherwise sound.
  if (plan.parts.hasPlaceholders && !dry) plan = makePlan(source, top, { ...options, factories: true });

  const files = openFiles(dry || report.problems.length > 0 ? [] : plan.parts.files);
  if (report.problems.length > 0) {
    plan.parts.discard(running);
    files.rollBack();
    report.throwIfFailed();
  }
  const closeOld = install(plan, history);
  applyLogLevel();
  markSetUp();
  closeOld();
  // Change the masking rules last, so that the old handlers flush their records under the old rules.
  if (!plan.incremental || plan.redaction !== undefined) setRedactionConfig(plan.redaction);
  files.commit();
  const replacesRules = history.watched ? history.hasRules : !plan.incremental;
  if (replacesRules || plan.levelRules !== undefined) setConfigRules(plan.levelRules ?? [], dry);
  history.hasRules = plan.levelRules !== undefined;
  for (const { path } of plan.parts.files) history.files.add(path);
  for (const warning of report.warnings)
    noticeOnce(`${report.file ?? 'The logging config'}: ${describeProblem(warning)}`);
  return { data: source.data, incremental: plan.incremental, loggers: plan.loggers };
}
