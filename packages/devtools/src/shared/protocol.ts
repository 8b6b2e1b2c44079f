// The JSON that the server sends and the page reads. Types only.
import type { LogRecord } from '@dendrolog/core';
import type { Finding, FollowedRoutingStep } from '@dendrolog/core/inspect';

export type { HandlerData, TreeData } from '@dendrolog/core/inspect';

/** A request, a task, or one line outside both. */
export interface Summary {
  /** Its address: the id, with a suffix if an earlier entry has that id too. */
  key: string;
  /** Counts up in the order of their starts. */
  sequence: number;
  kind: 'request' | 'task' | 'line';
  id?: string;
  /** Milliseconds since the epoch. */
  startTime: number;
  method?: string;
  url?: string;
  route?: string;
  status?: number;
  durationMs?: number;
  bytes?: number;
  remoteAddress?: string;
  userAgent?: string;
  /** The name of a task, or of a line's logger. */
  name?: string;
  /** The start of a line's message, or of the error that failed a request or task, or else of its latest. */
  preview: string | undefined;
  open: boolean;
  failed: boolean;
  slow: boolean;
  aborted: boolean;
  /** The highest level of its records; 0 if it has none. */
  level: number;
  levelName: string | undefined;
  recordCount: number;
  /** How many database and HTTP calls it has made. */
  callCount: number;
  /** How many of its records no handler has written. */
  unwrittenCount: number;
  /** How many of its oldest records were dropped to stay within the bounds. */
  droppedCount: number;
  /** The id of the request or task that started this task, if it has another one. */
  parentRequestId?: string;
  parent?: Link | undefined;
  /** The first tasks that it started. */
  tasks: Link[];
  taskCount: number;
}

/** Names another entry. Ids repeat, so only `key` and `startTime` together say which one it is. */
export type Link = Pick<Summary, 'key' | 'startTime' | 'id' | 'method' | 'url' | 'name'>;

export type HeaderData = Record<string, string | string[]>;

/** What came in and what went out, masked. */
export interface ExchangeData {
  requestHeaders?: HeaderData | undefined;
  responseHeaders?: HeaderData | undefined;
  requestBody?: unknown;
  responseBody?: unknown;
  /** The request's body as text, if all of it is known. */
  requestText?: string | undefined;
  /** How much of the request's body has come. */
  requestBytes?: number | undefined;
  secure?: boolean | undefined;
}

export interface Detail extends Summary, ExchangeData {
  records: RecordData[];
}

export interface RecordData {
  recordId: number;
  name: string;
  level: number;
  levelName: string;
  time: number;
  message: string;
  fields: Record<string, unknown>;
  error?: unknown;
  kind?: LogRecord['kind'];
  /** Short names of the handlers that have written it. */
  handlers: string[];
  /** True if it has reached stdout or stderr. */
  onConsole: boolean;
  steps: StepData[];
}

export type StepData = Pick<FollowedRoutingStep, 'kind' | 'reason' | 'fix'>;

/** The newest entries that pass the page's filters. */
export interface Feed {
  rows: Summary[];
  hasMore: boolean;
  /** How many entries are kept, whatever the filters. */
  total: number;
  lastSequence: number;
  /** The `startTime` of the overview: sequences start again with each run. */
  run: number;
}

/** A part of the history, newest first, for the page to keep while it is paused. */
export interface HistoryPart {
  entries: Detail[];
  hasMore: boolean;
  run: number;
}

export interface LoggerCount {
  name: string;
  records: number;
  unwritten: number;
}

export interface LevelOverride {
  name: string;
  /** The logger's own level before. */
  was: string;
}

/** What the page shows beside the feed and the tree. */
export interface Overview {
  /** When this run of the page started. A change tells of a restart. */
  startTime: number;
  /** Stack frames are shown relative to this. */
  projectFolder: string;
  findings: Finding[];
  counts: LoggerCount[];
  overrides: LevelOverride[];
}
