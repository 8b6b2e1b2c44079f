// Real HTTP, SMTP and Sentry receivers, all on loopback.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { gunzipSync } from 'node:zlib';
import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';
import { onTestFinished } from 'vitest';
import { HOST } from './peers.js';

export { certificate, HOST, loggerWith, range, reservePort, until } from './peers.js';

/** Made of parts, so that it is not in the source lines that Sentry attaches. */
export const SECRET = ['k7Qx2mV9', 'pL4zR8', 'tW1nB6'].join('');

/** `answer(request, response)` returns a status, or nothing if it answers by itself or never. */
export async function httpReceiver(answer = () => 200, port = 0) {
  const requests = [];
  const server = createServer(async (incoming, response) => {
    const { method, url, headers } = incoming;
    const bytes = await buffer(incoming).catch(() => undefined);
    if (bytes === undefined) return;
    const body = String(headers['content-encoding'] === 'gzip' ? gunzipSync(bytes) : bytes);
    const request = { method, url, headers, body, time: performance.now(), index: requests.length };
    requests.push(request);
    request.status = answer(request, response);
    if (request.status !== undefined) response.writeHead(request.status).end();
  });
  await once(server.listen(port, HOST), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  const host = `${HOST}:${server.address().port}`;
  return {
    host,
    url: `http://${host}`,
    dsn: `http://public@${host}/1`,
    requests,
    /** The JSON lines of the requests that were accepted. */
    get records() {
      const accepted = requests.filter(({ status }) => status < 300);
      return accepted.flatMap(({ body }) =>
        body
          .trimEnd()
          .split('\n')
          .map((line) => JSON.parse(line)),
      );
    },
    get messages() {
      return this.records.map(({ msg }) => msg);
    },
    /** The error events in Sentry's envelopes. */
    get events() {
      return this.records.filter((_, at, all) => all[at - 1]?.type === 'event');
    },
  };
}

/** Without `key` and `cert` it offers no STARTTLS. `refuse(attempt)` returns a code to refuse a mail with. */
export async function smtpReceiver({ host = HOST, port = 0, refuse, ...options } = {}) {
  const receiver = { mails: [], logins: [], connections: 0, attempts: 0 };
  const server = new SMTPServer({
    authOptional: true,
    allowInsecureAuth: true,
    disableReverseLookup: true,
    closeTimeout: 1,
    disabledCommands: options.key === undefined ? ['STARTTLS'] : [],
    onConnect(_, done) {
      receiver.connections++;
      done();
    },
    onAuth({ username, password }, { secure }, done) {
      receiver.logins.push({ username, password, secure });
      if (password === SECRET) done(null, { user: username });
      else done(new Error('Wrong password'));
    },
    async onData(stream, { envelope, secure }, done) {
      const raw = await buffer(stream);
      const responseCode = refuse?.(receiver.attempts++);
      if (responseCode) return done(Object.assign(new Error('Not now'), { responseCode }));
      const { subject, text, headers } = await simpleParser(raw);
      const to = envelope.rcptTo.map(({ address }) => address);
      receiver.mails.push({
        from: envelope.mailFrom.address,
        to,
        secure,
        subject,
        text,
        headers,
        time: performance.now(),
      });
      done();
    },
    ...options,
  });
  server.on('error', () => {});
  await once(server.listen(port, host), 'listening');
  onTestFinished(() => void server.close());
  receiver.port = server.server.address().port;
  receiver.options = { host, port: receiver.port, from: 'shop@example.test', to: 'ops@example.test' };
  return receiver;
}

/** The counts at the head of each kind in a mail. */
export function countsIn({ text }) {
  return [...text.matchAll(/^(\d+) times?: /gm)].map(([, count]) => Number(count));
}
