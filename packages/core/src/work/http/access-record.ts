// The one record that a request leaves when it ends.
import type { IncomingMessage } from 'node:http';
import { AccessDetails, type AccessFields } from '../../formatters/index.js';
import {
  admit,
  DEBUG,
  ERROR,
  INFO,
  logRecord,
  mergeFields,
  OwnRecord,
  routeOf,
  state,
  toLevel,
  WARNING,
  withDefaults,
} from '../../kernel/index.js';
import type { LoggerNode, LogRecord } from '../../kernel/index.js';
import { maskText } from '../../render/index.js';
import { guarded } from '../guarded.js';
import type { Work } from '../work.js';
import { bodyFields, keepsBodies, type BodySettings } from './bodies.js';
import type { MessageCapture } from './message-capture.js';
import type { Settings } from './options.js';
import type { Framework } from './types.js';

/** A request that has ended. `request` and `response` are the framework's, and undefined if it made none. */
export interface EndedRequest {
  readonly req: IncomingMessage;
  readonly request: unknown;
  readonly response: unknown;
  readonly work: Work;
  readonly access: AccessFields;
  /** Set with `bodies`. */
  readonly bodies: BodySettings | undefined;
  readonly capture: MessageCapture | undefined;
  /** Before masking. */
  readonly sentUrl: string;
  readonly secure: boolean;
  /** The record is dropped below this level. */
  readonly minLevel: number;
  readonly framework: Framework<unknown, unknown>;
}

type AccessSettings = NonNullable<Settings['access']>;

export function pathOf(url: string): string {
  const query = url.indexOf('?');
  return query < 0 ? url : url.slice(0, query);
}

/** An IPv4 client of a dual-stack server shows as `::ffff:1.2.3.4`. */
export function withoutMapping(address: string): string {
  return address.startsWith('::ffff:') && address.includes('.') ? address.slice('::ffff:'.length) : address;
}

export function logAccess(settings: AccessSettings, node: LoggerNode, ended: EndedRequest): void {
  const { access, work } = ended;
  const level = accessLevel(settings, ended);
  // Sampling spares a request that is kept in detail, and one that `access.level` has raised.
  if (
    settings.sample !== undefined &&
    !work.isKeptInDetail &&
    level < WARNING &&
    usualLevel(access) === INFO
  ) {
    if (sampleKey(work.id) >= settings.sample) return;
    access.sampleRate = settings.sample;
  }
  const route = routeOf(node);
  const verdict = level < ended.minLevel ? 'drop' : admit(route, level, work.scope);
  if (verdict !== 'drop')
    return logRecord(route, addBodies(accessRecord(settings, ended, level), ended), verdict);
  // Only a trace wants this record, so the user's `fields` must not run for it.
  if (state.probe !== undefined)
    logRecord(route, accessRecord({ ...settings, fields: undefined }, ended, level), verdict);
}

function usualLevel({ status = 0, aborted, slow }: AccessFields): number {
  return aborted ? WARNING : status >= 500 ? ERROR : status >= 400 || slow ? WARNING : INFO;
}

function accessLevel({ skip, level }: AccessSettings, ended: EndedRequest): number {
  const { request, response, access } = ended;
  const usual = usualLevel(access);
  if (usual === INFO && (isInternal(ended) || (skip !== undefined && isSkipped(skip, ended)))) return DEBUG;
  if (level === undefined || request === undefined) return usual;
  const chosen = guarded(
    'access.level',
    () => level(request, response, access),
    (answer) => toLevel(answer ?? usual, 'its answer'),
  );
  return Math.max(chosen ?? usual, access.slow ? WARNING : 0);
}

function isInternal({ framework, access }: EndedRequest): boolean | undefined {
  return framework.isInternal && guarded('isInternal', () => framework.isInternal!(pathOf(access.url)));
}

function isSkipped(skip: AccessSettings['skip'], { request, response, access }: EndedRequest): boolean {
  if (typeof skip === 'function') {
    return request !== undefined && Boolean(guarded('access.skip', () => skip(request, response)));
  }
  const path = pathOf(access.url);
  return (skip as (string | RegExp)[]).some((each) =>
    typeof each === 'string' ? each === path : path.search(each) >= 0,
  );
}

/**
 * Maps an id evenly onto 0 to 1, by FNV-1a and MurmurHash3's finalizer. Services agree on what to sample only
 * while they all use this same function, so it must never change.
 */
function sampleKey(id: string): number {
  let hash = 0x811c9dc5;
  for (let i = 0; i < id.length; i++) hash = Math.imul(hash ^ id.charCodeAt(i), 0x01000193);
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return ((hash ^ (hash >>> 16)) >>> 0) / 2 ** 32;
}

function addBodies(
  record: LogRecord,
  { bodies, capture, request, response, access, work }: EndedRequest,
): LogRecord {
  if (bodies === undefined || capture === undefined) return record;
  if (keepsBodies(bodies, request, response, (access.status ?? 0) >= 400 || work.isKeptInDetail))
    record.fields = withDefaults(record.fields, bodyFields(bodies, capture));
  return record;
}

function accessRecord(
  settings: AccessSettings,
  { req, request, response, work, access, sentUrl, secure }: EndedRequest,
  level: number,
): LogRecord {
  const { referer, host = req.headers[':authority'] as string | undefined } = req.headers;
  const extra =
    settings.fields && request && guarded('access.fields', () => settings.fields!(request, response, access));
  const fields = mergeFields(work.fields, access, extra && typeof extra === 'object' ? extra : undefined);
  const details = new AccessDetails(req.httpVersion, referer && maskText(referer), host, secure);
  const record = new OwnRecord(settings.logger, level, details.declare(access, sentUrl), fields);
  record.kind = 'access';
  record.details = details;
  return record;
}
