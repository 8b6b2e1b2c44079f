// Listens to core, through its public hooks, and tells the history.
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { getContext, withoutLogging, type LogRecord, type TaskEvent } from '@dendrolog/core';
import type { RequestEvent } from '@dendrolog/core/http';
import { traceRouting, type FollowedRoutingStep } from '@dendrolog/core/inspect';
import type { History } from './history.js';

/** Returns the function that stops recording. */
export function recordInto(history: History): () => void {
  const channels = Object.entries({
    'dendrolog.request.start': (event: unknown) =>
      history.start({ kind: 'request', event: event as RequestEvent }),
    'dendrolog.request.end': (event: unknown) => history.end(event as RequestEvent),
    'dendrolog.task.start': (event: unknown) => history.start({ kind: 'task', event: event as TaskEvent }),
    'dendrolog.task.end': (event: unknown) => history.end(event as TaskEvent),
  });
  const copied = new WeakSet<LogRecord>();
  let lastRecordId = 0;

  function onStep(step: FollowedRoutingStep): void {
    const { recordId, record } = step;
    // A step may come long after the call, and must not bring back a line that was cleared or dropped.
    if (recordId > lastRecordId) {
      lastRecordId = recordId;
      const { requestId, task } = getContext();
      // The context counts where the app has logged a `requestId` of its own, such as another service's.
      const owner = history.owner(record.fields.requestId, task) ?? history.owner(requestId, task);
      history.addRecord(recordId, record, owner);
    } else if (!copied.has(record)) {
      history.replaceRecord(recordId, record);
    }
    copied.add(record);
    history.addStep(step);
  }

  // Copying a value runs its getters and its toJSON, and what those log would be output that the page caused.
  const stopTracing = traceRouting((step) => withoutLogging(() => onStep(step)), { follow: true });
  for (const [name, listener] of channels) subscribe(name, listener);
  return () => {
    stopTracing();
    for (const [name, listener] of channels) unsubscribe(name, listener);
  };
}
