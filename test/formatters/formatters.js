// Shared by the tests of this folder.
import {
  CsvFormatter,
  getLogger,
  Handler,
  JsonFormatter,
  PatternFormatter,
  TextFormatter,
} from '@dendrolog/core';
import { AccessFormatter } from '@dendrolog/core/http';
import { onTestFinished } from 'vitest';

export const PRESETS = ['pino', 'ecs', 'logstash', 'gcp'];

const FORMATTERS = {
  text: new TextFormatter(),
  plain: undefined,
  pattern: new PatternFormatter('[%(asctime)s] %(message)s %(value)s %(fields)s'),
  csv: new CsvFormatter(),
  access: new AccessFormatter(),
  json: new JsonFormatter(),
  ...Object.fromEntries(PRESETS.map((preset) => [preset, new JsonFormatter({ preset })])),
};

class EveryFormat extends Handler {
  lines = {};

  emit(record) {
    for (const [name, formatter] of Object.entries(FORMATTERS)) {
      this.formatter = formatter;
      this.lines[name] = this.format(record);
    }
  }

  handleError(error) {
    this.failure = error;
  }
}

/** Makes one logging call, and returns its line in every format. Throws if a formatter did, or if nothing came. */
export function linesOf(...args) {
  const handler = new EveryFormat();
  const logger = getLogger('shop');
  logger.addHandler(handler);
  logger.error(...args);
  logger.removeHandler(handler);
  if ('failure' in handler) throw handler.failure;
  if (handler.lines.gcp === undefined) throw new Error('The record was not logged.');
  return handler.lines;
}

/** One call's text after the logger's name, its parsed JSON, and its lines in every format as one string. */
export function logged(...args) {
  const lines = linesOf(...args);
  return {
    text: lines.text.slice(lines.text.indexOf('shop: ') + 'shop: '.length),
    json: JSON.parse(lines.json),
    all: Object.values(lines).join('\n'),
  };
}

/** Serves on a free loopback port until the test ends. Returns the origin. */
export async function serve(server) {
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => {
    server.close();
    server.closeAllConnections?.();
  });
  return `http://127.0.0.1:${server.address().port}`;
}
