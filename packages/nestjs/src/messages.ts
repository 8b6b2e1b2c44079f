// Runs each message of a microservice as a task.
import { AsyncLocalStorage } from 'node:async_hooks';
import { addContext, withTask, type TaskOptions } from '@dendrolog/core';
import type { Host, MessageHandler } from './internals.js';
import { markReported } from './reported.js';

interface Message {
  /** The last argument of its handler, which Nest's exception filters get too. */
  readonly context: unknown;
  readonly isEvent: boolean;
  failure?: { error: unknown };
}

/** What is used of an RxJS Observable. */
interface Stream {
  subscribe(...args: unknown[]): { add(teardown: () => void): void };
}

const messages = new AsyncLocalStorage<Message>();

/** A proxy, because transports read `isEventHandler`, `extras` and `next` from the handler. */
export function asTask(pattern: string, handler: MessageHandler, options: TaskOptions): MessageHandler {
  return new Proxy(handler, {
    apply(_, self, args: unknown[]) {
      const message = { context: args.at(-1), isEvent: handler.isEventHandler === true };
      // The transport gets its answer while the task is still open, because it has yet to subscribe to a stream.
      return new Promise((answer, reject) => {
        const run = () => handle(message, () => handler.apply(self, args), answer);
        withTask(pattern, () => messages.run(message, run), options).catch(reject);
      });
    },
  });
}

async function handle(message: Message, call: () => unknown, answer: (result: unknown) => void) {
  const result = await call();
  if (isStream(result)) await new Promise<void>((ended) => answer(inThisContext(result, ended)));
  else answer(result);
  if (message.failure !== undefined) throw message.failure.error;
}

function isStream(value: unknown): value is Stream {
  const { subscribe, pipe } = Object(value) as Record<string, unknown>;
  return typeof subscribe === 'function' && typeof pipe === 'function';
}

/** A stream does its work when the transport subscribes, which it does outside the task. */
function inThisContext(stream: Stream, ended: () => void): Stream {
  const subscribe = AsyncLocalStorage.bind((...args: unknown[]) => {
    const subscription = stream.subscribe(...args);
    subscription.add(ended);
    return subscription;
  });
  return Object.create(stream, { subscribe: { value: subscribe } });
}

/** Nest turns an exception into an error reply, so the handler that we wrap never throws it. */
export function reportMessageException(thrown: unknown, host: Host): void {
  const message = messages.getStore();
  // A stream that several messages share may fail in the context of any one of them.
  if (message === undefined || message.context !== host.getArgs().at(-1)) return;
  const reply = (thrown as { getError?(): unknown } | undefined)?.getError?.();
  // An RpcException is an answer, as a 4xx is, unless it wraps an error or nobody waits for an answer.
  if (reply !== undefined && !(reply instanceof Error) && !message.isEvent)
    return addContext({ refused: (thrown as Error).message });
  // An event may have several handlers. Nest prints the later failures.
  if (message.failure !== undefined) return;
  message.failure = { error: reply instanceof Error ? reply : thrown };
  markReported(thrown);
  if (reply instanceof Error) markReported(reply);
}
