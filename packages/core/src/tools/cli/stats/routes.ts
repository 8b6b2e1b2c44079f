// The requests of each route.
import { maskText } from '../../../render/index.js';
import { Durations } from './durations.js';
import { Groups, type Group } from './groups.js';
import type { Outcome, Target } from './requests.js';

export interface RouteRow {
  method: string;
  route: string;
  count: number;
  failed: number;
  p50: number;
  p95: number;
  p99: number;
  max: number;
}

const MAX_PATTERNS = 2000;
const MAX_PATHS = 500;

class Route implements Group<Route> {
  readonly method: string;
  readonly route: string;
  readonly durations = new Durations();
  count = 0;
  failed = 0;
  totalMs = 0;
  /** The requests that were not refused, so that no number of a scanner's 404s can crowd out a real path. */
  importance = 0;

  constructor(method: string, route: string) {
    this.method = method;
    this.route = route;
  }

  merge(other: Route): void {
    this.count += other.count;
    this.failed += other.failed;
    this.totalMs += other.totalMs;
    this.durations.merge(other.durations);
  }
}

export class Routes {
  readonly #patterns = new Groups(MAX_PATTERNS, new Route('*', '(other routes)'));
  readonly #paths = new Groups(MAX_PATHS, new Route('*', '(other paths)'));

  add(
    { method, route, isPattern }: Target,
    { status, durationMs }: Outcome,
    failed: boolean,
    weight: number,
  ): void {
    const groups = isPattern ? this.#patterns : this.#paths;
    const key = `${method} ${route}`;
    const group = groups.get(key) ?? groups.add(key, new Route(method, route));
    group.count += weight;
    if (failed) group.failed += weight;
    if (status < 400 || status >= 500) group.importance += weight;
    group.totalMs += durationMs * weight;
    group.durations.add(durationMs, weight);
  }

  /** The route with the most time comes first. */
  finish(): { row: RouteRow; totalMs: number }[] {
    const groups = new Map<string, Route>();
    // A request that is refused before it is routed has only its path, which may read as a pattern does.
    for (const group of [...this.#patterns.finish(), ...this.#paths.finish()]) {
      const key = `${group.method} ${group.route}`;
      if (groups.has(key)) groups.get(key)!.merge(group);
      else groups.set(key, group);
    }
    return [...groups.values()]
      .sort((a, b) => b.totalMs - a.totalMs)
      .map(({ method, route, count, failed, totalMs, durations }) => ({
        row: {
          method,
          route: maskText(route),
          count: Math.round(count),
          failed: Math.round(failed),
          ...durations.finish(),
        },
        totalMs,
      }));
  }
}
