import { once } from 'node:events';
import { createServer } from 'node:http';
import pinoHttp from 'pino-http';
import { expect, onTestFinished, test } from 'vitest';
import { client, eventually } from '../support/http.js';
import { ourPino, realPino } from './pino-support.js';

const error = new Error('failed');

async function linesOf({ log, lines }, options) {
  const middleware = pinoHttp({ logger: log, ...options });
  const server = createServer((req, res) => {
    middleware(req, res);
    req.log.info({ a: 1 }, 'inside');
    if (req.url === '/bug') Object.assign(res, { err: error, statusCode: 500 });
    res.end();
  }).listen(0, '127.0.0.1');
  onTestFinished(() => server.close());
  await once(server, 'listening');
  for (const path of ['/', '/bug'])
    await client(server.address().port).request(path, { headers: { host: 'test' } });
  await eventually(() => expect(lines).toHaveLength(4));
  for (const line of lines) {
    delete line.responseTime;
    delete line.req?.remotePort;
  }
  return lines;
}

test.for([
  ['no options', {}],
  [
    'redact and serializers',
    { redact: ['req.headers.host'], serializers: { res: ({ statusCode }) => statusCode } },
  ],
  ['a quiet logger and a level', { quietReqLogger: true, level: 'debug', useLevel: 'debug' }],
  ['customProps', { customProps: (_req, res) => ({ status: res.statusCode }) }],
])('pino-http writes the same through asPino as through pino, with %s', async ([, options]) => {
  expect(await linesOf(ourPino(), options)).toEqual(await linesOf(realPino(), options));
});
