import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { REPOSITORY } from '../support/files.js';
import { dendrolog } from './command.js';

test('--version prints the version of the package', async () => {
  const { version } = JSON.parse(readFileSync(join(REPOSITORY, 'packages/core/package.json'), 'utf8'));
  expect(await dendrolog(['--version'])).toMatchObject({ code: 0, stdout: `${version}\n` });
});

test.for(['check', 'tree', 'explain', 'pretty', 'stats', 'serve'])(
  '%s has help, and the manual has its options',
  async (name) => {
    const { code, stdout } = await dendrolog([name, '--help']);
    expect([code, stdout]).toEqual([0, expect.stringContaining(`Usage: dendrolog ${name}`)]);
    const manual = readFileSync(join(REPOSITORY, 'docs/reference/command.md'), 'utf8');
    for (const option of stdout.match(/--[a-z][a-z-]+/g)) expect(manual).toContain(option);
  },
);

test.for([
  ['', 'Usage: dendrolog COMMAND'],
  ['chek', 'Did you mean "check"?'],
  ['check', 'missing FILE'],
  ['check a.json b.json', '"b.json" is one argument too many'],
  ['check server.js', 'Use --app server.js'],
  ['check --app', '--app needs a value'],
  ['check --app a.js --wait soon', '--wait must be a number'],
  ['tree a.json --jsno', 'Did you mean "--json"?'],
  ['explain a.json shop', 'missing LEVEL'],
  ['pretty --level inof', 'Did you mean "INFO"?'],
  ['pretty --key ts', 'must be PART=KEY'],
  ['stats --key tiem=ts', 'Did you mean "time"?'],
  ['stats --new-since soon', '--new-since: "soon" is not a time'],
  ['serve --port 0', 'missing --config'],
  ['serve --config a.json --port 70000', '--port must be a whole number'],
])('"dendrolog %s" is wrong usage', async ([args, said]) => {
  const result = await dendrolog(args.split(' ').filter(Boolean));
  expect(result).toMatchObject({ code: 2, stdout: '', stderr: expect.stringContaining(said) });
});
