// The handler with no options, beside the whole SDK and its instrumentations. test/compat runs this on each line of the SDK.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { httpReceiver, SECRET } from '../network/receivers.js';
import { runNode } from '../support/processes.js';

test("every record arrives with its own request's span, and a handler's request makes none", async () => {
  const [collector, chat] = [await httpReceiver(), await httpReceiver()];
  const { code, stdout, stderr } = await runNode([join(import.meta.dirname, 'fixtures/node-sdk-app.js')], {
    env: {
      LOGS_URL: `${collector.url}/v1/logs`,
      WEBHOOK_URL: `${chat.url}/hooks/${SECRET}`,
      OTEL_METRICS_EXPORTER: 'none',
    },
  });
  expect(code, stderr).toBe(0);
  expect(stderr).toMatch(/^.*LoggerProvider has been shut down.*\n.*too late\n$/);
  const spans = JSON.parse(stdout);
  const pathOf = ({ attributes }) => attributes['url.path'] ?? attributes['http.target'];
  const ownerOf = ({ traceId, spanId }) => {
    const span = spans.find((each) => each.traceId === traceId && each.spanId === spanId);
    return traceId ? span && pathOf(span) : 'no span';
  };
  const arrived = collector.records
    .flatMap(({ resourceLogs }) => resourceLogs.flatMap(({ scopeLogs }) => scopeLogs))
    .flatMap(({ logRecords }) => logRecords)
    .map((record) => [/Slow request on \S+|GET \S+|^\w+$/.exec(record.body.stringValue)[0], ownerOf(record)]);
  expect(arrived.sort()).toEqual([
    ['GET /aborted', '/aborted'],
    ['GET /slow', '/slow'],
    ['Slow request on /aborted', '/aborted'],
    ['Slow request on /slow', '/slow'],
    ['alert', '/slow'],
    ['held', '/aborted'],
    ['outside', 'no span'],
    ['released', '/slow'],
  ]);
  expect(chat.requests.map(({ url }) => url)).toContain(`/hooks/${SECRET}`);
  expect(spans.map(pathOf).sort()).toEqual(['/aborted', '/slow', '/traced']);
});
