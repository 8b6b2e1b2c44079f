import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { makeRecord, setLimits, setRedaction, shutdown, TextFormatter } from '@dendrolog/core';
import { OpenTelemetryHandler } from '@dendrolog/core/otel';
import { context, propagation, trace } from '@opentelemetry/api';
import { logs, SeverityNumber } from '@opentelemetry/api-logs';
import { OTLPLogExporter } from '@opentelemetry/exporter-logs-otlp-http';
import { BatchLogRecordProcessor, LoggerProvider } from '@opentelemetry/sdk-logs';
import { NodeTracerProvider } from '@opentelemetry/sdk-trace-node';
import { expect, onTestFinished, test } from 'vitest';
import { captureStream } from '../support/capture.js';
import { runScript } from '../support/processes.js';
import { HOST, loggerWith, range } from '../network/peers.js';

function fromAnyValue({ kvlistValue, arrayValue, ...scalar }) {
  if (kvlistValue) return fromPairs(kvlistValue.values);
  return arrayValue ? arrayValue.values.map(fromAnyValue) : Object.values(scalar)[0];
}
const fromPairs = (pairs) => Object.fromEntries(pairs.map(({ key, value }) => [key, fromAnyValue(value)]));

/** An OTLP endpoint, and the real SDK exporting to it. */
async function endpoint() {
  const received = [];
  const server = createServer(async (request, response) => {
    for (const { scope, logRecords } of (await json(request)).resourceLogs.flatMap(
      (each) => each.scopeLogs,
    )) {
      for (const { body, attributes, ...rest } of logRecords) {
        received.push({
          ...rest,
          scope: scope.name,
          body: fromAnyValue(body),
          attributes: fromPairs(attributes),
        });
      }
    }
    response.setHeader('content-type', 'application/json').end('{}');
  });
  await once(server.listen(0, HOST), 'listening');
  const url = `http://${HOST}:${server.address().port}/v1/logs`;
  const processor = new BatchLogRecordProcessor({
    exporter: new OTLPLogExporter({ url }),
    maxQueueSize: 5000,
  });
  const loggerProvider = new LoggerProvider({ processors: [processor] });
  onTestFinished(async () => {
    await loggerProvider.shutdown();
    server.close();
  });
  return { url, received, loggerProvider };
}

/** What the endpoint has after `log` and a shutdown. */
async function exported(log, options) {
  const { received, loggerProvider } = await endpoint();
  await log(loggerWith(new OpenTelemetryHandler({ loggerProvider, ...options })));
  await shutdown();
  return received;
}

test('a record arrives with its scope, time, severity, body, attributes and site', async () => {
  const fields = { id: 7, big: 2n ** 64n, user: { tags: ['a'] }, seen: new Map([['k', true]]) };
  const site = { file: '/app/db.js', line: 3, function: 'query' };
  const record = makeRecord({
    name: 'shop.db',
    level: 'warning',
    message: 'slow',
    time: 1e12 + 6,
    fields,
    site,
  });
  expect(await exported((logger) => logger.handle(record))).toMatchObject([
    {
      scope: 'shop.db',
      timeUnixNano: '1000000000006000000',
      severityNumber: SeverityNumber.WARN,
      severityText: 'WARNING',
      body: 'slow',
      attributes: {
        id: 7,
        big: `${2n ** 64n}`,
        user: { tags: ['a'] },
        seen: { k: true },
        'code.line.number': 3,
      },
    },
  ]);
});

test("a record has the active span's ids, across await, and none outside one", async () => {
  new NodeTracerProvider().register();
  onTestFinished(() => [trace, context, propagation].forEach((api) => api.disable()));
  let ids;
  const [inside, outside] = await exported(async (logger) => {
    await trace.getTracer('test').startActiveSpan('work', async (span) => {
      await new Promise(setImmediate);
      logger.info('inside');
      ids = span.spanContext();
      span.end();
    });
    logger.info('outside');
  });
  expect(inside).toMatchObject({ traceId: ids.traceId, spanId: ids.spanId, flags: 1 });
  expect(outside.traceId).toBeUndefined();
});

test('levels map to severities', async () => {
  const expected = { 1: 'TRACE', 5: 'TRACE', 10: 'DEBUG', 20: 'INFO', 25: 'INFO3', 29: 'INFO4', 30: 'WARN' };
  Object.assign(expected, { 40: 'ERROR', 50: 'FATAL', 99: 'FATAL4' });
  const received = await exported((logger) =>
    Object.keys(expected).forEach((level) => logger.log(level, 'm')),
  );
  expect(received.map(({ severityNumber }) => SeverityNumber[severityNumber])).toEqual(
    Object.values(expected),
  );
});

test('an error gives the exception attributes, with its cause, however many fields there are', async () => {
  const fields = Object.fromEntries(range(200).map((n) => [`k${n}`, n]));
  const [{ attributes }, thrown] = await exported((logger) => {
    logger.error('failed', fields, new TypeError('boom', { cause: new Error('why') }));
    logger.handle(makeRecord({ name: 'shop', error: 'just text' }));
  });
  expect(attributes).toMatchObject({ 'exception.type': 'TypeError', 'exception.message': 'boom' });
  expect(attributes['exception.stacktrace']).toMatch(/^TypeError: boom\n {4}at [^]*Caused by: Error: why/);
  expect(thrown.attributes).toEqual({ 'exception.type': 'string', 'exception.message': 'just text' });
});

test('redaction and limits apply to the body, the attributes and the error', async () => {
  setRedaction({ keys: ['pin'] });
  setLimits({ stringLength: 2000 });
  const secret = ['fake', 'secret'].join('-');
  const error = Object.assign(new Error(`at db://u:${secret}@db.test`), { token: secret });
  const fields = { password: secret, card: { pin: secret }, long: 'x'.repeat(9000) };
  const received = await exported((logger) => logger.error(`GET /?token=${secret}`, fields, error));
  expect(JSON.stringify(received)).not.toContain(secret);
  expect(received[0].body).toBe('GET /?token=[redacted]');
  expect(received[0].attributes).toMatchObject({
    password: '[redacted]',
    long: expect.stringContaining('[cut'),
  });
});

test('a formatter makes the body', async () => {
  const [{ body }] = await exported((logger) => logger.info('hi'), { formatter: new TextFormatter() });
  expect(body).toMatch(/] INFO in shop: hi$/);
});

test('past 2048 logger names, the name is an attribute and no new scope is made', async () => {
  const received = await exported((logger) =>
    range(2100).forEach((n) => logger.handle(makeRecord({ name: `n${n}` }))),
  );
  expect(new Set(received.map(({ scope }) => scope)).size).toBe(2049);
  expect(new Set(received.map(({ scope, attributes }) => attributes['logger.name'] ?? scope)).size).toBe(
    2100,
  );
});

test('the global provider is used once there is one; until then records go to stderr', async () => {
  const stderr = captureStream();
  const { received, loggerProvider } = await endpoint();
  const logger = loggerWith(new OpenTelemetryHandler());
  logger.info('early');
  logs.setGlobalLoggerProvider(loggerProvider);
  onTestFinished(() => logs.disable());
  logger.info('late');
  await shutdown();
  expect(stderr.lines).toEqual([
    expect.stringContaining('no LoggerProvider'),
    expect.stringContaining('early'),
  ]);
  expect(received.map(({ body }) => body)).toEqual(['late']);
});

async function runExporting(body) {
  const { url, received } = await endpoint();
  const result = await runScript(`
    import { captureProcessErrors, getLogger } from '@dendrolog/core';
    import { OpenTelemetryHandler } from '@dendrolog/core/otel';
    import { OTLPLogExporter } from '@opentelemetry/exporter-logs-otlp-http';
    import { BatchLogRecordProcessor, LoggerProvider } from '@opentelemetry/sdk-logs';
    const processors = [new BatchLogRecordProcessor({ exporter: new OTLPLogExporter({ url: '${url}' }) })];
    getLogger().addHandler(new OpenTelemetryHandler({ loggerProvider: new LoggerProvider({ processors }) }));
    ${body}`);
  return { ...result, bodies: received.map((record) => record.body) };
}

test('a script that simply ends gets its last batch exported', async () => {
  const result = await runExporting("getLogger('job').error('done');");
  expect(result).toMatchObject({ code: 0, stderr: '', bodies: ['done'] });
});

test.for([[[]], [['before']]])('a crash is exported, after the records %j', async ([before]) => {
  const { code, stderr, bodies } = await runExporting(`
    captureProcessErrors();
    for (const message of ${JSON.stringify(before)}) getLogger('job').error(message);
    setTimeout(() => { throw new Error('password=' + 'fake-secret'); });`);
  expect({ code, bodies }).toEqual({ code: 1, bodies: [...before, 'Uncaught exception'] });
  expect(stderr).toContain('password=[redacted]');
});

test('something that is no provider is refused', () => {
  expect(() => new OpenTelemetryHandler({ loggerProvider: {} })).toThrow(
    /loggerProvider must be a LoggerProvider/,
  );
});
