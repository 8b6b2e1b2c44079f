// Merges sources by time, in bounded memory.
import { copyText } from '../../../render/index.js';
import { keepYoungGenerationSmall } from '../read/heap.js';
import type { Entry, Source } from './source.js';

/**
 * How much output is held back for sorting, in characters. A file is only nearly in order: `debugOnError` writes
 * its lines late, and several processes may share the file.
 */
const WINDOW = 2 * 1024 * 1024;
/** What an entry takes beside its text. */
const OVERHEAD = 64;

type Ordered = Pick<Entry, 'time' | 'rank'>;

const compare = (a: Ordered, b: Ordered): number => a.time - b.time || a.rank - b.rank;

/** Yields the entries in order, until each source has ended or is idle. */
export async function* merge(sources: readonly Source[]): AsyncGenerator<Entry[]> {
  keepYoungGenerationSmall();
  const held: Entry[] = [];
  let size = 0;
  // The source that is furthest behind is read next, so only each one's last chunk can be ahead of what is unread.
  const lastChunks = new Map(sources.map((source) => [source, 0]));
  let ahead = 0;
  for (let source; (source = furthestBehind(sources)) !== undefined;) {
    const entries = await source.read();
    if (source.reader.isInLongLine) {
      // It cannot be held, so it comes out now, and whole.
      yield held.splice(0).sort(compare).concat(entries);
      size = 0;
      while (source.reader.isInLongLine) yield await source.read();
      continue;
    }
    let added = 0;
    for (const entry of entries) {
      // A copy, since a slice would keep its whole chunk alive.
      entry.text = copyText(entry.text);
      added += entry.text.length + OVERHEAD;
      held.push(entry);
    }
    size += added;
    ahead += added - lastChunks.get(source)!;
    lastChunks.set(source, added);
    if (size <= ahead + 1.5 * WINDOW) continue;
    held.sort(compare);
    let count = 0;
    while (size > ahead + WINDOW) size -= held[count++]!.text.length + OVERHEAD;
    yield held.splice(0, count);
  }
  yield held.sort(compare);
}

function furthestBehind(sources: readonly Source[]): Source | undefined {
  let found: Source | undefined;
  for (const source of sources)
    if (source.reader.state === 'reading' && (found === undefined || compare(source, found) < 0))
      found = source;
  return found;
}
