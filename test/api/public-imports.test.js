// If one of these handlers needs something, a user's own can have it too.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { REPOSITORY } from '../support/files.js';
import { publicNames } from './public-api.js';

const SOURCE = join(REPOSITORY, 'packages/core/src');
const inFolder = (folder) => readdirSync(join(SOURCE, folder)).map((file) => `${folder}/${file}`);
const HANDLERS = {
  memory: ['handlers/memory.ts', 'kernel/bounded-queue.ts'],
  alerts: [
    ...inFolder('handlers/network/alerts'),
    ...inFolder('integrations/sentry'),
    'handlers/failed-requests.ts',
  ],
  queue: ['config/python/queue-handler.ts'],
  OpenTelemetry: inFolder('integrations/otel'),
};
/** The private names that each still uses, so that the list cannot grow unseen. */
const PRIVATE = {
  alerts: [
    // To find nodemailer from a bundle. A user's handler imports it.
    'captureSite',
    'requireFrom',
    // For ids that its own app takes even where it trusts no client's.
    'newOwnIdPrefix',
    // To keep Sentry from tracing our own sends.
    'causes',
    'tracingSuppressors',
    // To mask the parts of an event by the user's paths.
    'isPlainObject',
    'maskRequestText',
    'visibleError',
    'visibleFields',
    // To log a crash in place of the SDK's own print.
    'isBridged',
    'logProcessError',
    'setUpBridgeLogger',
    'state',
  ],
  // They stand in for @opentelemetry/api, which a user's handler imports.
  OpenTelemetry: ['telemetryApi', 'traceContextOf', 'TraceContext'],
};

test.for(Object.keys(HANDLERS))('the %s handler imports no private name but those listed', (handler) => {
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
  const unexported = imported.filter((name) => !exported.includes(name) && !own.includes(name));
  expect(new Set(unexported)).toEqual(new Set(PRIVATE[handler]));
});
