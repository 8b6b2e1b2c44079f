import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { onTestFinished } from 'vitest';

/** Gathers the events of requests or tasks: each object itself, a copy as it then was, and what `probe` returned. */
export function observe(kind, probe = () => {}) {
  const seen = [];
  for (const phase of ['start', 'end']) {
    const name = `dendrolog.${kind}.${phase}`;
    const listener = (event) => seen.push({ phase, event, copy: { ...event }, extra: probe(event) });
    subscribe(name, listener);
    onTestFinished(() => void unsubscribe(name, listener));
  }
  return seen;
}
