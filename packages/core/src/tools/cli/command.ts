// What the subcommands share: exit codes, and reading their arguments.
import { parseArgs } from 'node:util';
import { didYouMean, show } from '../../kernel/index.js';

export const SOUND = 0;
export const PROBLEMS = 1;
export const WRONG_USAGE = 2;

/** Takes the arguments after its name, and resolves to the exit code. */
export type Command = (args: string[]) => Promise<number>;

export class UsageError extends Error {}

/** `list` is a value that may be given more than once. */
type Kinds = Record<string, 'flag' | 'value' | 'list'>;

type Options<K extends Kinds> = {
  [Name in keyof K]?: { flag: true; value: string; list: string[] }[K[Name]];
};

/** `rest` is what follows `--`. */
export function readArguments<const K extends Kinds>(
  args: string[],
  kinds: K,
): { options: Options<K>; operands: string[]; rest: string[] } {
  const names = Object.keys(kinds);
  const types = names.map((name) => [name, { type: kinds[name] === 'flag' ? 'boolean' : 'string' }]);
  // Not strict, so that the errors are in our words.
  const { tokens } = parseArgs({ args, options: Object.fromEntries(types), strict: false, tokens: true });
  const options: Record<string, true | string | string[]> = {};
  const operands: string[] = [];
  for (const token of tokens) {
    if (token.kind === 'option-terminator') {
      return { options: options as Options<K>, operands, rest: args.slice(token.index + 1) };
    }
    if (token.kind === 'positional') {
      operands.push(token.value);
      continue;
    }
    const { name, rawName, value, inlineValue } = token;
    if (!names.includes(name)) {
      const known = names.map((each) => `--${each}`);
      throw new UsageError(`${show(rawName)} is not an option.${didYouMean(rawName, known)}`);
    }
    if (kinds[name] === 'flag') {
      if (value !== undefined) throw new UsageError(`${rawName} takes no value.`);
      options[name] = true;
    } else if (!value || (!inlineValue && value.startsWith('--'))) {
      throw new UsageError(`${rawName} needs a value.`);
    } else {
      options[name] =
        kinds[name] === 'list' ? [...((options[name] as string[] | undefined) ?? []), value] : value;
    }
  }
  return { options: options as Options<K>, operands, rest: [] };
}
