// A paused list is a copy of the history in the browser, because the app soon drops the rows, or restarts without them.
import { useEffect, useMemo, useState } from 'preact/hooks';
import type { Detail, Feed, HistoryPart, Summary } from '../src/shared/protocol.js';
import {
  contentText,
  exchangeText,
  headText,
  matcherFor,
  summaryText,
  type Filters,
  type Searchable,
} from '../src/shared/search.js';
import { call } from './api.js';

export interface Paused {
  /** Newest first. Until its lines have been copied, a row that was on screen is only a summary. */
  entries: (Summary | Detail)[];
  /** False while the copy is under way, and for good if the app went away before its end. */
  isWhole: boolean;
}

/** Copies the history as it was when `feed` was on screen. With no `feed`, the list is live. */
export function usePaused(feed: Feed | undefined): Paused | undefined {
  const [copy, setCopy] = useState<{ of: Feed; details: Detail[]; isWhole: boolean }>();

  useEffect(() => {
    if (feed === undefined) return undefined;
    const request = new AbortController();
    async function download(of: Feed): Promise<void> {
      let details: Detail[] = [];
      for (let until = of.lastSequence; ; until = details.at(-1)!.sequence - 1) {
        const response = await call(`page/history?until=${until}`, { signal: request.signal });
        const { entries, hasMore, run } = (await response.json()) as HistoryPart;
        if (run !== of.run) return;
        details = [...details, ...entries];
        setCopy({ of, details, isWhole: !hasMore });
        if (!hasMore) return;
      }
    }
    // The list says so if the copy is not whole.
    download(feed).catch(() => {});
    return () => {
      request.abort();
      setCopy(undefined);
    };
  }, [feed]);

  return useMemo(() => {
    if (feed === undefined) return undefined;
    const { details = [], isWhole = false } = copy?.of === feed ? copy : {};
    const bySequence = new Map([...feed.rows, ...details].map((entry) => [entry.sequence, entry]));
    return { entries: [...bySequence.values()].sort((a, b) => b.sequence - a.sequence), isWhole };
  }, [feed, copy]);
}

export function isDetail(entry: Summary): entry is Detail {
  return 'records' in entry;
}

export function filterPaused({ entries }: Paused, filters: Filters): Summary[] {
  const matches = matcherFor(filters);
  return entries.filter((entry) => matches(searchable(entry)));
}

const texts = new WeakMap<Summary, string>();

function searchable(entry: Summary): Searchable {
  const lines = isDetail(entry) ? entry.records : [];
  function has(word: RegExp): boolean {
    if (!texts.has(entry)) {
      const parts = lines.flatMap((line) => [headText(line), contentText(line)]);
      texts.set(entry, [summaryText(entry), isDetail(entry) ? exchangeText(entry) : '', ...parts].join(' '));
    }
    return word.test(texts.get(entry)!);
  }
  return { ...entry, lines, has };
}
