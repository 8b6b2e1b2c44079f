// sd-daemon(3): journald takes the priority from `<N>` at the start of each line, and gives a line without one 6.
import { createAppLogger, defaultHandler } from '@dendrolog/core';
import { expect, test, vi } from 'vitest';
import { runScript } from '../support/processes.js';

function journal() {
  vi.stubEnv('LOG_FORMAT', 'journal');
  vi.stubEnv('FORCE_COLOR', '1');
  const lines = [];
  defaultHandler.setStream({ write: (text) => lines.push(...text.split('\n').slice(0, -1)) });
  return { lines, logger: createAppLogger({ name: 'shop', level: 'trace' }) };
}

test('each level has its priority, and no line has a time or a colour', () => {
  const { lines, logger } = journal();
  for (const level of [5, 10, 20, 25, 30, 40, 50]) logger.log(level, 'hi', { id: 7, password: 'hunter2' });
  const labels = '<7>TRACE,<7>DEBUG,<6>INFO,<5>Level 25,<4>WARNING,<3>ERROR,<2>CRITICAL'.split(',');
  expect(lines).toEqual(labels.map((label) => `${label} in shop: hi id=7 password=[redacted]`));
});

test("every line of a stack and of a message has the record's priority", () => {
  const { lines, logger } = journal();
  logger.error('two\n<0>lines', new Error('outer', { cause: new Error('inner') }));
  expect(lines.slice(0, 3)).toEqual(['<3>ERROR in shop: two', '<3>  <0>lines', '<3>  Error: outer']);
  expect(lines).toContain('<3>    Caused by: Error: inner');
  expect(lines.slice(1).filter((line) => !line.startsWith('<3>  '))).toEqual([]);
});

test('a line that journald would split is split first, so that its rest cannot choose a priority', () => {
  const { lines, logger } = journal();
  const text = '<0>😀'.repeat(2000);
  logger.warning(text, { a: text, b: text, c: text });
  expect(lines.length).toBeGreaterThan(1);
  expect(Math.max(...lines.map((line) => Buffer.byteLength(line)))).toBeLessThan(48 * 1024);
  expect(lines.join('\n').replaceAll('\n<4>  ', '')).toBe(
    `<4>WARNING in shop: ${text} a=${text} b=${text} c=${text}`,
  );
});

test('a record that finds no handler has its priority too', async () => {
  const source = `import { getLogger } from '@dendrolog/core'; getLogger('lib').error('failed');`;
  const { stderr } = await runScript(source, { env: { LOG_FORMAT: 'journal' } });
  expect(stderr).toBe('<3>ERROR in lib: failed\n');
});
