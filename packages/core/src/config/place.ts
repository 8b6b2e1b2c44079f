// Where in a config a value stands, and the list of what is wrong with the config.
import { didYouMean } from '../kernel/index.js';
import { REDACTED } from '../render/index.js';
import { ConfigError, type ConfigProblem } from './error.js';

/** The line of a key, and those of the keys below it. */
export interface Lines {
  line?: number | undefined;
  below?: Map<string, Lines>;
}

/** A config as it was read, before any of it is checked. */
export interface Source {
  data: unknown;
  lines?: Lines;
  /** INI gives arguments by position, and keys in any letter case. */
  ini?: boolean;
  /** Top-level keys that are no settings, but hold values that other parts refer to. */
  referencedKeys?: Set<string>;
}

const MIN_HIDDEN = 6;
const MAX_HINTS = 100;
const MAX_KEY = 256;
const MAX_LISTED = 20;

export class Report {
  readonly file: string | undefined;
  readonly problems: ConfigProblem[] = [];
  /** What is accepted, but will not do what its author may expect. */
  readonly warnings: ConfigProblem[] = [];
  /** Paths that have a problem. Later problems at the same path follow from the first, and are dropped. */
  readonly failed = new Set<string>();
  /** Text of the file that no problem may quote, whole or in part. */
  secrets: readonly string[] = [];

  constructor(file?: string) {
    this.file = file;
  }

  /** Ends the checking: nothing more can be learnt from this config. */
  abort(message: string, line?: number, path = ''): never {
    this.problems.push(problem(path, message, line));
    throw this.#error();
  }

  throwIfFailed(): void {
    if (this.problems.length > 0) throw this.#error();
  }

  #error(): ConfigError {
    const hide = (word: string): string =>
      word.length >= MIN_HIDDEN && this.secrets.some((secret) => secret.includes(word)) ? REDACTED : word;
    const problems = this.problems.map((each) => ({ ...each, message: each.message.replace(/\w+/g, hide) }));
    return new ConfigError(
      problems.sort((a, b) => (a.line ?? 0) - (b.line ?? 0)),
      this.file,
    );
  }
}

export class Place {
  readonly report: Report;
  readonly path: string;
  /** Its own line, or else that of the nearest key around it. */
  readonly line: number | undefined;
  readonly #lines: Lines | undefined;

  constructor(report: Report, lines?: Lines, path = '', outerLine?: number) {
    this.report = report;
    this.path = path;
    this.line = lines?.line ?? outerLine;
    this.#lines = lines;
  }

  at(key: string | number): Place {
    let step =
      typeof key === 'number' ? `[${key}]` : `.${key.length > MAX_KEY ? `${key.slice(0, MAX_KEY)}…` : key}`;
    if (key === '' || key === '.') step = `["${key}"]`;
    const path = this.path === '' ? step.replace(/^\./, '') : this.path + step;
    return new Place(this.report, this.#lines?.below?.get(String(key)), path, this.line);
  }

  get hasFailed(): boolean {
    return this.report.failed.has(this.path);
  }

  /** Records a problem. Returns undefined, so that a parser can `return place.fail(…)`. */
  fail(message: string): undefined {
    const { problems, failed } = this.report;
    if (this.path === '' || !failed.has(this.path)) problems.push(problem(this.path, message, this.line));
    failed.add(this.path);
    return undefined;
  }

  warn(message: string): void {
    this.report.warnings.push(problem(this.path, message, this.line));
  }

  abort(message: string): never {
    return this.report.abort(message, this.line, this.path);
  }

  /** "Did you mean", for the first problems only: thousands of bad names among thousands of good ones would take minutes. */
  hint(word: string, candidates: Iterable<string>): string {
    return this.report.problems.length < MAX_HINTS ? didYouMean(word, candidates) : '';
  }
}

function problem(path: string, message: string, line: number | undefined): ConfigProblem {
  return line === undefined ? { path, message } : { path, message, line };
}

/** Names for a message; only the first of many. */
export function listOf(names: Iterable<string>): string {
  const shown: string[] = [];
  for (const name of names) {
    if (shown.length === MAX_LISTED) return `${shown.join(', ')}, …`;
    shown.push(name.slice(0, 80));
  }
  return shown.join(', ');
}
