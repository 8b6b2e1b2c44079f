// Copies the version in the root's package.json to the packages, their ranges of each other and the tarballs that the
// docs name. `npm version` runs it.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packages, ROOT } from './packages.js';

const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

for (const { folder, manifest } of packages) {
  const text = JSON.stringify(
    { ...manifest, version },
    (key, value) => (key.startsWith('@dendrolog/') ? `^${version}` : value),
    2,
  );
  writeFileSync(join(folder, 'package.json'), `${text}\n`);
}

const docs = readdirSync(join(ROOT, 'docs'), { recursive: true }).filter((path) => path.endsWith('.md'));
for (const page of [join(ROOT, 'README.md'), ...docs.map((path) => join(ROOT, 'docs', path))]) {
  const text = readFileSync(page, 'utf8');
  writeFileSync(page, text.replace(/(dendrolog-[a-z]+)-\d[\w.-]*\.tgz/g, `$1-${version}.tgz`));
}
