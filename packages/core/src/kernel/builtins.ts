// Node's own modules, for where an import would slow the start of every app.
import Module from 'node:module';

/** `createRequire`, in a form that webpack does not try to follow and then warn of. */
export const requireFrom: typeof Module.createRequire = Reflect.get(Module, 'createRequire');

/** `process.getBuiltinModule`, which Node 21 and 22.0 to 22.2 lack. */
export const loadBuiltin: typeof process.getBuiltinModule = (id: string) =>
  process.getBuiltinModule?.(id) ?? requireFrom(process.execPath)(id);

// Importing node:fs as an ES module runs its lazy getters, which load streams and promises. That takes about as long
// as loading all of the main entry.
export const fs = loadBuiltin('node:fs');
