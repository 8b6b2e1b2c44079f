import { createAppLogger, FileHandler, getLogger, PatternFormatter, shutdown } from '@dendrolog/core';
import { SmtpHandler } from '@dendrolog/core/network';
import { describe, expect, test } from 'vitest';
import { tcpPeer } from './peers.js';
import { captureStream } from '../support/capture.js';
import { tempDir } from '../support/files.js';
import { serve } from './apps.js';
import {
  certificate,
  countsIn,
  HOST,
  loggerWith,
  range,
  reservePort,
  SECRET,
  smtpReceiver,
  until,
} from './receivers.js';

const auth = { user: 'shop', pass: SECRET };

/** The logger also has a file, so that nothing but a failure reaches stderr. */
function mailing(receiver, options, name) {
  const handler = new SmtpHandler({ ...receiver.options, ...options });
  const log = loggerWith(handler, name);
  log.addHandler(new FileHandler(`${tempDir()}/a.log`));
  return { handler, log };
}

async function mailOne(receiver, options) {
  const { handler, log } = mailing(receiver, { retries: 0, ...options });
  log.error('it broke');
  await handler.flush();
}

describe('the connection', () => {
  test('logs in after STARTTLS', async (context) => {
    const { key, cert } = certificate(context);
    const receiver = await smtpReceiver({ key, cert });
    const to = ['a@example.test', '"Doe, B" <b@example.test>'];
    await mailOne(receiver, { auth, tls: { ca: cert }, to, subject: 'Shop failed' });
    expect(receiver.logins).toEqual([{ username: 'shop', password: SECRET, secure: true }]);
    expect(receiver.mails).toMatchObject([
      { from: 'shop@example.test', to: ['a@example.test', 'b@example.test'], subject: 'Shop failed' },
    ]);
  });

  test('uses TLS from the start with secure', async (context) => {
    const { key, cert } = certificate(context);
    const receiver = await smtpReceiver({ key, cert, secure: true });
    await mailOne(receiver, { secure: true, tls: { ca: cert } });
    expect(receiver.mails).toMatchObject([{ secure: true }]);
  });

  test('takes a self-signed certificate only where no password is sent', async (context) => {
    const { key, cert } = certificate(context);
    const [receiver, stderr] = [await smtpReceiver({ key, cert }), captureStream()];
    await mailOne(receiver);
    expect(receiver.mails).toMatchObject([{ secure: true }]);
    await mailOne(receiver, { auth });
    expect(receiver.logins).toEqual([]);
    expect(stderr.text).toMatch(/self.signed certificate/);
  });

  // Only Linux has the whole of 127/8 on its loopback interface.
  test.runIf(process.platform === 'linux')('sends no password in plain text, but to localhost', async () => {
    const [local, other] = [await smtpReceiver(), await smtpReceiver({ host: '127.0.0.2' })];
    const stderr = captureStream();
    await mailOne(local, { auth });
    await mailOne(other, { auth });
    expect([local.logins.length, other.logins.length]).toEqual([1, 0]);
    expect(stderr.text).toMatch(/STARTTLS/);
  });
});

describe('the mails', () => {
  test.for(['express', 'fastify'])(
    '1,000 requests that hit one bug in %s give two, whose counts add up, and a second bug is told',
    async (framework) => {
      const receiver = await smtpReceiver();
      const get = await serve(framework, {
        '/items/:id': (request) => {
          throw new TypeError(`no item ${request.params.id}`);
        },
        '/other': () => {
          throw new RangeError('the second bug');
        },
      });
      mailing(receiver, { delayMs: 10 }, '');
      await get('/items/first', { 'x-request-id': 'req-1' });
      await until(() => expect(receiver.mails).toHaveLength(1));
      for (const from of range(37)) await Promise.all(range(27, from * 27).map((id) => get(`/items/${id}`)));
      await get('/other');
      expect(receiver.mails).toHaveLength(1);
      await shutdown();
      expect(receiver.mails.map(countsIn)).toEqual([[1], [999, 1]]);
      expect(receiver.mails[0].text).toMatch(
        /Exception on \/items\/first \[GET\].*req-1[^]*at .*smtp\.test\.js/,
      );
      expect(receiver.mails[1].subject).toMatch(/999 times: TypeError: no item .*, and 1 other kind$/);
      expect(receiver.mails[1].text).toContain('RangeError: the second bug');
    },
  );

  test('a CRITICAL record gives the subject and is shown in full, after any number of other kinds', async () => {
    const receiver = await smtpReceiver();
    const { log, handler } = mailing(receiver);
    for (const id of range(30)) log.error(`order ${id} failed`);
    log.critical('giving up', new RangeError('no memory'));
    await handler.flush();
    expect(receiver.mails[0].subject).toMatch(/RangeError: no memory \(giving up\), and 30 other kinds$/);
    expect(receiver.mails[0].text).toMatch(/at .*smtp\.test\.js/);
  });

  test('errors that the app logs count by where they were thrown, whatever ids their messages hold', async () => {
    const receiver = await smtpReceiver();
    const { log, handler } = mailing(receiver);
    for (const id of range(3)) log.error(`job ${id} failed`, new Error(`no row ${id}`));
    log.error('job 1 failed', new Error('the second bug'));
    await handler.flush();
    expect(receiver.mails.map(countsIn)).toEqual([[3, 1]]);
  });

  test('a 500 with no error is told by its access record', async () => {
    const receiver = await smtpReceiver();
    const get = await serve('express', { '/down/:id': (_, response) => response.sendStatus(503) });
    mailing(receiver, {}, '');
    for (const id of range(3)) await get(`/down/${id}`);
    await shutdown();
    expect(receiver.mails.map(countsIn)).toEqual([[3]]);
  });

  test('the first waits delayMs, and the next intervalMs', async () => {
    const receiver = await smtpReceiver();
    const { log } = mailing(receiver, { delayMs: 200, intervalMs: 700 });
    const started = performance.now();
    log.warning('below the default level');
    log.error('first');
    await until(() => expect(receiver.mails).toHaveLength(1));
    log.error('second');
    await until(() => expect(receiver.mails).toHaveLength(2));
    expect(receiver.mails[0].time - started).toBeGreaterThan(195);
    expect(receiver.mails[1].time - started).toBeGreaterThan(890);
    expect(receiver.mails[0].text).not.toContain('below');
  });

  test('a flood far beyond the queue is counted, and hides no other failure', async () => {
    const receiver = await smtpReceiver();
    const handler = new SmtpHandler(receiver.options);
    const stderr = captureStream();
    const log = loggerWith(handler);
    for (const _ of range(20_000)) log.error('again');
    for (const n of range(30)) log.error(`kind ${n}`);
    await handler.flush();
    expect(receiver.mails.map(countsIn)).toEqual([[20_000, ...range(30).fill(1)]]);
    expect(stderr.count('again')).toBe(20_000);
  });

  test.for([
    undefined,
    { format: (record) => JSON.stringify([record.message, record.fields, record.error.stack]) },
  ])('no secret is in them, whatever the formatter', async (formatter) => {
    const receiver = await smtpReceiver();
    const { log, handler } = mailing(receiver, { formatter });
    log.error(`password=${SECRET}`, { token: SECRET }, new Error(`postgres://u:${SECRET}@db/x`));
    await handler.flush();
    const [{ subject, text }] = receiver.mails;
    expect(subject).toContain('postgres://[redacted]@db');
    expect(subject + text).not.toContain(SECRET);
  });

  test("a user's text adds no header, recipient, mail or count", async () => {
    const receiver = await smtpReceiver();
    const { log, handler } = mailing(receiver);
    const text =
      'x\r\nBcc: evil@example.test\r\nX-Evil: 1\r\n\r\n.\r\nRCPT TO:<evil@example.test>\n99 times: forged';
    log.error(text, { name: text }, new Error(text));
    await handler.flush();
    const [mail, ...others] = receiver.mails;
    expect([mail.to, others, countsIn(mail)]).toEqual([['ops@example.test'], [], [1]]);
    expect([...mail.headers.keys()].filter((name) => /bcc|evil/.test(name))).toEqual([]);
  });

  test("each kind is shown by the handler's formatter", async () => {
    const receiver = await smtpReceiver();
    await mailOne(receiver, { formatter: new PatternFormatter('%(levelname)s in %(name)s: %(message)s') });
    expect(receiver.mails[0].text).toMatch(/^1 time: it broke\n\nERROR in shop: it broke\n/);
  });
});

describe('a failure', () => {
  test('that is temporary is tried again, and what came meanwhile is in the next mail', async () => {
    const refuse = (attempt) => (attempt === 0 ? (log.error('again'), 451) : undefined);
    const receiver = await smtpReceiver({ refuse });
    const { log } = mailing(receiver, { delayMs: 0, intervalMs: 0 });
    log.error('again');
    log.error('again');
    await until(() => expect(receiver.mails.map(countsIn)).toEqual([[2], [1]]));
  });

  test.for([
    ['a refused mail', { refuse: () => 550 }, {}, /550/],
    ['a wrong password', {}, { auth: { user: 'shop', pass: 'not-the-one' } }, /535/],
  ])('such as %s is not tried again, and the record goes to stderr', async ([, server, options, cause]) => {
    const [receiver, stderr] = [await smtpReceiver(server), captureStream()];
    await mailOne(receiver, { ...options, retries: 5 });
    expect([receiver.connections, stderr.count('it broke'), stderr.count('not-the-one')]).toEqual([1, 1, 0]);
    expect(stderr.text).toMatch(cause);
  });

  test('of a server that is down or silent puts the record on stderr, and closes the socket', async () => {
    const [silent, stderr] = [await tcpPeer(), captureStream()];
    for (const port of [await reservePort(), silent.port]) {
      const options = { host: HOST, port, from: 'a@example.test', to: 'b@example.test' };
      const { log, handler } = mailing({ options }, { timeoutMs: 500, retries: 0 }, `to${port}`);
      log.error('it broke');
      await handler.flush();
    }
    expect(stderr.text).toMatch(/ECONNREFUSED[^]*not answer within 500 ms/);
    expect(stderr.count('it broke')).toBe(2);
    await until(() => expect(silent.connections[0].socket.destroyed).toBe(true));
  });

  test('of one recipient among others is reported', async () => {
    const onRcptTo = ({ address }, _, done) => done(address.startsWith('gone') ? new Error('Unknown') : null);
    const [receiver, stderr] = [await smtpReceiver({ onRcptTo }), captureStream()];
    await mailOne(receiver, { to: ['gone@example.test', 'ops@example.test'] });
    expect(receiver.mails).toMatchObject([{ to: ['ops@example.test'] }]);
    expect(stderr.text).toContain('refused mail for gone@example.test');
  });
});

test.for([
  ['', 'NOTSET'],
  ['shop', 'DEBUG'],
  ['shop', 'ERROR'],
])("on the logger %j at %s, the console's lines stay", async ([name, level]) => {
  const [receiver, stderr] = [await smtpReceiver(), captureStream()];
  const log = createAppLogger({ name: 'shop' });
  getLogger(name).addHandler(new SmtpHandler({ ...receiver.options, level }));
  log.info('fine');
  log.error('broken');
  getLogger('library').warning('odd');
  await shutdown();
  expect(stderr.lines).toEqual(['fine', 'broken', 'odd'].map((word) => expect.stringContaining(word)));
  expect(receiver.mails).toHaveLength(1);
});

test.for([
  [{ to: [] }, /to must be an address/],
  [{ to: 'a@example.test\r\nBcc: b@example.test' }, /each on one line/],
  [{ from: undefined }, /from must be/],
  [{ host: 'mail.example.test:587' }, /Give the port as "port"/],
  [{ auth: `shop:${SECRET}` }, /auth must be \{ user, pass \}, both as text\. Are their variables set\?$/],
  [{ auth: { user: 'shop', pass: undefined } }, /auth must be/],
  [{ subjekt: 'x' }, /Did you mean "subject"/],
])('%j is refused at set-up', ([options, message]) => {
  const sound = { host: HOST, from: 'a@example.test', to: 'b@example.test' };
  expect(() => new SmtpHandler({ ...sound, ...options })).toThrow(message);
});
