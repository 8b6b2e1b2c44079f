import { FileHandler, RotatingFileHandler } from '../../handlers/index.js';
import { allHandlers, INFO, labelOf, optedOutAt, planRoute, replacementFor } from '../../kernel/index.js';
import type { HandlerLike, LoggerNode } from '../../kernel/index.js';
import { escapeInline } from '../../render/index.js';
import { dryRun, handlerSteps } from '../dry-run.js';
import { handlerName } from '../wording.js';

/** Mistakes with files that lose no line, and so are no findings. */
export function fileNotices(app: LoggerNode): string[] {
  return [...withoutFormatter(app), ...allHandlers().flatMap(neverRotates)].map((text) => escapeInline(text));
}

function neverRotates(handler: HandlerLike): string[] {
  if (!(handler instanceof RotatingFileHandler) || handler.maxBytes > 0 === handler.backupCount > 0)
    return [];
  return [`${labelOf(handler)} grows without limit: as in Python, it needs both maxBytes and backupCount.`];
}

/** The files that take the default handler's place with no formatter. */
function withoutFormatter(app: LoggerNode): string[] {
  if (app.defaultHandler !== 'auto' || optedOutAt(app) || !replacementFor(app)) return [];
  const route = planRoute(app);
  return handlerSteps(dryRun(route, Math.max(route.floor, INFO)), 'emitted')
    .filter(({ handler }) => isBareFile(handler))
    .map(
      (step) =>
        `${handlerName(step)} has no formatter, so its lines have no time or level. ` +
        "Give it the option formatter: 'default' (or 'json', or 'text').",
    );
}

/** A subclass with its own `format` needs no formatter. */
function isBareFile(handler: HandlerLike): boolean {
  return (
    handler instanceof FileHandler &&
    handler.formatter === undefined &&
    handler.format === FileHandler.prototype.format
  );
}
