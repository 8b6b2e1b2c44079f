// The list's filters. The server runs them on the history, and a paused page on its copy of that.
import type { ExchangeData, RecordData, Summary } from './protocol.js';
import { duration, fateOf, labelOf, outcomeOf, queryOf, readableUrl, timeOfDay } from './wording.js';

export const NO_FILTERS = { text: '', status: '', level: '', logger: '' };
export type Filters = typeof NO_FILTERS;

type Facts = Pick<Summary, 'kind' | 'open' | 'failed' | 'slow' | 'aborted' | 'status'>;

export interface Searchable extends Facts {
  lines: readonly Pick<RecordData, 'level' | 'name'>[];
  /** Whether anything that the page shows of it matches. */
  has(word: RegExp): boolean;
}

const statusClass = (digit: number) => ({
  label: `${digit}xx`,
  fits: ({ status = 0 }: Facts) => Math.floor(status / 100) === digit,
});

export const STATUSES = new Map<string, { label: string; fits(facts: Facts): boolean }>([
  ['failed', { label: 'Failed', fits: ({ failed }) => failed }],
  ['slow', { label: 'Slow', fits: ({ slow }) => slow }],
  ['open', { label: 'Still open', fits: ({ open }) => open }],
  ['aborted', { label: 'Aborted', fits: ({ aborted }) => aborted }],
  ...[2, 3, 4, 5].map((digit) => [`${digit}xx`, statusClass(digit)] as const),
  ['request', { label: 'Requests', fits: ({ kind }) => kind === 'request' }],
  ['task', { label: 'Tasks', fits: ({ kind }) => kind === 'task' }],
  ['line', { label: 'Other lines', fits: ({ kind }) => kind === 'line' }],
]);

/** The level and the logger must fit one line. Each word may be anywhere in the entry. */
export function matcherFor({ text, status, level, logger }: Filters): (entry: Searchable) => boolean {
  const words = text.split(/\s+/).filter(Boolean).map(patternOf);
  const fits = (line: Searchable['lines'][number]): boolean =>
    line.level >= Number(level) &&
    (logger === '' || line.name === logger || line.name.startsWith(`${logger}.`));
  return (entry) =>
    STATUSES.get(status)?.fits(entry) !== false &&
    ((level === '' && logger === '') || entry.lines.some(fits)) &&
    words.every((word) => entry.has(word));
}

/** Values are searched as JSON, where a quote is escaped, and `orderId=1042` and `TypeError:` look different. */
function patternOf(word: string): RegExp {
  const forms = [word, JSON.stringify(word).slice(1, -1)].flatMap((form) => [
    form,
    form.replace('=', '":'),
    form.replace('=', '":"'),
    form.replace(/:$/, '"'),
  ]);
  const literals = [...new Set(forms)].map((form) => form.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  // regexp-ok: a few alternatives of escaped text
  return new RegExp(literals.join('|'), 'i');
}

/** What a row and a request's heading show. */
export function summaryText(summary: Summary): string {
  const {
    kind,
    method = 'TASK',
    url = '',
    name,
    route,
    key,
    durationMs,
    remoteAddress,
    parent,
    tasks,
  } = summary;
  const time = timeOfDay(summary.startTime);
  if (kind === 'line') return [time, summary.levelName, name, summary.preview].join(' ');
  const links = [parent ?? [], tasks].flat().map((link) => `${labelOf(link)} ${link.id}`);
  const took = durationMs === undefined ? '' : duration(durationMs);
  const heading = [time, method, url, readableUrl(url), name, outcomeOf(summary), summary.status, took];
  const query = queryOf(url).map((pair) => pair.join('='));
  return [...heading, ...query, summary.preview, route, key, remoteAddress, ...links].join(' ');
}

export function exchangeText({
  requestHeaders,
  responseHeaders,
  requestBody,
  responseBody,
}: ExchangeData): string {
  return JSON.stringify(
    [requestHeaders, responseHeaders, requestBody, responseBody].filter((part) => part !== undefined),
  );
}

/** What a line shows beside its content. */
export function headText(record: Pick<RecordData, 'levelName' | 'name' | 'handlers' | 'steps'>): string {
  return `${record.levelName} ${record.name} ${fateOf(record)}`;
}

export function contentText({
  message,
  fields,
  error,
}: Pick<RecordData, 'message' | 'fields' | 'error'>): string {
  return JSON.stringify(error === undefined ? [message, fields] : [message, fields, error]);
}
