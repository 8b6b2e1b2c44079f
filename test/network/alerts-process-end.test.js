import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tcpPeer } from './peers.js';
import { REPOSITORY, tempDir } from '../support/files.js';
import { runNode, runScript } from '../support/processes.js';
import { HOST, httpReceiver, SECRET, smtpReceiver } from './receivers.js';

function program({ url, smtp, dsn }, ending, sentryOptions = 'defaultIntegrations: false') {
  return `
    import { captureProcessErrors, createAppLogger, getLogger } from '@dendrolog/core';
    import { HttpHandler, SmtpHandler } from '@dendrolog/core/network';
    import { SentryHandler } from '@dendrolog/core/sentry';
    const log = createAppLogger({ name: 'shop' });
    captureProcessErrors();
    getLogger().addHandler(new HttpHandler({ url: '${url}', level: 'error', intervalMs: 600000 }));
    getLogger().addHandler(new SmtpHandler({ ...${JSON.stringify(smtp)}, delayMs: 600000 }));
    if (${dsn !== undefined}) {
      const Sentry = await import('@sentry/node');
      Sentry.init({ dsn: '${dsn}', ${sentryOptions} });
      getLogger().addHandler(new SentryHandler(Sentry));
    }
    const error = new Error('it broke, password=' + process.env.S);
    ${ending}`;
}

const env = { S: SECRET, SENTRY_SPOTLIGHT: undefined, no_proxy: HOST };
const CRASH = 'setInterval(() => {}, 1000); setTimeout(() => { throw error; });';
const WITHOUT_CRASH_HANDLERS =
  'integrations: (all) => all.filter(({ name }) => !/^OnUn(caught|handled)/.test(name))';

test.for([
  ['an uncaught exception', CRASH, 1, WITHOUT_CRASH_HANDLERS],
  ['an unhandled rejection', 'setInterval(() => {}, 1000); Promise.reject(error);', 1],
  ['a natural end', "log.error('failed', error); process.exitCode = 3;", 3],
])('at %s all three alerts go out, and the exit code is unchanged', async ([, ending, code, options]) => {
  const [http, smtp, sentry] = [await httpReceiver(), await smtpReceiver(), await httpReceiver()];
  const result = await runScript(
    program({ url: http.url, smtp: smtp.options, dsn: sentry.dsn }, ending, options),
    { env },
  );
  const message = 'it broke, password=[redacted]';
  expect(result.code).toBe(code);
  expect(http.records).toMatchObject([{ err: { message } }]);
  expect(smtp.mails).toMatchObject([{ text: expect.stringContaining(message) }]);
  expect(sentry.events).toMatchObject([{ exception: { values: [{ value: message }] } }]);
  expect(result.stderr.match(/it broke.*/g)).toEqual([message]);
});

test('receivers that hang do not keep a process from ending, by a crash or by itself', async () => {
  const [http, silent] = [await httpReceiver(() => {}), await tcpPeer()];
  const smtp = {
    host: HOST,
    port: silent.port,
    from: 'a@example.test',
    to: 'b@example.test',
    timeoutMs: 60_000,
  };
  const endings = [CRASH, "log.error('failed', error);"];
  const results = await Promise.all(
    endings.map((ending) => runScript(program({ url: http.url, smtp }, ending), { env })),
  );
  expect(results.map(({ code, stderr }) => [code, stderr.match(/it broke/g).length])).toEqual([
    [1, 1],
    [0, 1],
  ]);
  expect([http.requests.length, silent.connections.length]).toEqual([2, 2]);
}, 40_000);

test('the CommonJS build sends mail', async () => {
  const receiver = await smtpReceiver();
  const source = `
    const { getLogger } = require('${join(REPOSITORY, 'packages/core/dist/index.cjs')}');
    const { SmtpHandler } = require('${join(REPOSITORY, 'packages/core/dist/network/index.cjs')}');
    getLogger().addHandler(new SmtpHandler(${JSON.stringify(receiver.options)}));
    getLogger().error('it broke');`;
  await runNode(['--input-type=commonjs', '--eval', source]);
  expect(receiver.mails).toHaveLength(1);
});

test('a missing nodemailer is named at set-up, with the command that installs it', async () => {
  const cwd = tempDir();
  for (const part of ['dist', 'package.json'])
    cpSync(join(REPOSITORY, 'packages/core', part), join(cwd, 'node_modules/@dendrolog/core', part), {
      recursive: true,
    });
  const source = `
    import { HttpHandler, SmtpHandler } from '@dendrolog/core/network';
    console.log(typeof HttpHandler);
    new SmtpHandler({ host: '${HOST}', from: 'a@example.test', to: 'b@example.test' });`;
  const { stdout, stderr } = await runScript(source, { cwd, env: { NODE_PATH: undefined } });
  expect(stdout).toBe('function\n');
  expect(stderr).toContain(
    'SmtpHandler needs the package nodemailer. Install it with: npm install nodemailer',
  );
});
