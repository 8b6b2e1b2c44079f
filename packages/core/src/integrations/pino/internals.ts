// pino-http's `customProps` option reads two private symbols of its logger, to avoid binding the same properties
// twice. The symbols are not registered, so only a proxy can answer for them without importing pino.
// test/integrations/pino-http.test.js fails if pino-http comes to read others.

// With these answers pino-http always binds again, which is harmless here: a key is written once.
const ANSWERS = new Map<string | undefined, unknown>([
  ['pino.stringify', () => 'unbound'],
  ['pino.chindings', ''],
]);

/** The prototype for a child of `parent`. pino-http passes all of its own options on to `child`. */
export function prototypeFor(parent: object, options: object): object {
  if (!('customProps' in options)) return parent;
  return new Proxy(parent, {
    get: (target, key, receiver) =>
      typeof key === 'symbol' && ANSWERS.has(key.description)
        ? ANSWERS.get(key.description)
        : (Reflect.get(target, key, receiver) as unknown),
  });
}
