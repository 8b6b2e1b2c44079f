import { brand } from '../kernel/index.js';
import { escapeBlock, escapeInline } from '../render/index.js';

/** One mistake in a config. */
export interface ConfigProblem {
  /** Where it is, as in `loggers.shop.handlers[0]`. Empty for the config as a whole. */
  path: string;
  /** The cause and the fix. */
  message: string;
  /** The line of the file, from 1, if the config came from one. */
  line?: number;
}

const MAX_SHOWN = 50;

/**
 * A config was refused, and the running set-up is as it was.
 *
 * @example
 * try {
 *   fileConfig('logging.yaml');
 * } catch (error) {
 *   if (error instanceof ConfigError) console.error(error.problems);
 * }
 */
export class ConfigError extends Error {
  /** Every mistake that was found. */
  readonly problems: ConfigProblem[];
  /** The config file, if there is one. */
  readonly file: string | undefined;

  constructor(problems: ConfigProblem[], file?: string) {
    const count = problems.length === 1 ? '1 problem' : `${problems.length} problems`;
    const lines = problems.slice(0, MAX_SHOWN).map((problem) => `  ${describeProblem(problem)}`);
    if (problems.length > MAX_SHOWN) lines.push(`  … and ${problems.length - MAX_SHOWN} more.`);
    super(
      [`${file === undefined ? 'The logging config' : escapeInline(file)} has ${count}:`, ...lines].join(
        '\n',
      ),
    );
    this.name = 'ConfigError';
    this.problems = problems;
    this.file = file;
    // Node prints an uncaught error's own properties, which would say all of it twice.
    Object.defineProperties(this, { problems: { enumerable: false }, file: { enumerable: false } });
  }
}
brand(ConfigError, 'ConfigError');

export function describeProblem({ path, message, line }: ConfigProblem): string {
  const where = [line === undefined ? '' : `line ${line}`, path].filter((part) => part !== '').join(', ');
  return `${where === '' ? '' : `${escapeInline(where)}: `}${escapeBlock(message, '  ')}`;
}
