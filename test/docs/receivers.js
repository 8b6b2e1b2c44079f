// The services that the guide's programs send to. Each is on loopback, and a page finds it by a variable.
import { once } from 'node:events';
import { createServer as createHttpServer } from 'node:http';
import { createServer } from 'node:net';
import { text } from 'node:stream/consumers';
import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';

const HOST = '127.0.0.1';

export async function portOf(server) {
  await once(server.listen(0, HOST), 'listening');
  return server.address().port;
}

export async function startReceivers(onFinished) {
  const receivers = { received: '' };
  const keep = (content) => (receivers.received += `${content}\n`);
  const http = createHttpServer((request, response) =>
    text(request)
      .then(keep, keep)
      .then(() => response.end()),
  );
  const tcp = createServer((socket) =>
    text(socket).then((frames) => keep(frames.replace(/^\d+ /, '')), keep),
  );
  const { server: smtp } = new SMTPServer({
    allowInsecureAuth: true,
    disableReverseLookup: true,
    disabledCommands: ['STARTTLS'],
    onAuth: ({ username }, _, done) => done(null, { user: username }),
    onData: (stream, _, done) => simpleParser(stream).then((mail) => (keep(mail.text), done())),
  });
  onFinished(() => [http, tcp, smtp].forEach((server) => server.close()));

  const origin = `${HOST}:${await portOf(http)}`;
  receivers.env = {
    LOG_URL: `http://${origin}/ingest`,
    PAYMENTS_URL: `http://${origin}`,
    OTEL_EXPORTER_OTLP_ENDPOINT: `http://${origin}`,
    SENTRY_DSN: `http://public@${origin}/1`,
    SYSLOG_HOST: HOST,
    SYSLOG_PORT: await portOf(tcp),
    SMTP_HOST: HOST,
    SMTP_PORT: await portOf(smtp),
    SMTP_PASSWORD: 'made-up',
  };
  return receivers;
}
