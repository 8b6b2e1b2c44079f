// `check`, `tree` and `explain`.
import { defineApp } from '../../app/index.js';
import { getNode, show } from '../../kernel/index.js';
import { readArguments, UsageError, type Command } from './command.js';
import { failure } from './problems.js';
import { answer, type Answer, type Question } from './question.js';

const OPTIONS = { app: 'value', name: 'value', wait: 'value', json: 'flag' } as const;
const DEFAULT_WAIT_SECONDS = 5;
const MAX_WAIT_SECONDS = 3600;

export const check: Command = (args) => inspect(args, [], () => ({ kind: 'check' }));

export const tree: Command = (args) => inspect(args, [], () => ({ kind: 'tree' }));

export const explain: Command = (args) =>
  inspect(args, ['LOGGER', 'LEVEL'], ([logger, level]) => ({
    kind: 'explain',
    logger: logger!,
    level: level!,
  }));

async function inspect(
  args: string[],
  needed: string[],
  ask: (operands: string[]) => Question,
): Promise<number> {
  const { options, operands, rest } = readArguments(args, OPTIONS);
  const { app, name, wait } = options;
  if (name?.trim() === '') throw new UsageError('--name must be a logger name such as "shop".');
  let result: Answer;
  if (app === undefined) {
    if (wait !== undefined) throw new UsageError('--wait goes with --app.');
    const [file, ...others] = exactly(['FILE (or --app ENTRY)', ...needed], [...operands, ...rest]);
    result = await askConfig(file!, name, ask(others));
  } else {
    if (name !== undefined) throw new UsageError('--name goes with a config file: an app names itself.');
    const question = ask(exactly(needed, operands));
    result = await (await import('./ask-app.js')).askApp(app, rest, { question, waitMs: toWaitMs(wait) });
  }
  if ('wrongUsage' in result) throw new UsageError(result.wrongUsage);
  // Set first, in case the reader of the output has left.
  process.exitCode = result.code;
  process.stdout.write(options.json ? `${JSON.stringify(result.data, undefined, 2)}\n` : result.text);
  return result.code;
}

function exactly(names: string[], operands: string[]): string[] {
  if (operands.length < names.length)
    throw new UsageError(`missing ${names.slice(operands.length).join(', ')}.`);
  if (operands.length > names.length)
    throw new UsageError(`${show(operands[names.length])} is one argument too many.`);
  return operands;
}

function toWaitMs(wait: string | undefined): number {
  const seconds = Number(wait ?? DEFAULT_WAIT_SECONDS);
  if (seconds > 0 && seconds <= MAX_WAIT_SECONDS) return seconds * 1000;
  throw new UsageError(
    `--wait must be a number of seconds, above 0 and up to ${MAX_WAIT_SECONDS}, not ${show(wait)}.`,
  );
}

async function askConfig(file: string, name: string | undefined, question: Question): Promise<Answer> {
  if (/\.[cm]?[jt]s$/i.test(file))
    throw new UsageError(`${file} is a program, not a config. Use --app ${file}.`);
  const { dryRunFileConfig } = await import('../../config/index.js');
  try {
    dryRunFileConfig(file);
  } catch (error) {
    return failure(file, error);
  }
  if (name !== undefined) assumeApp(name);
  // As in the file.
  const isWerkzeug = question.kind === 'explain' && question.logger === 'werkzeug';
  return answer(isWerkzeug ? { ...question, logger: 'http' } : question);
}

/** Gives the tree what an adapter would. */
function assumeApp(name: string): void {
  defineApp(getNode(name));
  for (const child of ['http.access', 'http.server']) getNode(child);
}
