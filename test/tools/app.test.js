import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { tempDir } from '../support/files.js';
import { dendrolog } from './command.js';

const APP = 'tools/fixtures/app.js';
const DOUBLED = { ok: false, findings: [{ code: 'duplicate-output', logger: 'shop' }] };

async function takenPort() {
  const server = createServer();
  onTestFinished(() => void server.close());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return String(server.address().port);
}

test.for([
  ['listens on a port that is taken', 'plain', '50'],
  ['sets up more after it has begun to listen', 'late', '50'],
  ['waits for ever at its top level', 'forever', '50'],
  ['ends itself', 'exit', '50'],
  ['never runs out of work', 'busy', '4'],
])('an app that %s is checked, and its own output stays out of the JSON', async ([, mode, wait]) => {
  const env = { PORT: await takenPort() };
  const { code, stdout } = await dendrolog(['check', '--json', '--wait', wait, '--app', APP, '--', mode], {
    env,
  });
  expect([code, JSON.parse(stdout)]).toMatchObject([1, DOUBLED]);
});

test('an app that is still busy and does not listen is inspected with a warning', async () => {
  const { stderr } = await dendrolog(['tree', '--wait', '0.2', '--app', APP, '--', 'idle']);
  expect(stderr).toContain('raise --wait');
});

test('the entry runs as the main module', async () => {
  const result = await dendrolog(['tree', '--app', 'tools/fixtures/main-only.cjs'], {
    env: { PORT: await takenPort() },
  });
  expect(result).toMatchObject({ code: 0, stdout: expect.stringContaining('o<--"stock"'), stderr: '' });
});

test("explain knows the app's own levels", async () => {
  const { stdout } = await dendrolog(['explain', '--app', APP, 'shop', 'notice']);
  expect(stdout).toMatch(/^shop lets NOTICE through.*twice to stdout/);
});

test('an app that crashes, or is not there, is a problem, and its last words are shown', async () => {
  const crashed = await dendrolog(['check', '--json', '--app', APP, '--', 'crash']);
  expect(crashed).toMatchObject({ code: 1, stderr: expect.stringContaining('DATABASE_URL is not set') });
  expect(JSON.parse(crashed.stdout).problems[0].message).toContain('exit code 1');
  const missing = await dendrolog(['check', '--app', 'none.js']);
  expect(missing).toMatchObject({ code: 1, stderr: expect.stringContaining('Cannot find module') });
});

test('an entry that sets up no logging is pointed out', async () => {
  const { stderr } = await dendrolog(['check', '--app', 'empty.js'], { cwd: tempDir({ 'empty.js': '' }) });
  expect(stderr).toContain('set up no logging');
});

test.runIf(process.platform === 'linux')(
  "the app's exit listeners run, and what it started ends with it",
  async () => {
    const file = join(tempDir(), 'pid');
    await dendrolog(['tree', '--app', APP, '--', 'spawn', file]);
    const pid = Number(readFileSync(file, 'utf8'));
    // Gone, or a zombie that nobody has collected yet.
    const isRunning = () => {
      try {
        return !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
      } catch {
        return false;
      }
    };
    await vi.waitFor(() => expect(isRunning()).toBe(false), 20_000);
  },
);
