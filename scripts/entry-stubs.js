// Writes the small files that lead to each entry point. It runs before tsc, which reads core's types through them.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { packages } from './packages.js';

function write(path, text) {
  if (existsSync(path) && readFileSync(path, 'utf8') === text) return;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

for (const { folder, entries } of packages) {
  // Both builds share one set of declarations, marked as CommonJS because either kind of module can import that.
  // With two sets, a Logger of one would not be a Logger of the other, and `req.logger` would be declared twice.
  write(join(folder, 'dist/types/package.json'), '{ "type": "commonjs" }\n');

  for (const { subpath, module, source, hasCommonJs } of entries) {
    const types = `export * from './${posix.relative(posix.dirname(module), `types/${source}.js`)}';\n`;
    write(join(folder, `dist/${module}.d.ts`), types);
    if (!hasCommonJs) continue;
    write(join(folder, `dist/${module}.d.cts`), types);
    if (subpath === '.') continue;
    // For resolvers that do not read `exports`: Jest before 28, and TypeScript's `node10`.
    const stub = { main: `../dist/${module}.cjs`, types: `../dist/${module}.d.cts` };
    write(join(folder, subpath, 'package.json'), `${JSON.stringify(stub)}\n`);
  }
}
