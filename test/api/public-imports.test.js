// If one of these handlers needs something, a user's own can have it too.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { REPOSITORY } from '../support/files.js';
import { publicNames } from './public-api.js';

const SOURCE = join(REPOSITORY, 'packages/core/src');
const HANDLERS = {
  memory: ['handlers/memory.ts', 'kernel/bounded-queue.ts'],
  alerts: [
    ...['digest', 'endpoint', 'http', 'mailer', 'smtp'].map((name) => `handlers/network/alerts/${name}.ts`),
    'handlers/failed-requests.ts',
    'integrations/sentry/event.ts',
    'integrations/sentry/handler.ts',
  ],
  queue: ['config/python/queue-handler.ts'],
  OpenTelemetry: ['integrations/otel/open-telemetry.ts', 'integrations/otel/otel-record.ts'],
};

test.for(Object.keys(HANDLERS))('the %s handler imports exported names alone', (handler) => {
  const files = HANDLERS[handler].map((file) => join(SOURCE, file));
  const exported = publicNames.filter(({ entry }) => entry === '@dendrolog/core').map(({ name }) => name);
  const imported = files.flatMap((file) =>
    [...readFileSync(file, 'utf8').matchAll(/^import (?:type )?([^']*) from '(\.[^']+)\.js'/gm)]
      .filter(([, , path]) => !files.includes(join(dirname(file), `${path}.ts`)))
      .flatMap(([, names]) => names.replaceAll('type ', '').match(/[\w*]+/g)),
  );
  expect(imported).toContain('Handler');
  const own = files.flatMap(
    (file) => readFileSync(file, 'utf8').match(/(?<=^export (?:class|function) )\w+/gm) ?? [],
  );
  // It joins our two builds, and does nothing for a user's class.
  own.push('brand');
  expect(imported.filter((name) => !exported.includes(name) && !own.includes(name))).toEqual([]);
});
