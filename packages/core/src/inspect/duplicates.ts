// Finds two handlers that write one record to one place.
import {
  CRITICAL,
  DEBUG,
  discards,
  ERROR,
  hooks,
  INFO,
  peekNode,
  planRoute,
  SUBTREE,
  TRACE,
  WARNING,
} from '../kernel/index.js';
import type { Filter, HandlerLike, LoggerNode, Route } from '../kernel/index.js';
import { dryRun, handlerSteps, type DryStep, type HandlerStep } from './dry-run.js';
import { finding, type Finding } from './finding.js';
import { nextHandlers, outputOf } from './parts.js';
import { duplicateFix, handlerName, loggerName, outputName } from './wording.js';

export const USUAL_LEVELS = [TRACE, DEBUG, INFO, WARNING, ERROR, CRITICAL];

/** The handlers from one on a logger to the one that writes. Two ways may end at the same handler. */
type Way = readonly HandlerLike[];

/** A way that a record takes to its end, and the filters on it whose answer is not known. */
interface Arrival {
  readonly way: Way;
  readonly step: HandlerStep;
  readonly unevaluatedFilters: readonly Filter[];
}

/** The arrivals of one logger's records at one level. */
interface Sample {
  readonly node: LoggerNode;
  readonly arrivals: readonly Arrival[];
}

/** The ways that start at each handler. */
type Ways = ReadonlyMap<HandlerLike, readonly Way[]>;

/** For each way, the samples that take it. */
type SamplesAt = ReadonlyMap<Way, readonly Sample[]>;

const outputAtEnd = (way: Way): string | object => outputOf(way.at(-1)!);

/** With `twoHandlersOnly`, one handler that a record reaches by two ways does not count. */
export function findDuplicates(loggers: readonly LoggerNode[], twoHandlersOnly = false): Finding[] {
  const ways = new Map(loggers.flatMap((node) => node.handlers).map((first) => [first, waysFrom(first, [])]));
  // The default handler steps aside for a console handler, but cannot always know of one behind another.
  const { defaultHandler } = hooks;
  if ([...ways.values()].flat().some((way) => way.length > 1)) ways.set(defaultHandler, [[defaultHandler]]);
  const all = [...ways.values()].flat();
  // The usual case, and every server asks as it starts.
  if (new Set(all.map(outputAtEnd)).size === all.length) return [];
  const samplesAt = new Map(all.map((way) => [way, [] as Sample[]]));
  for (const node of [...loggers, ...namedByFilters([...new Set(all.flat())])]) {
    for (const sample of samplesOf(planRoute(node), ways)) {
      for (const { way } of sample.arrivals) samplesAt.get(way)!.push(sample);
    }
  }
  return pairsWithSameOutput(samplesAt).flatMap(([first, second]) => {
    if (twoHandlersOnly && first.at(-1) === second.at(-1)) return [];
    const sample = proofOfOverlap(samplesAt, first, second);
    if (sample === undefined) return [];
    const both = sample.arrivals.filter(({ way }) => way === first || way === second);
    const [lower, upper] = both.map(({ step }) => step) as [HandlerStep, HandlerStep];
    const cause = `${handlerName(lower)} and ${handlerName(upper)} both write to ${outputName(lower.handler)}`;
    const effect = `lines of ${loggerName(sample.node)} appear twice`;
    return [
      finding('duplicate-output', sample.node, `${cause}, so ${effect}. ${duplicateFix(lower, upper)}`),
    ];
  });
}

function waysFrom(handler: HandlerLike, above: Way): Way[] {
  const way = [...above, handler];
  const targets = nextHandlers(handler, above);
  if (targets.length > 0) return targets.flatMap((target) => waysFrom(target, way));
  return discards(handler) ? [] : [way];
}

/** The pairs of ways that have one output and that some record takes together. */
function pairsWithSameOutput(samplesAt: SamplesAt): [Way, Way][] {
  const waiting = new Set(samplesAt.keys());
  return [...samplesAt].flatMap(([first, samples]) => {
    waiting.delete(first);
    const met = new Set(samples.flatMap(({ arrivals }) => arrivals.map(({ way }) => way)));
    return [...met]
      .filter((second) => waiting.has(second) && outputAtEnd(second) === outputAtEnd(first))
      .map((second): [Way, Way] => [first, second]);
  });
}

/** A logger that a NameFilter waits for counts, though nobody has asked for it yet. */
function namedByFilters(handlers: readonly HandlerLike[]): LoggerNode[] {
  return handlers
    .flatMap((handler) => handler.filters)
    .flatMap((filter) => (typeof filter === 'object' ? (filter[SUBTREE] ?? []) : []))
    .map(peekNode);
}

function samplesOf(route: Route, ways: Ways): Sample[] {
  const edges = route.stops.flatMap((stop) =>
    stop.kind === 'gate' ? stop.level : (ways.get(stop.handler) ?? []).flat().map(({ level }) => level),
  );
  const levels = new Set([route.floor, ...USUAL_LEVELS, ...edges].filter((level) => level >= route.floor));
  return [...levels].map((level) => ({
    node: route.node,
    arrivals: arrivalsOf(dryRun(route, level), ways),
  }));
}

function arrivalsOf(steps: readonly DryStep[], ways: Ways): Arrival[] {
  const leadsTo = (way: Way, { via = [], handler }: HandlerStep): boolean =>
    [...via, handler].every((each, at) => way[at] === each);
  const undecided = handlerSteps(steps, 'undecided');
  return handlerSteps(steps, 'emitted').flatMap((step) => {
    const way = ways.get(step.via?.[0] ?? step.handler)?.find((each) => leadsTo(each, step));
    if (way === undefined) return [];
    const unevaluatedFilters = undecided.filter((each) => leadsTo(way, each)).map(({ filter }) => filter!);
    return [{ way, step, unevaluatedFilters }];
  });
}

/**
 * Filters that are not run may share the records out between the two, so an overlap is claimed only where both
 * have the same such filters, or where one of the two is sure to get all that the other does.
 */
function proofOfOverlap(samplesAt: SamplesAt, first: Way, second: Way): Sample | undefined {
  const unevaluatedAt = (sample: Sample, way: Way): readonly Filter[] | undefined =>
    sample.arrivals.find((arrival) => arrival.way === way)?.unevaluatedFilters;
  const alike = samplesAt.get(second)!.find((sample) => {
    const [a, b] = [unevaluatedAt(sample, first), unevaluatedAt(sample, second)];
    return a !== undefined && a.length === b?.length && a.every((filter) => b.includes(filter));
  });
  const covered = (part: Way, whole: Way): Sample | undefined => {
    const reaching = samplesAt.get(part)!;
    return reaching.every((sample) => unevaluatedAt(sample, whole)?.length === 0) ? reaching[0] : undefined;
  };
  return alike ?? covered(first, second) ?? covered(second, first);
}
