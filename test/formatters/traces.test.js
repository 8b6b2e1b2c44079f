// Every preset, under the real OpenTelemetry SDK and its HTTP instrumentation.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runNode } from '../support/processes.js';

const KEYS = {
  json: ['traceId', 'spanId'],
  pino: ['trace_id', 'span_id'],
  ecs: ['trace.id', 'span.id'],
  logstash: ['traceId', 'spanId'],
  gcp: ['logging.googleapis.com/trace', 'logging.googleapis.com/spanId'],
};

test.each([
  ['express', 'before'],
  ['express', 'after'],
  ['fastify', 'before'],
  ['fastify', 'after'],
])(
  'on %s, with the SDK started %s us, each line has the ids of its exported span',
  async (framework, order) => {
    const env = {
      OTEL_METRICS_EXPORTER: 'none',
      OTEL_LOGS_EXPORTER: 'none',
      GOOGLE_CLOUD_PROJECT: undefined,
    };
    const { code, stdout, stderr } = await runNode(
      [join(import.meta.dirname, 'fixtures/traced-app.js'), framework, order],
      { env },
    );
    expect(code, stderr).toBe(0);
    const { lines, spans, origin } = JSON.parse(stdout);
    const idsOf = (name) => [[spans[name].traceId, spans[name].spanId]];
    const expected = {
      early: order === 'before' ? idsOf('boot') : [],
      outside: [[undefined, undefined]],
      'in the request': idsOf('POST'),
      'in the child': idsOf('charge'),
      'held in the child': idsOf('charge'),
      'Exception on /orders': idsOf('POST'),
      '127.0.0.1 POST /orders 500': idsOf('POST'),
    };
    for (const [preset, keys] of Object.entries(KEYS)) {
      const found = Object.keys(expected).map((start) => [
        start,
        lines[preset]
          .filter((line) => (line.msg ?? line.message).startsWith(start))
          .map((line) => keys.map((key) => line[key])),
      ]);
      expect(Object.fromEntries(found), preset).toEqual(expected);
    }
    expect(lines.gcp.find((line) => line.httpRequest).httpRequest.requestUrl).toBe(`${origin}/orders`);
  },
);
