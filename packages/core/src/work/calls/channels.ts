import { channel, subscribe, unsubscribe } from 'node:diagnostics_channel';
import { messageOf, noticeOnce, state, type Scope } from '../../kernel/index.js';

export type Undo = () => void;

/** Subscribes to a diagnostics channel. */
export function listen<Message>(name: string, listener: (message: Message) => void): Undo {
  const guarded = (message: unknown): void => {
    try {
      listener(message as Message);
    } catch (error) {
      // What a subscriber throws is an uncaught exception.
      noticeOnce(`captureCalls could not read a message on ${name}: ${messageOf(error)}.`, name);
    }
  };
  subscribe(name, guarded);
  return () => void unsubscribe(name, guarded);
}

/** Chooses the scope of the code that a channel's publisher runs. */
export function bindScope(name: string, scopeOf: (message: object) => Scope | undefined): Undo {
  const bound = channel(name);
  bound.bindStore(state.scopes, (message) => scopeOf(message as object));
  return () => void bound.unbindStore(state.scopes);
}
