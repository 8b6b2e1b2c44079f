// Keeps one of `process.nextTick`'s objects alive. If a full collection finds none, V8 slows that function for good,
// which costs 7% of a Fastify request and can hit any contender.
import { executionAsyncResource } from 'node:async_hooks';

export const tick = await new Promise((resolve) => process.nextTick(() => resolve(executionAsyncResource())));
