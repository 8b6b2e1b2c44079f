import { getLogger } from '@dendrolog/core';
import { SocketHandler } from '@dendrolog/core/network';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { tempDir } from '../support/files.js';
import { COMMAND, start } from '../support/processes.js';
import { dendrolog } from './command.js';

// The memory handler writes only if the server shuts down in good order.
const CONFIG = JSON.stringify({
  version: 1,
  handlers: {
    file: { class: 'logging.FileHandler', filename: 'all.log', mode: 'w' },
    memory: { class: 'logging.handlers.MemoryHandler', capacity: 100, target: 'file' },
  },
  root: { level: 'INFO', handlers: ['memory'] },
});

async function serve() {
  const cwd = tempDir({ 'logging.json': CONFIG });
  const running = start(process.execPath, [COMMAND, 'serve', '--port', '0', '--config', 'logging.json'], {
    cwd,
  });
  await vi.waitFor(() => expect(running.stdout).toMatch(/^Listening on 127\.0\.0\.1:\d+\n$/), 30_000);
  return { running, cwd, log: join(cwd, 'all.log'), port: running.stdout.trim().split(':')[1] };
}

test.for(['SIGTERM', 'SIGINT'])(
  'it routes records by its config, and writes them all on %s',
  async (signal) => {
    const { running, log, port } = await serve();
    const handler = new SocketHandler({ host: '127.0.0.1', port: Number(port) });
    getLogger().addHandler(handler);
    getLogger('shop').warning('from afar');
    await handler.close();
    running.child.kill(signal);
    expect(await running.done).toMatchObject({ code: 0, stderr: '' });
    expect(readFileSync(log, 'utf8')).toBe('from afar\n');
  },
);

test("a second copy says that the port is taken, and leaves the first one's file alone", async () => {
  const { cwd, log, port } = await serve();
  writeFileSync(log, 'kept\n');
  const result = await dendrolog(['serve', '--port', port, '--config', 'logging.json'], { cwd });
  expect(result).toMatchObject({ code: 1, stderr: expect.stringContaining(`port ${port} is in use`) });
  expect(readFileSync(log, 'utf8')).toBe('kept\n');
});

test('a bad config ends it with the problems', async () => {
  const cwd = tempDir({ 'logging.json': CONFIG.replace('INFO', 'INOF') });
  const result = await dendrolog(['serve', '--port', '0', '--config', 'logging.json'], { cwd });
  expect(result).toMatchObject({ code: 1, stdout: '', stderr: expect.stringContaining('root.level') });
});
