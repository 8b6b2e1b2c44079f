// All that this package needs of Fastify's private parts. Fastify keeps them under unregistered symbols, which
// differ from one copy to the next, so they are found by description. internals.test.ts pins each.
import type { Server } from 'node:http';
import type { PinoChildOptions } from '@dendrolog/core/pino';
import type { FastifyInstance, FastifyReply, FastifyRequest, onRequestHookHandler } from 'fastify';

function findSymbol(object: object | null, description: string): symbol | undefined {
  if (object === null) return undefined;
  const own = Object.getOwnPropertySymbols(object).find((key) => key.description === description);
  return own ?? findSymbol(Object.getPrototypeOf(object) as object | null, description);
}

function readPrivate<T>(object: object, name: string, owner = 'fastify'): T | undefined {
  const key = findSymbol(object, `${owner}.${name}`);
  return key && (object as Record<symbol, T>)[key];
}

/** pino keeps its settings in the same way. test/fastify/replaced.test.js pins those that are read. */
export function pinoSlot<T>(object: object, name: string): T | undefined {
  return readPrivate(object, name, 'pino');
}

/** The options that the instance was made with. `initialConfig` leaves out functions and unknown keys. */
export function serverOptions(app: FastifyInstance): Record<string, unknown> {
  return readPrivate(app, 'options') ?? {};
}

/** Renames `reqId` in the bindings that a `childLoggerFactory` gets. No one option does that in every version. */
export function setRequestIdLabel(app: FastifyInstance, label: string): void {
  const settings = readPrivate<Record<string, unknown>>(app, 'logController') ?? serverOptions(app);
  if (settings.requestIdLogLabel === 'reqId') settings.requestIdLogLabel = label;
}

interface LogController {
  incomingRequest(): void;
  requestCompleted(error: unknown, ...rest: unknown[]): void;
}

/** Keeps Fastify from building the two lines that the access record replaces. It has no controller before 5.10. */
export function skipRequestLines(app: FastifyInstance): void {
  const controller = readPrivate<LogController>(app, 'logController');
  // A user's subclass may do more in these methods, and a user's instance may serve other apps.
  if (controller === undefined || serverOptions(app).logController !== undefined) return;
  const { requestCompleted } = controller;
  controller.incomingRequest = () => {};
  controller.requestCompleted = (error, ...rest) =>
    void (error && requestCompleted.call(controller, error, ...rest));
}

/** For `localhost`, Fastify listens on the second address with a server that it does not expose. */
export function secondaryServers(app: FastifyInstance): Server[] {
  return readPrivate(app, 'serverBindings') ?? [];
}

/** `addHook` appends, so an earlier hook would run outside the request's context, or answer before ours ran. */
export function prependRequestHook(app: FastifyInstance, hook: onRequestHookHandler): void {
  const hooks = readPrivate<{ onRequest?: unknown[] }>(app, 'hooks')?.onRequest;
  if (hooks === undefined) return void app.addHook('onRequest', hook);
  hooks.unshift(hook);
  for (const plugin of readPrivate<FastifyInstance[]>(app, 'children') ?? [])
    prependRequestHook(plugin, hook);
}

/** Before 5.1, all instances that were made without a logger share one stand-in for it. */
export function hasSharedLogger(app: FastifyInstance): boolean {
  return !('level' in app.log) && /^(?:4|5\.0)\./.test(app.version);
}

/** Fastify's own `elapsedTime`, from under a decorator of that name. It is 0 where Fastify has not timed the reply. */
export function timedByFastify(reply: FastifyReply): number {
  let base: object = reply;
  while (Object.getPrototypeOf(base) !== Object.prototype) base = Object.getPrototypeOf(base) as object;
  return Reflect.get(base, 'elapsedTime', reply) as number;
}

interface RouteContext {
  childLoggerFactory?: FastifyInstance['childLoggerFactory'];
  config: { url?: string };
  logLevel?: string;
  logSerializers?: PinoChildOptions['serializers'];
}

let contextKey = Symbol('not yet known');

/** The settings of a request's route. `routeOptions` lacks two of them, and builds an object at each read. */
export function routeContext(request: FastifyRequest): RouteContext {
  const slots = request as unknown as Record<symbol, RouteContext | undefined>;
  if (slots[contextKey] === undefined) contextKey = findSymbol(request, 'fastify.context') ?? contextKey;
  return slots[contextKey] ?? request.routeOptions;
}
