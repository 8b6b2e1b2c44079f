import { once } from 'node:events';
import { statSync } from 'node:fs';
import { TextFormatter } from '../../../formatters/index.js';
import { showsColor } from '../../../handlers/index.js';
import { messageOf } from '../../../kernel/index.js';
import { PROBLEMS, readArguments, SOUND, type Command } from '../command.js';
import { complain } from '../output.js';
import { follow } from './follow.js';
import { isGzip, openInput } from './input.js';
import { merge } from './merge.js';
import { isBackupOf, oldestFirst } from './rotation.js';
import { FILTER_OPTIONS, Selection } from './selection.js';
import { Source, type Entry } from './source.js';

const OPTIONS = {
  ...FILTER_OPTIONS,
  follow: 'flag',
  compact: 'flag',
  json: 'flag',
  color: 'flag',
  'no-color': 'flag',
} as const;

export const pretty: Command = async (args) => {
  const { options, operands, rest } = readArguments(args, OPTIONS);
  const selection = new Selection(options);
  const color = !options['no-color'] && (options.color ?? showsColor(process.stdout));
  const formatter = options.json ? undefined : new TextFormatter({ color, compact: options.compact });
  const named = [...operands, ...rest];
  const files = named.length === 0 ? ['-'] : oldestFirst(named);
  // One input is shown in the order in which it was written, but a request's story is told in order of time.
  const isMerged = files.length > 1 || options.request !== undefined;
  let code = SOUND;
  const sources = files.flatMap((file, rank) => {
    const onError = (error: unknown): void => {
      complain(`cannot read ${file}: ${messageOf(error)}`);
      code = PROBLEMS;
    };
    try {
      const input = options.follow && canGrow(file, files) ? follow(file) : openInput(file, isMerged);
      return new Source(input, { rank, selection, formatter, onError });
    } catch (error) {
      onError(error);
      return [];
    }
  });

  let hasWarned = false;
  const warn = (): void => {
    if (hasWarned || code !== SOUND || selection.caveat === undefined) return;
    hasWarned = true;
    complain(selection.caveat);
  };
  if (isMerged) for await (const entries of merge(sources)) await print(entries);
  await Promise.all(
    sources.map(async (source) => {
      while (source.state !== 'ended') {
        // A followed file has no end to wait for.
        if (options.follow && source.state === 'idle' && source.hasLines) warn();
        await print(await source.read());
      }
    }),
  );
  warn();
  return code;
};

/** A backup is read once: what rotation moves into it later has been shown already. */
function canGrow(file: string, files: readonly string[]): boolean {
  if (file === '-' || isGzip(file) || files.some((live) => isBackupOf(file, live))) return false;
  return statSync(file, { throwIfNoEntry: false })?.isFile() !== false;
}

let draining: Promise<unknown> | undefined;

async function print(entries: readonly Entry[]): Promise<void> {
  let text = '';
  for (const entry of entries) text += entry.text;
  if (text === '' || process.stdout.write(text)) return;
  await (draining ??= once(process.stdout, 'drain').then(() => (draining = undefined)));
}
