import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { tempDir } from '../support/files.js';
import { dendrolog } from './command.js';

const SOUND = `version: 1
handlers:
  console: { class: logging.StreamHandler, stream: "ext://sys.stdout" }
loggers:
  shop.db: { level: ERROR }
root: { level: INFO, handlers: [console] }
`;

const run = (config, command, ...args) =>
  dendrolog([command, 'logging.yaml', ...args], { cwd: tempDir({ 'logging.yaml': config }) });

test('a sound config passes', async () => {
  expect(await run(SOUND, 'check')).toMatchObject({ code: 0, stdout: 'No problems found.\n', stderr: '' });
});

test('every mistake in a config is listed with its line, by each command', async () => {
  const broken = SOUND.replace('ERROR', 'EROR').replace('[console]', '[consle]');
  for (const args of [['check'], ['tree'], ['explain', 'shop', 'info']]) {
    const { code, stdout } = await run(broken, ...args);
    expect(code).toBe(1);
    expect(stdout).toMatch(/^logging\.yaml:5: loggers.*EROR/m);
    expect(stdout).toMatch(/^logging\.yaml:6: root\.handlers.*consle/m);
  }
  const report = JSON.parse((await run(broken, 'check', '--json')).stdout);
  expect([report.ok, report.problems.map(({ line }) => line).sort()]).toEqual([false, [5, 6]]);
});

test("the caret is under a format's mistake", async () => {
  const { stdout } = await run('version: 1\nformatters:\n  f: { format: "at %(lineno)" }\n', 'check');
  const [first, format, caret] = stdout.split('\n');
  expect(first).toMatch(/^logging\.yaml:3: formatters\.f\.format: .*column 13/);
  expect([format, caret]).toEqual(['    at %(lineno)', `${' '.repeat(16)}^`]);
});

test('a missing file is a problem', async () => {
  const result = await dendrolog(['check', 'none.yaml'], { cwd: tempDir() });
  expect(result).toMatchObject({ code: 1, stdout: expect.stringMatching(/^none\.yaml: /) });
});

test('a valid config that doubles lines fails the check', async () => {
  const doubled = SOUND.replace(
    'loggers:',
    '  again: { class: logging.StreamHandler, stream: "ext://sys.stdout" }\nloggers:',
  ).replace('level: ERROR', 'handlers: [again]');
  const { code, stdout } = await run(doubled, 'check', '--json');
  expect(code).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({
    ok: false,
    findings: [{ code: 'duplicate-output', logger: 'shop.db' }],
  });
});

test('--name counts the default handler of the app, and adds no other logger', async () => {
  const levelsOnly = 'version: 1\nloggers:\n  shop: { level: DEBUG }\n';
  expect(await run(levelsOnly, 'check')).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('no-handler'),
  });
  expect(await run(levelsOnly, 'check', '--name', 'shop')).toMatchObject({ code: 0 });
  const { stdout } = await run(levelsOnly, 'tree', '--name', 'shop', '--json');
  expect(JSON.parse(stdout).children.map(({ name }) => name)).toEqual(['http', 'shop']);
});

test('tree draws the config, or gives it as data', async () => {
  expect((await run(SOUND, 'tree')).stdout).toContain(
    '   o<--[shop]\n       |\n       o<--"shop.db"\n           Level ERROR\n',
  );
  expect(JSON.parse((await run(SOUND, 'tree', '--json')).stdout)).toMatchObject({
    level: 'INFO',
    handlers: [{ name: 'console', destination: 'stdout' }],
    children: [{ name: 'shop', placeholder: true, children: [{ name: 'shop.db', effectiveLevel: 'ERROR' }] }],
  });
});

test('explain answers for a config', async () => {
  expect((await run(SOUND, 'explain', 'shop.db.pool', 'info')).stdout).toBe(
    'INFO is below ERROR, which shop.db.pool inherits from shop.db (set by a config). Set LOG_LEVEL=shop.db.pool=info to see it.\n',
  );
  const { stdout } = await run(SOUND, 'explain', 'shop', 'info', '--json');
  expect(JSON.parse(stdout)).toMatchObject({
    logger: 'shop',
    level: 'INFO',
    handlers: [{ name: 'console' }],
  });
  expect((await run(SOUND, 'explain', 'shop', 'inof')).code).toBe(2);
});

test('checking creates no file, empties none and opens no connection', async () => {
  let connections = 0;
  const server = createServer((socket) => (connections++, socket.destroy()));
  onTestFinished(() => void server.close());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const handlers = {
    old: { class: 'logging.FileHandler', filename: 'old.log', mode: 'w' },
    fresh: {
      class: 'logging.handlers.RotatingFileHandler',
      filename: 'logs/new.log',
      maxBytes: 100,
      backupCount: 1,
    },
    remote: { class: 'logging.handlers.SocketHandler', host: '127.0.0.1', port: server.address().port },
  };
  const config = JSON.stringify({ version: 1, handlers, root: { handlers: Object.keys(handlers) } });
  const cwd = tempDir({ 'logging.json': config, 'old.log': 'kept\n' });
  for (const [command, ...args] of [['check'], ['tree'], ['explain', 'shop', 'error']]) {
    expect(await dendrolog([command, 'logging.json', ...args], { cwd })).toMatchObject({
      code: 0,
      stderr: '',
    });
  }
  expect(readdirSync(cwd).sort()).toEqual(['logging.json', 'old.log']);
  expect([readFileSync(join(cwd, 'old.log'), 'utf8'), connections]).toEqual(['kept\n', 0]);
});

test('explain takes werkzeug for http, as the config does', async () => {
  const { stdout } = await run(SOUND.replace('shop.db', 'werkzeug'), 'explain', 'werkzeug', 'info');
  expect(stdout).toMatch(/^INFO is below ERROR, the level of http/);
});
