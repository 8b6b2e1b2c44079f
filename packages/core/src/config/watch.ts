import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import {
  ERROR,
  fallBackToStderr,
  logOwn,
  logRecord,
  messageOf,
  notice,
  OwnRecord,
  peekNode,
  planRoute,
  sharedV1,
  undoable,
  validateOptions,
} from '../kernel/index.js';
import type { OptionTable } from '../kernel/index.js';
import { changeTracker, type Applied } from './changes.js';
import { configure, toPath } from './configure.js';
import type { ConfigError } from './error.js';
import { History } from './install.js';
import { Report } from './place.js';
import { parseFile } from './read/file.js';
import { readBytes } from './read/text.js';

/** The settings of `watchConfig`. */
export interface WatchOptions {
  /** How often the file is polled. A change applies once the file has been the same for this long. By default 200. */
  intervalMs?: number | undefined;
  /** Called after each change: with nothing if it was applied, with the error if it was refused. */
  onReload?: ((error?: ConfigError) => void) | undefined;
}

const WATCH_OPTIONS: OptionTable<WatchOptions> = {
  intervalMs: {
    type: 'integer',
    min: 1,
    max: 2 ** 31 - 1,
    expected: 'a whole number of milliseconds, 1 or more',
  },
  onReload: { type: 'function' },
};

/** What one poll found. */
interface FileState {
  /** Differs whenever the file is written, replaced or has its link swapped. */
  stamp: string;
  /** The content, or why there is none. */
  content: Buffer | ConfigError;
  /** When this stamp was first seen, by the monotonic clock: the file server's may differ from ours. */
  seenAt: number;
  /** File times are coarse, so a file this new may change again and keep its stamp. */
  fresh: boolean;
}

const COARSEST_TIME_MS = 2000;
const LOGGER = 'dendrolog.config';

const watchers = sharedV1('config.watchers', () => new Map<string, { stop(): void; history: History }>());

/**
 * Applies a config file now, as `fileConfig` does, and again whenever it changes. Each change is logged, and after a bad
 * one the last good config stays. Returns the function that stops watching. The watcher keeps no process alive.
 *
 * Those records are on `dendrolog.config`: an INFO that says what changed, or an ERROR. To silence the first kind, set
 * the logger `dendrolog` to WARNING.
 *
 * @example
 * const stop = watchConfig('/etc/shop/logging.yaml');
 */
export function watchConfig(path: string | URL, options: WatchOptions = {}): () => void {
  const file = resolve(toPath(path, 'watchConfig'));
  validateOptions(options, WATCH_OPTIONS, 'watchConfig');
  const { intervalMs = 200, onReload } = options;

  // A second call for one file, as a hot reload makes, takes over from the first.
  const earlier = watchers.get(file);
  const history = earlier?.history ?? new History(true);
  let latest = poll(file, undefined);
  const describeChanges = changeTracker(apply(file, latest, history));
  earlier?.stop();

  let tried = { state: latest, failed: false };
  // Polling, because fs.watch loses a file that is replaced, and hears nothing on many network and container mounts.
  const timer = setInterval(() => {
    const before = latest;
    latest = poll(file, before);
    // Half of a YAML or INI file can be a valid config, so the writer must have finished.
    const isStable = latest.stamp === before.stamp && sameContent(latest, before);
    // Touching a refused file tries it again, for when the fault was elsewhere: a folder's permissions, say.
    const isNew = !sameContent(latest, tried.state) || (tried.failed && latest.stamp !== tried.state.stamp);
    if (!isStable || !isNew) return;
    let error: ConfigError | undefined;
    try {
      logOwn(LOGGER, `Reloaded ${file}: ${describeChanges(apply(file, latest, history))}`);
    } catch (thrown) {
      error = thrown as ConfigError;
      logRefusal(error);
    }
    tried = { state: latest, failed: error !== undefined };
    void notify(onReload, error);
  }, intervalMs).unref();

  const stop = undoable(() => {
    clearInterval(timer);
    watchers.delete(file);
  });
  watchers.set(file, { stop, history });
  return stop;
}

function poll(file: string, before: FileState | undefined): FileState {
  let stamp = 'missing';
  try {
    const { dev, ino, size, mtimeMs, ctimeMs } = statSync(file);
    stamp = [dev, ino, size, mtimeMs, ctimeMs].join();
  } catch {
    // `readBytes` below reports the cause.
  }
  if (before?.stamp === stamp && !before.fresh && Buffer.isBuffer(before.content)) return before;
  const seenAt = before?.stamp === stamp ? before.seenAt : performance.now();
  const fresh = performance.now() - seenAt < COARSEST_TIME_MS;
  try {
    return { stamp, seenAt, fresh, content: readBytes(file, new Report(file)) };
  } catch (error) {
    return { stamp, seenAt, fresh, content: error as ConfigError };
  }
}

function sameContent({ content: a }: FileState, { content: b }: FileState): boolean {
  if (Buffer.isBuffer(a)) return Buffer.isBuffer(b) && (a === b || a.equals(b));
  return !Buffer.isBuffer(b) && a.message === b.message;
}

function apply(file: string, { content }: FileState, history: History): Applied {
  if (!Buffer.isBuffer(content)) throw content;
  const report = new Report(file);
  return configure(parseFile(file, content, report), report, history);
}

function logRefusal(error: ConfigError): void {
  const record = new OwnRecord(LOGGER, ERROR);
  record.message = `The change was refused, and the last good config stays. ${error.message}`;
  // Whoever edited the file may be reading the log or the console, so it goes to both, whatever the levels.
  logRecord(planRoute(peekNode(LOGGER)), record, 'pass');
  fallBackToStderr(record);
}

/** Calls the user's function, which may throw or reject. */
async function notify(onReload: WatchOptions['onReload'], error: ConfigError | undefined): Promise<void> {
  try {
    await onReload?.(error);
  } catch (thrown) {
    notice(`watchConfig: onReload failed: ${messageOf(thrown)}.`, ERROR);
  }
}
