import { createRequire } from 'node:module';
import { join } from 'node:path';
import { getLogger, shutdown } from '@dendrolog/core';
import { dictConfig, fileConfig } from '@dendrolog/core/config';
import Ajv from 'ajv';
import { expect, test } from 'vitest';
import { problemsOf } from '../config/support.js';
import { captureStream } from '../support/capture.js';
import { tempDir } from '../support/files.js';
import { COMMAND, runNode } from '../support/processes.js';
import { certificate, countsIn, HOST, httpReceiver, SECRET, smtpReceiver } from './receivers.js';

const validate = new Ajv({ allowUnionTypes: true }).compile(
  createRequire(import.meta.url)('@dendrolog/core/schema.json'),
);

const configOf = (handlers) => ({
  version: 1,
  handlers,
  root: { level: 'INFO', handlers: Object.keys(handlers) },
});

function apply(handlers) {
  validate(configOf(handlers));
  expect(validate.errors).toBeNull();
  dictConfig(configOf(handlers));
  return getLogger('shop');
}

const pythonMail = (port, rest) => ({
  class: 'logging.handlers.SMTPHandler',
  mailhost: [HOST, port],
  fromaddr: 'shop@example.test',
  toaddrs: ['a@example.test', 'b@example.test'],
  subject: 'Shop failed',
  ...rest,
});

test("Python's SMTPHandler logs in after STARTTLS, and batches", async (context) => {
  const { key, cert, certPath } = certificate(context);
  const receiver = await smtpReceiver({ key, cert });
  captureStream();
  const log = apply({
    mail: pythonMail(receiver.port, {
      level: 'ERROR',
      credentials: ['shop', SECRET],
      secure: [],
      timeout: 20.5,
      tls: { ca: certPath },
    }),
  });
  for (const level of ['warning', 'error', 'error']) log[level]('it broke');
  await shutdown();
  expect(receiver.logins).toEqual([{ username: 'shop', password: SECRET, secure: true }]);
  expect(receiver.mails).toMatchObject([
    { to: ['a@example.test', 'b@example.test'], subject: 'Shop failed' },
  ]);
  expect(countsIn(receiver.mails[0])).toEqual([2]);
});

test('a password without secure gets a warning', () => {
  const stderr = captureStream();
  apply({ mail: pythonMail(25, { credentials: ['shop', SECRET] }) });
  expect(stderr.lines).toEqual([
    expect.stringMatching(/handlers\.mail\.credentials: .*unencrypted.*"secure"/),
  ]);
});

test('with secure, it sends nothing to a server that has no STARTTLS', async () => {
  const [receiver, stderr] = [await smtpReceiver(), captureStream()];
  apply({ mail: pythonMail(receiver.port, { credentials: ['shop', SECRET], secure: [] }) }).error('it broke');
  await shutdown();
  expect([receiver.logins, receiver.mails]).toEqual([[], []]);
  expect(stderr.text).toMatch(/STARTTLS/);
});

test("an INI file's SMTPHandler and HTTPHandler take their arguments in Python's order", async () => {
  const [smtp, http] = [await smtpReceiver(), await httpReceiver()];
  const ini = `[loggers]\nkeys=root\n[handlers]\nkeys=mail,web\n[logger_root]\nlevel=NOTSET\nhandlers=mail,web
[handler_mail]
class=handlers.SMTPHandler
args=(('${HOST}', ${smtp.port}), 'shop@example.test', ['a@example.test'], 'From INI', ('shop', '${SECRET}'))
kwargs={'timeout': 10.0}
[handler_web]
class=handlers.HTTPHandler
args=('${http.host}', '/log', 'GET')
kwargs={'secure': False}
`;
  captureStream();
  fileConfig(join(tempDir({ 'a.ini': ini }), 'a.ini'));
  getLogger('shop').warning('as in Python, every level');
  await shutdown();
  expect(smtp.mails).toMatchObject([{ subject: 'From INI' }]);
  expect(http.requests).toMatchObject([{ method: 'GET', url: expect.stringMatching(/^\/log\?name=shop&/) }]);
});

test.for(['GET', 'post'])(
  "Python's HTTPHandler sends each record as a masked form, by %s",
  async (method) => {
    const receiver = await httpReceiver();
    const web = {
      class: 'logging.handlers.HTTPHandler',
      host: receiver.host,
      url: '/log?app=1',
      method,
      credentials: ['u', 'p'],
    };
    const log = apply({ web });
    log.info('a&b=%s', 'é', { password: SECRET, paid: true, name: 'Ann' });
    log.error('failed', { notes: 'é'.repeat(5000) }, new TypeError(`token=${SECRET}`));
    await shutdown();
    const forms = receiver.requests.map(({ url, body }) =>
      Object.fromEntries(new URLSearchParams(`${url.split('?')[1]}&${body}`)),
    );
    expect(forms).toMatchObject([
      {
        app: '1',
        name: 'shop',
        msg: 'a&b=é',
        args: '()',
        levelno: '20',
        exc_info: 'None',
        filename: 'alerts-config.test.js',
        password: '[redacted]',
        paid: 'True',
        'fields.name': 'Ann',
      },
      { levelname: 'ERROR', exc_text: expect.stringMatching(/^TypeError: token=\[redacted\]\n +at /) },
    ]);
    expect(receiver.requests[1]).toMatchObject({
      method: method.toUpperCase(),
      headers: { authorization: `Basic ${btoa('u:p')}` },
    });
    expect(receiver.requests[1].url.length).toBeLessThan(8000);
  },
);

test('HttpHandler and SmtpHandler can be named, and check opens no connection', async () => {
  const [smtp, http] = [await smtpReceiver(), await httpReceiver()];
  const handlers = {
    web: { class: 'HttpHandler', url: http.url, headers: { 'X-Key': 'k' }, maxBytes: '1MB', batchSize: '5' },
    mail: { class: 'SmtpHandler', ...smtp.options, auth: { user: 'shop', pass: SECRET } },
  };
  const all = {
    ...handlers,
    a: pythonMail(smtp.port),
    b: { class: 'logging.handlers.HTTPHandler', host: http.host, url: '/' },
  };
  const cwd = tempDir({ 'a.json': JSON.stringify(configOf(all)) });
  const { code, stderr } = await runNode([COMMAND, 'check', 'a.json'], { cwd });
  expect([code, stderr, smtp.connections, http.requests]).toEqual([0, '', 0, []]);
  apply(handlers).error('it broke');
  await shutdown();
  expect([http.messages, http.requests[0].headers['x-key'], smtp.mails.length]).toEqual([
    ['it broke'],
    'k',
    1,
  ]);
});

test('a mistake is named at its key, and no password is shown', () => {
  const problems = problemsOf({
    handlers: {
      a: pythonMail(25, { credentials: `shop:${SECRET}`, toaddrs: undefined }),
      b: { class: 'SmtpHandler', host: HOST, from: 'a@example.test', to: 'b@example.test', auth: SECRET },
      c: { class: 'HttpHandler', url: `hooks/${SECRET}`, headers: `X-Key: ${SECRET}`, body: 'slack' },
      d: { class: 'logging.handlers.HTTPHandler', host: `https://${HOST}`, url: '/', method: 'PUT' },
    },
  });
  expect(problems.map(({ path }) => path.replace('handlers.', '')).sort()).toEqual([
    'a.credentials',
    'a.toaddrs',
    'b.auth',
    'c',
    'c.body',
    'c.headers',
    'd.host',
    'd.method',
  ]);
  expect(JSON.stringify(problems)).not.toContain(SECRET);
});
