// The phrases that `explain`, `diagnose` and `traceRouting` share.
import { chainOf, effectiveLevel, hooks, labelOf, nameOf, optedOutAt } from '../kernel/index.js';
import type { EffectiveLevel, HandlerLike, LoggerNode } from '../kernel/index.js';
import type { DryStep } from './dry-run.js';
import { filterText, handlerText, outputOf } from './parts.js';

/** A handler, and the logger on which it stands. */
export interface Placed {
  readonly handler: HandlerLike;
  readonly node: LoggerNode;
  /** The handlers that pass records on to it, if it does not stand there itself. */
  readonly via?: readonly HandlerLike[] | undefined;
}

export function loggerName(node: LoggerNode): string {
  return node.parent === undefined ? 'the root' : node.name;
}

/** The code that gets a logger. */
export function loggerCode(node: LoggerNode): string {
  return node.parent === undefined ? 'getLogger()' : `getLogger('${node.name.replace(/['\\]/g, '\\$&')}')`;
}

/** A level as one would type it. */
export function levelWord(level: number): string {
  return /^\w+$/.test(nameOf(level)) ? nameOf(level).toLowerCase() : String(level);
}

export function handlerName({ handler, node, via = [] }: Placed): string {
  if (handler === hooks.lastResort) return 'the last resort (stderr)';
  if (handler === hooks.defaultHandler) return `the default handler (${outputName(handler)})`;
  const behind = via.toReversed().map((each) => ` behind ${shortName(each)}`);
  return `${labelOf(handler)}${behind.join('')} on ${loggerName(node)}`;
}

/** For a handler that passes records on, whose description would repeat its target's. */
export function shortName(handler: HandlerLike): string {
  return handler.name === undefined
    ? `the ${handlerText(handler).split(' ')[0]} handler`
    : `"${handler.name}"`;
}

export function outputName(handler: HandlerLike): string {
  const output = outputOf(handler);
  return typeof output === 'string' ? output : 'one stream';
}

export function filterName({ filter, handler, node, via }: DryStep): string {
  const owner = handler === undefined ? loggerName(node) : handlerName({ handler, node, via });
  return `the filter ${filterText(filter!)} of ${owner}`;
}

const ORIGINS: Record<EffectiveLevel['source'], string> = {
  setLevel: 'set by setLevel',
  option: 'set by the level option',
  basicConfig: 'set by basicConfig',
  config: 'set by a config',
  LOG_LEVEL: 'set by LOG_LEVEL',
  overrideLevel: 'overridden for now',
  'debug mode': 'set by debug mode',
  'app default': "an app's default outside debug mode",
  'http default': 'the default for HTTP lines',
  'root default': 'its default',
};

/** `INFO, which shop.db inherits from shop (set by LOG_LEVEL)` */
export function levelWithOrigin(node: LoggerNode): string {
  const { level, from, source } = effectiveLevel(node);
  if (from === node) return `${nameOf(level)}, the level of ${loggerName(node)} (${ORIGINS[source]})`;
  const origin = source === 'setLevel' || source === 'app default' ? '' : ` (${ORIGINS[source]})`;
  return `${nameOf(level)}, which ${node.name} inherits from ${loggerName(from)}${origin}`;
}

/** `INFO, inherited from shop (set by LOG_LEVEL)` */
export function levelAndOrigin(node: LoggerNode): string {
  const { level, from, source } = effectiveLevel(node);
  return `${nameOf(level)}${from === node ? '' : `, inherited from ${loggerName(from)}`} (${ORIGINS[source]})`;
}

/** How to stop two handlers from writing one line twice. */
export function duplicateFix(lower: Placed, upper: Placed): string {
  if (lower.node === upper.node) return 'Remove one of them.';
  return `Remove one of them, or set ${loggerCode(lower.node)}.propagate = false.`;
}

/** The call that gives a logger the console, whatever other handlers it has. */
export function pinCode(node: LoggerNode): string {
  return `${loggerCode(node)}.addHandler(defaultHandler)`;
}

export function enablingFix(node: LoggerNode): string {
  return `Set ${loggerCode(node)}.disabled = false, or take disable_existing_loggers out of the config that disabled it.`;
}

/** Why a logger's records reach the last resort, and what to do about it. */
export function noHandlerReason(node: LoggerNode): string {
  const top = chainOf(node).at(-1)!;
  const name = loggerName(node);
  if (top.parent !== undefined) {
    const fix = `Give it a handler, or set ${loggerCode(top)}.propagate = true.`;
    return `${top.name} has propagate off, and no handler takes the records of ${name}. ${fix}`;
  }
  const optedOut = optedOutAt(node);
  if (optedOut !== undefined) {
    const fix = `Add a handler, or call ${pinCode(optedOut)}.`;
    return `No handler takes the records of ${name}, since the default handler was removed from ${loggerName(optedOut)}. ${fix}`;
  }
  return `No handler takes the records of ${name}. Add one, or call createAppLogger() or basicConfig().`;
}

export function list(items: readonly string[]): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} and ${items.at(-1)}`;
}

/** Starts a sentence. A logger's name keeps its letter case. */
export function opening(text: string): string {
  return text.replace(/^the /, 'The ');
}
