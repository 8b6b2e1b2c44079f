// The outputs in the manual are real: each is compared with what its program or command prints now.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { REPOSITORY, tempDir } from '../support/files.js';
import { COMMAND, runNode, runScript } from '../support/processes.js';

/** Each block of the language `first` that is directly followed by one of `second`. */
function pairs(page, first, second) {
  const text = readFileSync(join(REPOSITORY, 'docs', page), 'utf8');
  const blocks = [...text.matchAll(/^```(\w+)\n(.*?)^```$/gms)].map(([, language, body]) => ({
    language,
    body,
  }));
  return blocks.flatMap(({ language, body }, i) =>
    language === first && (second === undefined || blocks[i + 1]?.language === second)
      ? [{ page, input: body, shown: blocks[i + 1]?.body }]
      : [],
  );
}

const programs = pairs('troubleshooting.md', 'js', 'text');
const commands = ['troubleshooting.md', 'command.md'].flatMap((page) => pairs(page, 'yaml', 'console'));

test('every output is checked', () => {
  const outputs = (language) => ['troubleshooting.md', 'command.md'].flatMap((page) => pairs(page, language));
  expect([programs.length, commands.length]).toEqual([outputs('text').length, outputs('console').length]);
  expect(Math.min(programs.length, commands.length)).toBeGreaterThan(0);
});

test.for(programs)('program %$ of $page prints what is shown', async ({ input, shown }) => {
  const cwd = tempDir();
  const { stdout, stderr } = await runScript(`process.chdir(${JSON.stringify(cwd)});\n${input}`);
  expect((stderr.replace(/^\[.*?] /gm, '') + stdout).replaceAll(cwd, '/srv/shop')).toBe(shown);
});

test.for(commands)('the command in $page prints what is shown', async ({ input, shown }) => {
  const cwd = tempDir({ 'logging.yaml': input });
  const [prompt] = shown.split('\n');
  const { stdout, stderr } = await runNode([COMMAND, ...prompt.split(' ').slice(3)], { cwd });
  expect(`${prompt}\n${stderr}${stdout}`.replaceAll(cwd, '/srv/shop')).toBe(shown);
});

test('the first example of the testing page passes', async () => {
  const { code, stdout } = await runScript(pairs('testing.md', 'js')[0].input);
  expect([code, stdout]).toEqual([0, expect.stringContaining('pass 1')]);
});
