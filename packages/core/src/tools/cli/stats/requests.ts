// Tells which records end a request: our access records, and the lines of pino-http, Fastify, ECS and Google Cloud.
import type { JsonLine } from '../../../formatters/reader/index.js';
import { isObject, type Fields } from '../../../kernel/index.js';
import { cut } from './groups.js';

export interface Target {
  method: string;
  /** The pattern that the log gives, or else the path with `:id` for each id. */
  route: string;
  isPattern: boolean;
}

export interface Outcome {
  /** 0 if none was sent. */
  status: number;
  durationMs: number;
}

const MAX_METHOD = 16;
const MAX_ROUTE = 200;
/** A segment that is a number, or is long and has a digit, as a UUID or a hash does. */
const ID_SEGMENT = /\/(?:\d+|(?=[^/\d]{0,64}\d)[\w-]{16,})(?=\/|$)/g;

/** `hasDurationKey`: the user has named the key of `durationMs`, so any record with that and a status counts. */
export function outcomeOf({ record, data }: JsonLine, hasDurationKey: boolean): Outcome | undefined {
  const { status, durationMs, res, responseTime } = record.fields;
  if (isObject(res) && 'statusCode' in res) return toOutcome(res.statusCode, responseTime ?? durationMs);
  const isRequest =
    record.kind === 'access' ||
    (status !== undefined &&
      (hasDurationKey || 'httpRequest' in data || 'event.duration' in data || isObject(data.event)));
  return isRequest ? toOutcome(status, durationMs) : undefined;
}

function toOutcome(status: unknown, duration: unknown): Outcome | undefined {
  const durationMs = toNumber(duration);
  return durationMs >= 0 && durationMs < Infinity ? { status: toNumber(status) || 0, durationMs } : undefined;
}

/** The reader keeps a number that has too many digits as text. */
export function toNumber(value: unknown): number {
  return typeof value === 'number' ? value : typeof value === 'string' && value !== '' ? Number(value) : NaN;
}

export function targetOf(fields: Fields): Target | undefined {
  const {
    method,
    url,
    route = fields.route,
  } = isObject(fields.req) && fields.method === undefined ? fields.req : fields;
  const isPattern = typeof route === 'string';
  if (!isPattern && typeof url !== 'string') return undefined;
  return {
    method: typeof method === 'string' ? cut(method, MAX_METHOD) : '*',
    route: isPattern ? cut(route, MAX_ROUTE) : pathOf(url as string),
    isPattern,
  };
}

function pathOf(url: string): string {
  const [path] = cut(url, MAX_ROUTE).split(/[?#]/, 1);
  return path!.replace(/^https?:\/\/[^/]*/, '').replace(ID_SEGMENT, '/:id') || '/';
}
