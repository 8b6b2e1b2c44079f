// All state that copies of the package share: the ES and the CommonJS build, or two versions in one process.
// Another copy may have made any of it, so it is plain data, and `instanceof` says nothing about it.
import type { AsyncLocalStorage } from 'node:async_hooks';
import type { Formatter, HandlerLike, LoggerNode, LogRecord, Probe, Scope, Step } from './types.js';

type Task = () => void;

/** What 0.1.0 reads, straight under the key. No name or shape here may ever change. */
interface Version1 {
  state: {
    disabledUpTo: number;
    propagation: 'standard' | 'checked';
    lowestScopeLevel: number;
    app: LoggerNode | undefined;
    probe: Probe | undefined;
    cached: LoggerNode[];
    scopes: AsyncLocalStorage<Scope>;
    depth: number;
    nestedCalls: number;
    undos: Set<Task>;
  };
  levels: { names: Map<number, string>; numbers: Map<string, number> };
  root: LoggerNode;
  nodes: Map<string, LoggerNode>;
  bareLevelTargets: Set<LoggerNode>;
  notices: Set<string>;

  exit: { tasks: Set<Task>; begun: boolean; listener: Task };
  processHooks: Record<'beforeExit' | 'exit', { tasks: Set<Task>; listener: Task }>;
  pendingWork: Set<Promise<unknown>>;
  flushing: { depth: number };
  openHandlers: Set<HandlerLike>;
  asyncDepth: AsyncLocalStorage<number>;

  format: { formatter: Formatter | undefined };
  defaultHandler: HandlerLike;
  lastResort: HandlerLike;
  limits: Record<'depth' | 'entries' | 'stringLength' | 'lineLength', number>;
  redaction: {
    rules: {
      enabled: boolean;
      words: readonly string[];
      endings: ReadonlySet<number>;
      keyPatterns: readonly RegExp[];
      textPatterns: readonly RegExp[];
    };
  };

  requestIds: { prefix: string; count: number };
  bridges: Map<string, { users: number; remove: Task }>;
  watchers: { all: readonly ((step: Step) => void)[] };
  inTraceListener: AsyncLocalStorage<true>;
  lowerLevel: Map<LoggerNode, { wanted: number[] }>;
  'config.watchers': Map<string, { stop: Task }>;
  'config.installed': { value?: { handlers: Set<HandlerLike> } | undefined };
  'config.classes': { value?: Map<string, unknown> | undefined };
}

/** What came after, in the one slot `v2`. Add to it freely; a change of meaning needs a `v3`. */
interface Version2 {
  early: { phase: 'keeping' | 'due' | 'done'; records: { node: LoggerNode; record: LogRecord }[] };
  appMadeNodes: WeakSet<LoggerNode>;
  levelOverrides: WeakMap<LoggerNode, Task>;
  redactionAdditions: Record<'code' | 'config', { paths: readonly unknown[]; allow: readonly string[] }>;
  forwarding: { subscribed: boolean; latest: object | undefined };
}

const IN_VERSION_2: Record<keyof Version2, true> = {
  early: true,
  appMadeNodes: true,
  levelOverrides: true,
  redactionAdditions: true,
  forwarding: true,
};

export type Slots = Version1 & Version2;

const KEY = Symbol.for('dendrolog');
const version1 = ((globalThis as { [KEY]?: Partial<Version1> & { v2?: Partial<Version2> } })[KEY] ??= {});
const version2 = (version1.v2 ??= {});

/** The one value of this name in the process. The file that owns a slot creates it, and may know more of its type. */
export function shared<Name extends keyof Slots, Value extends Slots[Name]>(
  name: Name,
  create: () => Value,
): Value {
  const slots = (name in IN_VERSION_2 ? version2 : version1) as Partial<Slots>;
  return (slots[name] ??= create()) as Value;
}
