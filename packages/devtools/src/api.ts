// The routes under /api.
import { diagnose, explain, handlerData, treeData, type TreeData } from '@dendrolog/core/inspect';
import { projectFolder } from './address-file.js';
import { feed, historyPart } from './feed.js';
import type { History } from './history.js';
import type { LevelOverrides } from './level-overrides.js';
import type { Overview } from './shared/protocol.js';
import { HttpError, type Reply, type Route, type RouteRequest } from './route.js';

export function apiRoutes(history: History, overrides: LevelOverrides): Route[] {
  const run = { startTime: history.startTime, projectFolder: projectFolder() };

  function listRequests(): Reply {
    return json(() => history.entries().flatMap((entry) => (entry.kind === 'line' ? [] : entry.summary())));
  }

  function clearRequests(): Reply {
    history.clear();
    return listRequests();
  }

  function showRequest({ param }: RouteRequest): Reply {
    const entry = history.find(param);
    if (entry === undefined) {
      throw new HttpError(
        404,
        `No request has the id ${JSON.stringify(param)}. Only the latest of this run are kept.`,
      );
    }
    return json(() => entry.detail(), `${run.startTime}-${entry.revision}-${entry.open && thisSecond()}`);
  }

  function showFeed({ query }: RouteRequest): Reply {
    return json(
      () => feed(history, query),
      `${run.startTime}-${history.revision}-${history.hasOpenEntries && thisSecond()}`,
    );
  }

  function showOverview(): Reply {
    return json((): Overview => ({
      ...run,
      findings: diagnose(),
      counts: [...history.counts.values()],
      overrides: overrides.list(),
    }));
  }

  function setLevel({ param, body }: RouteRequest): Reply {
    const name = param || 'root';
    if (name !== 'root' && !hasLogger(treeData(), name)) {
      throw new HttpError(404, `No logger is named ${JSON.stringify(name)}. GET /api/loggers lists them.`);
    }
    const level = levelIn(body);
    if (level === null) overrides.undo(name);
    else asBadRequest(() => overrides.set(name, level));
    return json(treeData);
  }

  function showExplanation({ query }: RouteRequest): Reply {
    const level = query.get('level');
    if (!level) throw new HttpError(400, 'The query needs a level, as in ?logger=shop.db&level=debug.');
    const { handlers, reason } = asBadRequest(() => explain(query.get('logger') ?? '', level));
    return json(() => ({ handlers: handlers.map(handlerData), reason }));
  }

  return [
    { method: 'GET', path: /^\/api\/requests$/, answer: listRequests },
    { method: 'DELETE', path: /^\/api\/requests$/, answer: clearRequests },
    { method: 'GET', path: /^\/api\/requests\/(.+)$/, answer: showRequest },
    { method: 'GET', path: /^\/api\/loggers$/, answer: () => json(treeData) },
    { method: 'PUT', path: /^\/api\/loggers\/(.*)$/, answer: setLevel },
    { method: 'GET', path: /^\/api\/explain$/, answer: showExplanation },
    // These are the page's own, and may change with it.
    { method: 'GET', path: /^\/api\/page\/feed$/, answer: showFeed },
    {
      method: 'GET',
      path: /^\/api\/page\/history$/,
      answer: ({ query }) => json(() => historyPart(history, query)),
    },
    { method: 'GET', path: /^\/api\/page\/overview$/, answer: showOverview },
  ];
}

/** Part of a version, because an open request turns slow, and sends its headers and body, without any event. */
function thisSecond(): number {
  return Math.floor(performance.now() / 1000);
}

function json(data: () => unknown, version?: string): Reply {
  return { body: () => JSON.stringify(data()), version };
}

function hasLogger(node: TreeData, name: string): boolean {
  return node.name === name || node.children.some((child) => hasLogger(child, name));
}

function levelIn(body: string): string | number | null {
  try {
    const { level } = JSON.parse(body) as { level?: unknown };
    if (level === null || typeof level === 'string' || typeof level === 'number') return level;
  } catch {
    // Refused below, like any other body without a level.
  }
  throw new HttpError(
    400,
    'The body must be JSON such as {"level":"debug"}, or {"level":null} to put the level back.',
  );
}

/** Core's errors for a bad level already name the cause and the fix. */
function asBadRequest<T>(call: () => T): T {
  try {
    return call();
  } catch (error) {
    throw new HttpError(400, (error as Error).message);
  }
}
