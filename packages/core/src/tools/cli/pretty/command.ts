import { once } from 'node:events';
import { TextFormatter } from '../../../formatters/index.js';
import { COLOR_OPTIONS, wantsColor } from '../color.js';
import { readArguments, SOUND, type Command } from '../command.js';
import { LOG_OPTIONS, Logs } from '../read/logs.js';
import { complain } from '../output.js';
import { merge } from './merge.js';
import { Source, type Entry } from './source.js';

const OPTIONS = {
  ...LOG_OPTIONS,
  follow: 'flag',
  compact: 'flag',
  json: 'flag',
  ...COLOR_OPTIONS,
} as const;

export const pretty: Command = async (args) => {
  const { options, operands, rest } = readArguments(args, OPTIONS);
  const logs = new Logs([...operands, ...rest], options);
  const color = wantsColor(options);
  const formatter = options.json ? undefined : new TextFormatter({ color, compact: options.compact });
  // One input is shown in the order in which it was written, but a request's story is told in order of time.
  const isMerged = logs.files.length > 1 || options.request !== undefined;
  const sources = logs
    .open({ isMerged, follows: options.follow })
    .map((reader, rank) => new Source(reader, rank, logs.selection, formatter));

  let hasWarned = false;
  const warn = (): void => {
    if (hasWarned || logs.exitCode !== SOUND) return;
    const caveats = logs.caveats();
    if (logs.tally.records === 0 && logs.selection.hasFilters)
      caveats.push(`no line was a record in JSON, so no filter applied. ${logs.whyNoRecords()}`);
    hasWarned = caveats.length > 0;
    caveats.forEach(complain);
  };
  if (isMerged) for await (const entries of merge(sources)) await print(entries);
  await Promise.all(
    sources.map(async (source) => {
      while (source.reader.state !== 'ended') {
        // A followed file has no end to wait for.
        if (options.follow && source.reader.state === 'idle' && logs.tally.bytes > 0) warn();
        await print(await source.read());
      }
    }),
  );
  warn();
  return logs.exitCode;
};

let draining: Promise<unknown> | undefined;

async function print(entries: readonly Entry[]): Promise<void> {
  let text = '';
  for (const entry of entries) text += entry.text;
  if (text === '' || process.stdout.write(text)) return;
  await (draining ??= once(process.stdout, 'drain').then(() => (draining = undefined)));
}
