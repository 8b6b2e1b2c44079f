// Every use of a private part of Express. test/express/internals.test.js fails when one goes.
// Express has no public way to see a request enter an app or a router, and only `router` 2.3 publishes handled
// errors, on a channel whose subscribers make every middleware call dearer.
import type { Application, Request, Response } from 'express';

export type Done = (error?: unknown) => void;
export type Handle<This> = (this: This, req: Request, res: Response, done?: Done) => void;

export interface Router {
  stack: Layer[];
  caseSensitive?: boolean;
  strict?: boolean;
}

interface Layer {
  handle: Partial<Router>;
  match(path: string): unknown;
}

export interface RouterHooks {
  /** A request enters a router. Returns the callback for when it leaves, which must call `done`. */
  enter(router: Router, req: Request, res: Response, done: Done): Done;
  /** An error is about to be offered to a middleware. */
  error(error: unknown, req: Request): void;
}

type Method = (this: unknown, ...args: unknown[]) => unknown;

/** Every request enters an app through `app.handle`, so wrapping that makes the order of middleware irrelevant. */
export function wrapAppHandle(
  app: Application,
  wrap: (handle: Handle<Application>) => Handle<Application>,
): void {
  const target = app as Application & { handle: Handle<Application> };
  target.handle = wrap(target.handle);
}

/**
 * Installs `hooks` on the router classes that an app uses, once for each copy of Express. Returns false if the
 * app has no middleware yet, or a router that is not as expected.
 */
export function hookRouters(app: Application, hooks: RouterHooks): boolean {
  // Express 4 has `_router` once there is a route, and its `router` throws.
  const root = ('lazyrouter' in app ? app._router : app.router) as Partial<Router> | undefined;
  const routers = new Set([root]);
  for (const router of routers) {
    for (const { handle } of router?.stack ?? []) if (Array.isArray(handle?.stack)) routers.add(handle);
  }
  for (const router of routers) hookRouter(router, hooks);
  return hookRouter(root, hooks);
}

function hookRouter(router: Partial<Router> | undefined, hooks: RouterHooks): boolean {
  const layer = router?.stack?.[0];
  if (layer === undefined) return false;
  const entered = wrapInherited(
    router!,
    'handle',
    (handle) =>
      function (req, res, done) {
        return handle.call(
          this,
          req,
          res,
          done && hooks.enter(this as Router, req as Request, res as Response, done as Done),
        );
      },
  );
  const failed = wrapInherited(
    layer,
    'handleError' in layer ? 'handleError' : 'handle_error',
    (handleError) =>
      function (error, req, res, next) {
        hooks.error(error, req as Request);
        return handleError.call(this, error, req, res, next);
      },
  );
  return entered && failed;
}

// A registered symbol, so that a second copy of this package wraps nothing twice.
const WRAPPED = Symbol.for('dendrolog.express.wrapped');

/** Wraps a method on the prototype that `instance` has it from. Returns false if there is none. */
function wrapInherited(instance: object, name: string, wrap: (method: Method) => Method): boolean {
  let owner = Object.getPrototypeOf(instance) as Record<string | symbol, unknown> | null;
  while (owner !== null && !Object.hasOwn(owner, name)) owner = Object.getPrototypeOf(owner) as typeof owner;
  if (owner === null || typeof owner[name] !== 'function') return false;
  if (Object.hasOwn(owner, WRAPPED)) return true;
  if (!Object.isExtensible(owner) || !Reflect.set(owner, name, wrap(owner[name] as Method))) return false;
  Object.defineProperty(owner, WRAPPED, { value: true });
  return true;
}

/** A test of whether a path matches one pattern of a route, made by the router's own `Layer`. */
export function pathMatcher(router: Router, pattern: unknown): (path: string) => boolean {
  const LayerClass = router.stack[0]!.constructor as new (
    pattern: unknown,
    options: object,
    fn: () => void,
  ) => Layer;
  const layer = new LayerClass(
    pattern,
    { sensitive: router.caseSensitive, strict: router.strict, end: true },
    () => {},
  );
  return (path) => {
    try {
      return Boolean(layer.match(path));
    } catch {
      // It matched, and a parameter could not be decoded.
      return true;
    }
  };
}

let lastGetter: unknown;
let isStock = false;

/** False if the app has replaced `req.ip`. Only its text tells Express's own getter from another in the same place. */
export function hasStockIp(req: Request): boolean {
  const getter = (req as unknown as { __lookupGetter__(key: string): unknown }).__lookupGetter__('ip');
  if (getter !== lastGetter)
    isStock = /'trust proxy fn'\);\s*return proxyaddr\(this, trust\);/.test(String(getter));
  lastGetter = getter;
  return isStock;
}
