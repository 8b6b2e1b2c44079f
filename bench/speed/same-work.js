// pino, set up to do what dendrolog does for a request: a context that follows `await`, an id that is taken from the
// request or made and is sent back, the route, and masking. It logs the same facts and no headers, masks exact paths
// alone, and leaves out Fastify's first line, because each of those makes it cheaper.
import { AsyncLocalStorage } from 'node:async_hooks';

const ID_HEADER = 'x-request-id';
const redact = ['password', 'token', 'user.password'];
const context = new AsyncLocalStorage();
let count = 0;

const idOf = (req) => req.headers[ID_HEADER] ?? `k3f9a1zq-${(++count).toString(36)}`;
const req = ({ method, url, headers, socket }) => ({
  method,
  url,
  remoteAddress: socket.remoteAddress,
  userAgent: headers['user-agent'],
});

/** The logger of the request that is being served. */
export const currentLog = () => context.getStore();

/** By hand, because pino-http set up to do the same took more than twice as long. */
export async function useOnExpress(app, destination) {
  const logger = (await import('pino')).default({ redact }, destination);
  app.use((request, response, next) => {
    const started = performance.now();
    const reqId = idOf(request);
    const log = logger.child({ reqId });
    response.setHeader(ID_HEADER, reqId);
    response.once('close', () => {
      const durationMs = Math.round(performance.now() - started);
      log.info(
        { req: req(request), route: request.route?.path, status: response.statusCode, durationMs },
        'request completed',
      );
    });
    context.run(log, next);
  });
}

export function fastifyWith({ default: Fastify, LogController }, stream) {
  class OneLine extends LogController {
    incomingRequest() {}
    requestCompleted(_error, request, reply) {
      const fields = {
        req: request.raw,
        route: request.routeOptions.url,
        res: reply,
        responseTime: reply.elapsedTime,
      };
      reply.log.info(fields, 'request completed');
    }
  }
  const app = Fastify({
    logger: { stream, redact, serializers: { req } },
    logController: new OneLine(),
    genReqId: idOf,
  });
  return app.addHook('onRequest', (request, reply, done) => {
    reply.header(ID_HEADER, request.id);
    context.run(request.log, done);
  });
}
