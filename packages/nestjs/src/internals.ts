// All that this package needs of Nest's private parts. Each is reached through the app, which makes it the app's
// own copy. test/nestjs fails if any of this moves.
import { getLogger } from '@dendrolog/core';

/** What Nest's exception filters get of a call. */
export interface Host {
  getArgs(): unknown[];
  getType(): string;
}

export type MessageHandler = ((...args: unknown[]) => unknown) & { isEventHandler?: boolean };

/** The `logger` option of `NestFactory.create`: a list of levels, a ConsoleLogger, or another service. */
export interface GivenLogger {
  options?: { logLevels?: string[] };
  redactor?: (value: unknown) => unknown;
}

type Method = (...args: unknown[]) => unknown;
type Listener = (exception: unknown, host: Host) => void;

/** Makes the object that chooses the filter for an exception. */
interface FilterContext {
  create?(instance: object, callback: () => void, module: undefined): object;
}

interface TransportServer {
  getHandlers?(): Map<unknown, MessageHandler>;
}

interface App {
  appOptions?: { logger?: GivenLogger | string[] | boolean };
  container?: {
    getInternalCoreModuleRef?(): {
      providers: Map<unknown, { name: unknown; instance?: { filtersContextCreator?: FilterContext } }>;
    };
  };
  routesResolver?: { routerExceptionsFilter?: FilterContext; routerProxy?: object };
  microservicesModule?: { listenersController?: { exceptionFiltersContext?: FilterContext } };
  /** A microservice's transport. Nest 10 has the second name. */
  serverInstance?: TransportServer;
  server?: TransportServer;
}

// Registered symbols, so that a second copy of this package takes over and wraps nothing twice.
const LISTENER = Symbol.for('dendrolog.nestjs.listener');
const PLATFORM_ERROR = Symbol.for('dendrolog.nestjs.error');

/** Replaces a method of one object. Not by assignment, which the proxy around a Nest app ignores. */
export function wrapMethod(
  object: object,
  name: string,
  wrap: (call: () => unknown, args: unknown[]) => unknown,
) {
  // Past that proxy's getter too, which would end the process at any exception.
  const own = Object.getOwnPropertyDescriptor(object, name)?.value as Method | undefined;
  const method = own ?? (Reflect.get(Object.getPrototypeOf(object) as object, name) as Method | undefined);
  if (typeof method !== 'function') return;
  function value(this: unknown, ...args: unknown[]): unknown {
    return wrap(() => method!.apply(this, args), args);
  }
  Object.defineProperty(object, name, { value, configurable: true, writable: true });
}

export function loggerOption(app: object): GivenLogger | string[] | undefined {
  const logger = (app as App).appOptions?.logger;
  return typeof logger === 'object' && logger !== null ? logger : undefined;
}

/** Has `close()`, and a signal under `enableShutdownHooks`, wait for `last` after the last of the app's hooks. */
export function afterShutdownHooks(app: object, last: (signal: unknown) => Promise<void>): void {
  wrapMethod(app, 'callShutdownHook', (call, [signal]) =>
    (call() as Promise<void>).finally(() => last(signal)),
  );
}

/** Calls `listener` when a hook such as `onModuleInit` has thrown, just before `init` or `listen` rejects. */
export function onFailedInit(app: object, listener: () => void): void {
  for (const name of ['callInitHook', 'callBootstrapHook']) {
    wrapMethod(app, name, (call) =>
      (call() as Promise<void>).catch((error: unknown) => {
        listener();
        throw error;
      }),
    );
  }
}

/**
 * Nest has no hook that sees every exception: an interceptor misses those of guards and middleware, and only one
 * filter runs for each. So a method of the class that chooses the filter is wrapped.
 */
function watchHandlers(context: FilterContext | undefined, name: string, listener: Listener): void {
  let owner = context?.create?.({}, () => {}, undefined) as Record<PropertyKey, unknown> | null | undefined;
  while (owner && !Object.hasOwn(owner, name)) owner = Object.getPrototypeOf(owner);
  if (!owner) {
    getLogger('http.server').warning(
      'This version of Nest hides its exceptions from dendrolog, so only those that Nest prints are logged. ' +
        'Upgrade @dendrolog/nestjs.',
    );
    return;
  }
  const isWrapped = LISTENER in owner;
  const prototype = Object.assign(owner, { [LISTENER]: listener });
  if (isWrapped) return;
  wrapMethod(prototype, name, (call, [exception, host]) => {
    prototype[LISTENER](exception, host as Host);
    return call();
  });
}

export function watchRouteExceptions(
  app: object,
  listener: (request: object, thrown: unknown, original: unknown) => void,
): void {
  const { routerExceptionsFilter, routerProxy = {} } = (app as App).routesResolver ?? {};
  watchHandlers(routerExceptionsFilter, 'next', (exception, host) => {
    const request = host.getArgs()[0] as object;
    listener(request, exception, PLATFORM_ERROR in request ? request[PLATFORM_ERROR] : exception);
  });
  wrapMethod(routerProxy, 'createExceptionLayerProxy', (call) => {
    const layer = call() as Method;
    // Express knows an error handler by its four parameters.
    return (error: unknown, request: object, response: unknown, next: unknown) =>
      layer(error, Object.assign(request, { [PLATFORM_ERROR]: error }), response, next);
  });
}

/** Sees what no filter of the user's has taken, from resolvers and other callers of `ExternalContextCreator`. */
export function watchExternalExceptions(app: object, listener: Listener): void {
  const providers = (app as App).container?.getInternalCoreModuleRef?.().providers.values() ?? [];
  const creator = [...providers].find(({ name }) => name === 'ExternalContextCreator')?.instance;
  watchHandlers(creator?.filtersContextCreator, 'catch', listener);
}

/** Replaces each handler of a microservice, when they are all there and the transport has not yet read them. */
export function watchMessages(
  microservice: object,
  wrap: (pattern: string, handler: MessageHandler) => MessageHandler,
  listener: Listener,
): void {
  const { serverInstance, server = serverInstance, microservicesModule } = microservice as App;
  if (server === undefined) return;
  watchHandlers(microservicesModule?.listenersController?.exceptionFiltersContext, 'handle', listener);
  const wrapped = new WeakSet<MessageHandler>();
  wrapMethod(server, 'listen', (call) => {
    const handlers = server.getHandlers?.();
    handlers?.forEach((handler, pattern) => {
      if (wrapped.has(handler)) return;
      const replacement = wrap(String(pattern), handler);
      wrapped.add(replacement);
      handlers.set(pattern, replacement);
    });
    return call();
  });
}
