// What the page shows is what a search finds, so the server and the page both word it here.
import type { Link, RecordData, StepData, Summary } from './protocol.js';

export function timeOfDay(time: number): string {
  return new Date(time).toTimeString().slice(0, 8);
}

export function duration(ms: number): string {
  if (ms >= 60_000) return `${Math.floor(ms / 60_000)}m ${Math.floor((ms % 60_000) / 1000)}s`;
  if (ms >= 999.5) return `${(ms / 1000).toFixed(1)} s`;
  return `${ms < 9.95 && !Number.isInteger(ms) ? ms.toFixed(1) : Math.round(ms)} ms`;
}

/** The start of a text, with a mark if there is more. */
export function shorten(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length).replace(/[\uD800-\uDBFF]$/, '')}…` : text;
}

/** `/café` for `/caf%C3%A9`. Reserved, invisible and broken escapes stay as they are. */
export function readableUrl(url: string): string {
  return url.replace(/(?:%(?!25)[\da-f]{2})+/gi, (escapes) => {
    try {
      return decodeURI(escapes).replace(/[\p{C}\p{Z}]/gu, encodeURIComponent);
    } catch {
      return escapes;
    }
  });
}

/** The parameters of a URL's query, decoded. */
export function queryOf(url: string): [string, string][] {
  return url.includes('?') ? [...new URLSearchParams(url.slice(url.indexOf('?')))] : [];
}

/** `POST /orders`, or a task's name. */
export function labelOf({ method, url, name = '' }: Link): string {
  return url === undefined ? name : `${method} ${readableUrl(url)}`;
}

/** How a request or task has ended, in a word. */
export function outcomeOf({
  open,
  aborted,
  failed,
  status,
}: Pick<Summary, 'open' | 'aborted' | 'failed' | 'status'>): string {
  if (open) return 'open';
  if (aborted) return 'aborted';
  return String(status ?? (failed ? 'failed' : 'done'));
}

/** Why a line was not written. The step's own words are a click away. */
const OBSTACLES: Partial<Record<StepData['kind'], string>> = {
  'not-enabled': 'not enabled',
  held: 'held',
  filtered: 'filtered',
  gated: 'stopped above',
  'below-handler-level': 'handler level',
  waiting: 'waiting',
  discarded: 'discarded',
  failed: 'handler failed',
};

/** Where a line went, or why it went nowhere. A handler that failed or still holds it is always told of. */
export function fateOf({ handlers, steps }: Pick<RecordData, 'handlers' | 'steps'>): string {
  const trouble = steps.find(({ kind }) => kind === 'failed') ?? steps.find(({ kind }) => kind === 'waiting');
  const obstacle =
    trouble ?? (handlers.length === 0 ? steps.findLast(({ kind }) => kind in OBSTACLES) : undefined);
  return [...handlers, ...(obstacle ? [OBSTACLES[obstacle.kind]] : [])].join(', ');
}
