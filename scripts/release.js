// Sets the next version, and publishes the built packages. Given the current version, it finishes a release that failed.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { npm, npmOrExit } from './npm.js';
import { packages, ROOT } from './packages.js';

const [next, ...flags] = process.argv.slice(2);
if (next === undefined || next.startsWith('-')) {
  console.error(
    'Name the version first: npm run release -- patch|minor|major|VERSION [flags of npm publish]',
  );
  process.exit(2);
}

npmOrExit(['version', next, '--no-git-tag-version', '--allow-same-version']);
const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

// The others depend on core alone, so it goes first, and whatever is published can be installed.
const inOrder = packages.toSorted((a, b) => (b.name === 'core') - (a.name === 'core'));
for (const { folder, manifest } of inOrder) {
  const id = `${manifest.name}@${version}`;
  const { status, stdout } = npm(['view', id, 'version', ...flags], 'pipe');
  if (status === 0 && stdout.length > 0) console.log(`${id} is already published`);
  else npmOrExit(['publish', folder, '--access=public', '--loglevel=warn', ...flags]);
}
