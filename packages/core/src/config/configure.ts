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

/** Applies a config in Python's `dictConfig` schema. Throws a `ConfigError`, and changes nothing, if it has a mistake. */
export function dictConfig(config: LoggingConfig): void {
  configure({ data: config }, new Report(), new History(false));
}

/** Applies a JSON, YAML or INI file. Throws a `ConfigError`, and changes nothing, if it has a mistake. */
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
