import { existsSync, writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { fuzz } from '../../../../test/config/fuzz.js';
import { enter, example, refusal, toFile } from '../../../../test/config/support.js';
import { readLines } from '../../../../test/support/files.js';
import { buildDescription } from '../inspect/index.js';
import { shutdown } from '../kernel/index.js';
import { registerClass } from './classes/registry.js';
import { dryRunFileConfig } from './dry-run.js';

test('a dry run builds the tree, but touches no file and calls no factory', async () => {
  enter({ 'kept.log': 'precious\n' });
  const factory = vi.fn();
  registerClass('shop.Audit', factory);
  const handlers = {
    a: { class: 'FileHandler', filename: 'kept.log', mode: 'w' },
    b: { class: 'TimedRotatingFileHandler', filename: 'logs/b.log' },
    c: { class: 'shop.Audit' },
  };
  writeFileSync('a.json', JSON.stringify({ version: 1, handlers, root: { handlers: ['a', 'b', 'c'] } }));
  dryRunFileConfig('a.json');
  expect(buildDescription()).toMatch(/kept\.log[^]*logs\/b\.log[^]*Handler shop\.Audit/);
  await shutdown();
  expect([readLines('kept.log'), existsSync('logs'), factory.mock.calls]).toEqual([['precious'], false, []]);

  writeFileSync('a.json', JSON.stringify(toFile('kept.log/x/a.log')));
  expect(refusal(() => dryRunFileConfig('a.json')).problems).toEqual([
    { path: 'handlers.file.filename', line: 1, message: expect.stringContaining('is not a folder') },
  ]);
});

const PIECES = [
  ...'[](){}=:,\'"%#;*+&!\\ \t\n\0é',
  '%(here)s',
  '%(args)s',
  '${',
  'ext://',
  'cfg://',
  '[DEFAULT]\n',
  'None',
  '**',
  '1e999',
  '\nkwargs = {',
  '\nargs = ',
  '\n__proto__ = 1\n',
  '<<: ',
];
const edits = fc.array(
  fc.tuple(fc.noBias(fc.nat(2000)), fc.nat(6), fc.array(fc.constantFrom(...PIECES), { maxLength: 3 })),
  { minLength: 1, maxLength: 3 },
);

test.for(['ini', 'yaml', 'json'])('damaged %s gives success or a ConfigError', (format) => {
  const original = example(format);
  const apply = (changes) => {
    let text = original;
    for (const [place, cut, pieces] of changes) {
      const at = place % text.length;
      text = text.slice(0, at) + pieces.join('') + text.slice(at + cut);
    }
    writeFileSync(`a.${format}`, text);
    // A dry run, because a damaged path could lead anywhere.
    dryRunFileConfig(`a.${format}`);
  };
  fuzz(edits, apply, format === 'ini' ? 2000 : 600);
});
