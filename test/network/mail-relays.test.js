// Relays as they are found on servers: with local users, a broken certificate file, or greylisting.
import { once } from 'node:events';
import { createServer } from 'node:net';
import { createInterface } from 'node:readline';
import { SmtpHandler } from '@dendrolog/core/network';
import { expect, onTestFinished, test } from 'vitest';
import { captureStream } from '../support/capture.js';
import { HOST, loggerWith, SECRET } from './receivers.js';

/** Mails one error through a relay. `answer(command)` may return a reply in place of the usual one. */
async function mailThrough(answer, options) {
  const [commands, deliveries] = [[], []];
  const server = createServer(async (socket) => {
    let [recipients, inData] = [[], false];
    socket.on('error', () => {}).write('220 relay\r\n');
    createInterface({ input: socket, crlfDelay: Infinity })
      .on('error', () => {})
      .on('line', (line) => {
        if (inData && line !== '.') return;
        if (inData) deliveries.push(recipients);
        commands.push(line);
        inData = line === 'DATA';
        const reply = answer(line) ?? (inData ? '354 go on' : '250 ok');
        if (line.startsWith('RCPT') && reply === '250 ok') recipients = [...recipients, line.slice(9, -1)];
        socket.write(`${reply}\r\n`);
      });
  });
  await once(server.listen(0, HOST), 'listening');
  onTestFinished(() => void server.close());
  const stderr = captureStream();
  const { port } = server.address();
  const handler = new SmtpHandler({
    host: HOST,
    port,
    from: 'shop@a.test',
    to: 'ops@a.test',
    retries: 2,
    ...options,
  });
  loggerWith(handler).error('it broke');
  await handler.flush();
  return { commands, deliveries, stderr };
}

test.for([
  ['root', ['root']],
  [
    ['root', 'Ops <ops@a.test>'],
    ['root', 'ops@a.test'],
  ],
  ['root, ops@a.test', ['root', 'ops@a.test']],
  ['"Doe, Jo" <jo@a.test>', ['jo@a.test']],
])('mail to %j is sent, also from a local user', async ([to, recipients]) => {
  const { commands, deliveries } = await mailThrough(() => {}, { from: 'www-data', to });
  expect(commands).toContain('MAIL FROM:<www-data>');
  expect(deliveries).toEqual([recipients]);
});

const refusingTls = (line) =>
  line.startsWith('EHLO')
    ? '250-relay\r\n250-AUTH PLAIN\r\n250 STARTTLS'
    : line === 'STARTTLS'
      ? '454 no TLS now'
      : undefined;

test('a relay that offers STARTTLS and refuses it still gets the mail', async () => {
  expect((await mailThrough(refusingTls)).deliveries).toEqual([['ops@a.test']]);
});

test.for([{ auth: { user: 'shop', pass: SECRET } }, { requireTLS: true }])(
  'it gets neither a password nor a mail that needs TLS (%#)',
  async (options) => {
    const { commands, stderr } = await mailThrough(refusingTls, { retries: 0, ...options });
    expect(commands.filter((line) => /^(?:AUTH|MAIL)/.test(line))).toEqual([]);
    expect(stderr.text).toContain('454');
  },
);

test.for([
  [
    ['ops@a.test', 'late@a.test', 'gone@a.test'],
    [['ops@a.test'], ['late@a.test']],
  ],
  [['late@a.test', 'gone@a.test'], [['late@a.test']]],
])('of %j, only the one that was deferred is tried again', async ([to, expected]) => {
  let attempts = 0;
  const answer = (line) =>
    line.includes('gone@')
      ? '550 no such user'
      : line.includes('late@') && attempts++ === 0
        ? '451 later'
        : undefined;
  const { deliveries, stderr } = await mailThrough(answer, { to });
  expect(deliveries).toEqual(expected);
  expect(stderr.count('refused mail for gone@a.test')).toBe(1);
});
