import type { Fields, HandlerLike, LoggerNode, LogRecord, RedactOptions, Redactor, Route } from './types.js';

/** All that the kernel needs from the folders above it. */
export interface Hooks {
  /** A value as part of a message, with its secrets masked. `json` quotes strings too. */
  render(value: unknown, json: boolean): string;
  /** The fields that a class's instance gives; undefined if it is shown as part of the message. */
  instanceFields(value: object): Fields | undefined;
  /** `fields[key]`, or the mask if only another of the fields makes it secret, as in `{ name: 'password', value }`. */
  apartFrom(fields: Fields, key: string): unknown;
  createRedactor(option: readonly string[] | RedactOptions): Redactor;
  /** A snapshot for the tree to see later, and its size. */
  keep(record: LogRecord): { record: LogRecord; bytes: number };
  /** Writes to stderr past the tree, and never throws. `line` stands in for the formatted record. */
  print(record: LogRecord, line?: string): void;
  /** Gives the logger of a package of the app's own code an app's defaults, now or once there is an app. */
  addOwnPackage(name: string): void;
  /** A logger is in use for the first time since the tree changed. `isFirst` if no other has been. */
  routeCached(route: Route, isFirst: boolean): void;
  /** Plans a look for lost lines. */
  checkSetUp(): void;
  readonly defaultHandler: HandlerLike;
  readonly lastResort: HandlerLike;
  /** The record of an earlier release's copy as one of ours; undefined for any other object. */
  fromEarlierCopy(record: object): LogRecord | undefined;
  /** The record itself, unless the handler is an earlier release's and needs another form. */
  forEarlierCopy(handler: HandlerLike, record: LogRecord): LogRecord;
  /** Gives a logger that another copy has made this copy's `bind` and `child`. */
  adoptLogger(logger: object, node: LoggerNode): void;
  /** Tells the user if an earlier release's copy is loaded while personal data is to be masked. */
  warnOfEarlierCopy(isOn: () => boolean): void;
  /** Gives a record that was made by hand the kind that its content shows, if it has none. */
  guessKind(record: LogRecord): void;
}

/** Filled by `wiring.ts`, which every entry point imports first. */
export const hooks = {} as Hooks;
