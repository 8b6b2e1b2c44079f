import { JsonFormatter, makeRecord, TextFormatter } from '@dendrolog/core';
import { once } from 'node:events';
import { gzipSync } from 'node:zlib';
import { expect, test, vi } from 'vitest';
import { tempDir } from '../support/files.js';
import { COMMAND, runNode, start } from '../support/processes.js';
import { dendrolog } from './command.js';

const time = Date.UTC(2026, 0, 2, 3, 4, 5, 6);
const record = (parts) => makeRecord({ name: 'shop', time, message: 'hello', ...parts });
const json = (parts, preset) => `${new JsonFormatter({ preset }).format(record(parts))}\n`;
const text = (parts) => `${new TextFormatter().format(record(parts))}\n`;
const pretty = async (input, ...args) => (await dendrolog(['pretty', ...args], { input })).stdout;

test('a line of any preset becomes the text that the app would have written', async () => {
  const parts = { level: 'warning', fields: { requestId: 'r-1', id: 7 }, error: new RangeError('too far') };
  const presets = [undefined, 'pino', 'ecs', 'logstash', 'gcp'];
  expect(await pretty(presets.map((preset) => json(parts, preset)).join(''))).toBe(text(parts).repeat(5));
});

test('other lines pass through in order, and no control character does', async () => {
  const others = 'npm says\thi\n\n{"not":"a record"}\n{"torn":\n';
  const message = 'a\x1b[2J\nb';
  expect(await pretty(`${others}${json({ message })}\x1b]0;title\x07\rend`)).toBe(
    `${others}${text({ message })}\\u001b]0;title\\u0007\\rend\n`,
  );
});

test('records are chosen by level, logger and request', async () => {
  const all = [
    { name: 'shop', level: 'debug', fields: { requestId: 'a' } },
    { name: 'shop.db', level: 'error', fields: { requestId: 'b' } },
    { name: 'shopping', level: 'error', fields: { requestId: 'a' } },
    { name: 'http', level: 'info' },
  ];
  const input = all.map((parts) => json(parts)).join('');
  const only = (...chosen) => chosen.map((i) => text(all[i])).join('');
  expect(await pretty(input, '--level', 'Info')).toBe(only(1, 2, 3));
  expect(await pretty(input, '--logger', 'shop', '--logger=http')).toBe(only(0, 1, 3));
  expect(await pretty(input, '--request', 'a', '--level', '30')).toBe(only(2));
  expect(await pretty(`noise\n${input}`, '--request', 'b', '--json')).toBe(json(all[1]));
});

test('colour is off in a pipe unless it is asked for', async () => {
  expect(await pretty(json(), '--color')).toContain('\x1b[32mINFO');
  const forced = await dendrolog(['pretty', '--no-color'], { input: json(), env: { FORCE_COLOR: '1' } });
  expect(forced.stdout).toBe(text());
});

test('files read alike however they were saved, and a missing one stops no other', async () => {
  const parts = { message: 'é😀'.repeat(30_000) };
  const windows = `\ufeff${json(parts).replace('\n', '\r\n')}`;
  const cwd = tempDir({
    a: windows,
    b: Buffer.from(windows, 'utf16le'),
    'c.gz': gzipSync(json(parts)),
    d: json(parts).trim(),
  });
  const result = await dendrolog(['pretty', 'a', 'b', 'none.gz', 'c.gz', 'd', '-'], { cwd, input: json() });
  expect(result.stdout === text(parts).repeat(4) + text()).toBe(true);
  expect(result).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^dendrolog: cannot read none\.gz: ENOENT.*\n$/),
  });
});

test('a line shows as soon as it has come, and Ctrl-C waits for the last ones', async () => {
  const running = start(process.execPath, [COMMAND, 'pretty']);
  running.child.stdin.write(json());
  await vi.waitFor(() => expect(running.stdout).toBe(text()), 30_000);
  running.child.kill('SIGINT');
  running.child.stdin.end(json({ message: 'goodbye' }));
  expect(await running.done).toMatchObject({ code: 0, stdout: text() + text({ message: 'goodbye' }) });
});

test('it ends quietly when its reader leaves, though the input goes on', async () => {
  const { child, done } = start(process.execPath, [COMMAND, 'pretty']);
  child.stdin.on('error', () => {}).write(json().repeat(50_000));
  await once(child.stdout, 'data');
  child.stdout.destroy();
  expect(await done).toMatchObject({ code: 0, stderr: '' });
});

test('a line too long to hold is passed on in pieces, and the next is read as usual', async () => {
  const long = 'x'.repeat(17 * 1024 * 1024);
  const running = start(process.execPath, [COMMAND, 'pretty']);
  running.child.stdin.write(long);
  await vi.waitFor(() => expect(running.stdout.length).toBe(long.length), 30_000);
  running.child.stdin.end(`\n${json()}`);
  expect((await running.done).stdout.slice(long.length)).toBe(`\n${text()}`);
});

test('a stream far larger than the heap goes through', async () => {
  const parts = { fields: { note: 'n'.repeat(2000) } };
  const input = json(parts).repeat(40_000);
  const { code, stdout } = await runNode(['--max-old-space-size=24', COMMAND, 'pretty'], { input });
  expect([code, stdout.length]).toEqual([0, text(parts).length * 40_000]);
});
