import { statSync } from 'node:fs';
import { escapeBlock } from '../../../render/index.js';
import { COLOR_OPTIONS, wantsColor } from '../color.js';
import { readArguments, SOUND, type Command } from '../command.js';
import { isGzip } from '../read/gzip.js';
import { keepYoungGenerationSmall } from '../read/heap.js';
import { LOG_OPTIONS, Logs } from '../read/logs.js';
import { parseTimeOption } from '../read/time-option.js';
import { complain, showProgress } from '../output.js';
import { dayAndTime, whole } from './figures.js';
import { report } from './report.js';
import { Summary } from './summary.js';

const OPTIONS = {
  ...LOG_OPTIONS,
  'new-since': 'value',
  json: 'flag',
  ...COLOR_OPTIONS,
} as const;
const MIN_WIDTH = 80;
const PROGRESS_MS = 500;

export const stats: Command = async (args) => {
  const { options, operands, rest } = readArguments(args, OPTIONS);
  const logs = new Logs([...operands, ...rest], options);
  const given = options['new-since'];
  const newSince = given === undefined ? undefined : parseTimeOption('--new-since', given, Date.now());
  const summary = await summarize(logs, (options.where ?? options.grep) !== undefined);
  const routes = summary.routes.finish();
  const errors = summary.errors.finish(newSince);
  // Set first, in case the reader of the output has left.
  process.exitCode = logs.exitCode;
  if (options.json) {
    const data = { requests: Math.round(summary.requests), routes: routes.map(({ row }) => row), errors };
    // What gets escaped is in a string, where it means the same.
    process.stdout.write(`${escapeBlock(JSON.stringify(data, undefined, 2), '')}\n`);
  } else if (summary.chosen > 0) {
    const color = wantsColor(options);
    const width = Math.max(process.stdout.columns ?? 0, MIN_WIDTH);
    process.stdout.write(report(summary, routes, errors, { width, color }));
  }
  const caveats = [...logs.caveats(), whyNoRequests(logs, summary)];
  if (summary.unusable > 0)
    caveats.push(`left out access records whose durationMs is no number: ${whole(summary.unusable)}.`);
  if (newSince !== undefined && errors.length > 0 && summary.timeline.first > newSince) {
    caveats.push(
      `no record is from before --new-since (${dayAndTime(newSince)}), so every kind of error is new. ` +
        'Name older files too, or give an earlier --since.',
    );
  }
  for (const caveat of caveats) if (caveat !== undefined) complain(caveat);
  return logs.exitCode;
};

/** The inputs are read one after another, since no sum depends on the order of time. */
async function summarize(logs: Logs, searchesFields: boolean): Promise<Summary> {
  keepYoungGenerationSmall();
  const summary = new Summary(logs);
  const readers = logs.open({ sharesFields: !searchesFields });
  const size = sizeOf(logs.files);
  // Not a timer, because reading a file never yields to one.
  let due = performance.now() + PROGRESS_MS;
  for (const [i, reader] of readers.entries()) {
    while (reader.state !== 'ended') {
      await reader.read(summary);
      if (performance.now() < due) continue;
      due = performance.now() + PROGRESS_MS;
      const { bytes, records } = logs.tally;
      const share = size > 0 ? `${Math.min(Math.floor((100 * bytes) / size), 100)}%, ` : '';
      const file = readers.length > 1 ? `, file ${i + 1} of ${readers.length}` : '';
      showProgress(`Reading: ${share}${whole(bytes / 1e6)} MB, ${whole(records)} records${file}`);
    }
  }
  showProgress('');
  summary.finish();
  return summary;
}

/** NaN if a pipe or a compressed file makes it unknown. */
function sizeOf(files: readonly string[]): number {
  try {
    return files.reduce((sum, file) => sum + (file === '-' || isGzip(file) ? NaN : statSync(file).size), 0);
  } catch {
    // The reader has named that file.
    return NaN;
  }
}

function whyNoRequests(logs: Logs, { requests, chosen, leftOut }: Summary): string | undefined {
  const { records, bytes } = logs.tally;
  if (requests > 0 || (bytes === 0 && logs.exitCode !== SOUND)) return undefined;
  if (records === 0) return `no line was a record in JSON. ${logs.whyNoRecords()}`;
  if (chosen === 0) return `the filters left out every record: ${whole(records)}. Loosen or remove them.`;
  if (leftOut > 0)
    return `the filters left out every access record: ${whole(leftOut)}. Loosen them to see the routes.`;
  return (
    `no access record among the records read: ${whole(records)}. Name the file that gets "http.access" too, and check ` +
    'that this logger is at INFO and that `access` is not false. For request lines of another shape, name their keys, ' +
    'as in --key durationMs=KEY --key status=KEY --key url=KEY.'
  );
}
