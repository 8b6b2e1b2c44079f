import { JsonFormatter, makeRecord, setRedaction } from '@dendrolog/core';
import { hostname } from 'node:os';
import pino from 'pino';
import { describe, expect, test, vi } from 'vitest';
import { access, base, error, failed, ISO, TRACE_ID } from '../support/sample-records.js';

const details = {
  type: 'TypeError',
  message: 'bad',
  code: 'E1',
  cause: expect.objectContaining({ message: 'root' }),
};

const lineOf = (preset, parts) => new JsonFormatter({ preset }).format(makeRecord({ ...base, ...parts }));
const dataOf = (preset, parts) => JSON.parse(lineOf(preset, parts));

describe('JsonFormatter', () => {
  test('the default keys', () => {
    expect(lineOf(undefined, { fields: { id: 7 } })).toBe(
      `{"time":"${ISO}","level":"INFO","logger":"shop","msg":"hi","id":7}`,
    );
    expect(dataOf(undefined, failed).err).toEqual({ ...details, stack: error.stack });
  });

  test('a field never takes the place of a key of the line, or of another field', () => {
    expect(dataOf(undefined, { fields: { level: 1, 'fields.level': 2, 'fields.x': 3 } })).toMatchObject({
      level: 'INFO',
      'fields.level': 1,
      'fields.fields.level': 2,
      'fields.x': 3,
    });
  });

  test('a bad preset is refused, and any letter case is taken', () => {
    expect(() => new JsonFormatter({ preset: 'esc' })).toThrow(
      '"esc" is not a preset. Did you mean "ecs"? Leave it out, or use one of: pino, ecs, logstash, gcp.',
    );
    expect(() => new JsonFormatter({ preset: 'constructor' })).toThrow('is not a preset');
    expect(new JsonFormatter({ preset: 'ECS' }).describe()).toBe("Json preset='ecs'");
  });

  test('pino: the line is the one that pino writes', () => {
    let theirs;
    const logger = pino({ name: 'shop', level: 'trace' }, { write: (line) => (theirs = JSON.parse(line)) });
    for (const level of ['trace', 'debug', 'info', 'warn', 'error', 'fatal']) {
      logger[level]({ id: 7 }, 'hi');
      expect(dataOf('pino', { level, fields: { id: 7 }, time: theirs.time, pid: process.pid })).toEqual(
        theirs,
      );
    }
    expect(theirs.hostname).toBe(hostname());
  });

  test("ecs: an error and the ids have ECS's names", () => {
    const data = dataOf('ecs', failed);
    expect(Object.keys(data).slice(0, 3)).toEqual(['@timestamp', 'log.level', 'message']);
    expect(data).toEqual({
      '@timestamp': ISO,
      'log.level': 'error',
      message: 'hi',
      'ecs.version': '8.11.0',
      'log.logger': 'shop',
      'process.pid': 42,
      id: 7,
      'http.request.id': 'r1',
      'trace.id': TRACE_ID,
      error: { type: 'TypeError', message: 'bad', code: 'E1', stack_trace: error.stack },
      err: details,
    });
  });

  test("ecs: an access record has ECS's names and units", () => {
    const data = dataOf('ecs', access);
    expect(data).toMatchObject({
      'http.request.method': 'GET',
      'url.original': '/items/7',
      'http.response.status_code': 200,
      'http.response.body.bytes': 5,
      'event.duration': 2_100_000,
      'client.address': '127.0.0.1',
      'user_agent.original': 'curl',
      route: '/items/:id',
    });
    expect(data).not.toHaveProperty('url');
  });

  test('ecs: text moves away from a key where ECS has an object, and an object stays', () => {
    const fields = { url: '/a', error: 'no', user: { id: 'u1' }, 'service.name': 'shop', tags: ['a'] };
    const { url, error: text, ...kept } = fields;
    expect(dataOf('ecs', { fields })).toMatchObject({ 'fields.url': url, 'fields.error': text, ...kept });
  });

  test("logstash: the keys are those of Logstash's event format", () => {
    expect(dataOf('logstash', { ...failed, fields: { host: 'db' } })).toEqual({
      '@timestamp': ISO,
      '@version': '1',
      message: 'hi',
      logger_name: 'shop',
      level: 'ERROR',
      level_value: 40000,
      'fields.host': 'db',
      stack_trace: error.stack,
      err: details,
    });
  });

  test('gcp: the severity, trace and stack are where Cloud Logging looks', () => {
    vi.stubEnv('GOOGLE_CLOUD_PROJECT', 'demo');
    expect(dataOf('gcp', failed)).toEqual({
      time: ISO,
      severity: 'ERROR',
      logger: 'shop',
      message: 'hi',
      id: 7,
      requestId: 'r1',
      'logging.googleapis.com/trace': `projects/demo/traces/${TRACE_ID}`,
      stack_trace: error.stack,
      err: details,
    });
    const severities = [5, 10, 20, 25, 30, 45, 50].map((level) => dataOf('gcp', { level }).severity);
    expect(severities).toEqual(['DEBUG', 'DEBUG', 'INFO', 'NOTICE', 'WARNING', 'ERROR', 'CRITICAL']);
  });

  test('gcp: an access record has an httpRequest', () => {
    expect(dataOf('gcp', access).httpRequest).toEqual({
      requestMethod: 'GET',
      requestUrl: '/items/7',
      status: 200,
      responseSize: '5',
      latency: '0.002100000s',
      remoteIp: '127.0.0.1',
      userAgent: 'curl',
    });
  });

  test.each(['ecs', 'gcp'])('%s: a secret field stays masked under its new name', (preset) => {
    setRedaction({ keys: ['userAgent'] });
    expect(lineOf(preset, access)).not.toContain('curl');
  });
});
