// The page's list. It is filtered here, because a search also looks into lines that the page has never loaded.
import type { Entry, Line } from './entry.js';
import type { History } from './history.js';
import type { Feed } from './protocol.js';
import { HttpError } from './route.js';

const DEFAULT_ROWS = 200;
const MAX_URL_LENGTH = 300;

const hasStatusClass = (digit: number) => (entry: Entry) =>
  Math.floor((entry.request?.status ?? 0) / 100) === digit;

const STATUSES = new Map<string, (entry: Entry) => boolean>([
  ['', () => true],
  ['failed', (entry) => entry.failed],
  ['slow', (entry) => entry.slow],
  ['open', (entry) => entry.open],
  ['aborted', (entry) => entry.request?.aborted === true],
  ...[2, 3, 4, 5].map((digit) => [`${digit}xx`, hasStatusClass(digit)] as const),
  ...['request', 'task', 'line'].map((kind) => [kind, (entry: Entry) => entry.kind === kind] as const),
]);

export function feed(history: History, query: URLSearchParams): Feed {
  const limit = numberIn(query, 'limit') ?? DEFAULT_ROWS;
  const matches = matcherFor(query);
  const entries = history.entries();
  const found: Entry[] = [];
  for (const entry of entries) if (matches(entry) && found.push(entry) > limit) break;
  return {
    rows: found.slice(0, limit).map((entry) => {
      const summary = entry.summary();
      return { ...summary, url: summary.url?.slice(0, MAX_URL_LENGTH), userAgent: undefined };
    }),
    hasMore: found.length > limit,
    total: entries.length,
    lastSequence: history.lastSequence,
  };
}

function matcherFor(query: URLSearchParams): (entry: Entry) => boolean {
  const hasStatus = STATUSES.get(query.get('status') ?? '');
  if (hasStatus === undefined) {
    throw new HttpError(400, `status must be one of: ${[...STATUSES.keys()].slice(1).join(', ')}.`);
  }
  const until = numberIn(query, 'until') ?? Infinity;
  const level = numberIn(query, 'level') ?? 0;
  const logger = query.get('logger') ?? '';
  const words = (query.get('text') ?? '').split(/\s+/).filter(Boolean);
  // A line is kept as JSON, where a quote or a backslash is escaped.
  const patterns = words.map((word) => ({
    plain: literal(word),
    json: literal(JSON.stringify(word).slice(1, -1)),
  }));
  const isWanted = (line: Line): boolean =>
    line.level >= level && (logger === '' || line.name === logger || line.name.startsWith(`${logger}.`));

  return (entry) => {
    if (entry.sequence > until || !hasStatus(entry)) return false;
    const lines = entry.lines.filter(isWanted);
    if (lines.length === 0 && (level > 0 || logger !== '')) return false;
    return patterns.every(
      ({ plain, json }) =>
        plain.test(entry.title) || lines.some((line) => json.test(line.content) || plain.test(line.name)),
    );
  };
}

function literal(text: string): RegExp {
  // regexp-ok: escaped text, with no quantifier.
  return new RegExp(text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'), 'i');
}

function numberIn(query: URLSearchParams, name: string): number | undefined {
  const text = query.get(name);
  if (!text) return undefined;
  if (!/^\d+$/.test(text))
    throw new HttpError(400, `${name} must be a whole number, not ${JSON.stringify(text)}.`);
  return Number(text);
}
