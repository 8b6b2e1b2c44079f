// A record's line depends on the record alone, and not on the way that it took or on what was logged before.
import {
  formatBytes,
  getLogger,
  Handler,
  JsonFormatter,
  makeRecord,
  PatternFormatter,
  CsvFormatter,
  setLimits,
  setRedaction,
  snapshot,
  StreamHandler,
  TextFormatter,
  withContext,
  withTask,
} from '@dendrolog/core';
import { AccessFormatter } from '@dendrolog/core/http';
import { setupLogging } from '@dendrolog/express';
import express from 'express';
import fc from 'fast-check';
import { mkdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { REPOSITORY, tempDir } from '../support/files.js';
import { runNode } from '../support/processes.js';
import { logged, PRESETS, serve } from './formatters.js';

const require = createRequire(import.meta.url);
const makeFormatters = () => [
  new TextFormatter(),
  new TextFormatter({ compact: true, color: true }),
  new PatternFormatter('%(asctime)s %(message)s %(value)s %(fields)s'),
  new CsvFormatter(),
  new AccessFormatter(),
  ...[undefined, ...PRESETS].map((preset) => new JsonFormatter({ preset })),
];

/** A handler that adds its lines to `lines`. */
function collector(formatter, lines = [], Class = StreamHandler) {
  return Object.assign(new Class({ write: (line) => lines.push(line) }, { formatter }), { lines });
}

class Wrapper extends Handler {
  constructor(target, change = (record) => record) {
    super();
    this.emit = (record) => target.handle(change(record));
  }
}

test('a line is the same with a filter, through a wrapper, after a snapshot, and with caches warm or cold', () => {
  vi.spyOn(Date, 'now').mockReturnValue(1_800_000_000_123);
  const text = fc.oneof(
    fc.constantFrom(
      '',
      'password',
      'GET',
      'two words',
      'token=abc123x',
      'Mozilla/5.0 (X11) Chrome/1.0 Safari/2',
      'é\n"\x1b',
    ),
    fc.string({ maxLength: 12 }),
  );
  const key = fc.constantFrom(...'a b name value token level url requestId traceId trace_id user'.split(' '));
  const error = fc
    .tuple(text, text)
    .map(([message, hint]) => Object.assign(new TypeError(message), { hint }));
  const leaf = fc.oneof(text, fc.integer(), fc.constantFrom(undefined, null, true, 0.25));
  const value = fc.oneof(leaf, fc.array(leaf, { maxLength: 12 }), fc.dictionary(key, leaf), error);
  const fields = fc.dictionary(key, value, { maxKeys: 3, noNullPrototype: true });
  const warm = makeFormatters();
  const ways = [
    (handler) => handler,
    (handler) => (handler.addFilter(() => true), handler),
    (handler) => (handler.addFilter((record) => ({ ...record })), handler),
    (handler) => new Wrapper(handler),
    (handler) => new Wrapper(handler, snapshot),
    (handler) => new Wrapper(handler, (record) => snapshot(record, { keepPrimitives: true })),
  ];
  const log = getLogger('shop');
  setLimits({ entries: 10 });
  const holds = (context, bound, message, own, thrown) => {
    const linesBy = (way, formatters) => {
      const lines = [];
      const handlers = formatters.map((formatter) => way(collector(formatter, lines)));
      for (const handler of handlers) log.addHandler(handler);
      withContext(context, () => log.bind(bound).error(message, own, ...thrown));
      for (const handler of handlers) log.removeHandler(handler);
      return lines;
    };
    const cold = linesBy(ways[0], makeFormatters());
    expect(cold).toHaveLength(warm.length);
    for (const way of ways) expect(linesBy(way, warm), String(way)).toEqual(cold);
  };
  const property = fc.property(fields, fields, text, fields, fc.array(error, { maxLength: 1 }), holds);
  fc.assert(property, { seed: 23, numRuns: Number(process.env.PROPERTY_RUNS ?? 100) });
});

test.each([1, 2, 3])(
  'a call that the stack cuts short, at any depth, leaves later lines right (seed %i)',
  async (seed) => {
    const { stdout, stderr, code } = await runNode([
      '--stack-size=200',
      join(import.meta.dirname, 'fixtures/overflow.js'),
      `${seed}`,
    ]);
    expect(code, stderr.slice(-2000)).toBe(0);
    const { calls, written, wrong } = JSON.parse(stdout);
    expect(wrong).toEqual([]);
    // Some calls were cut short, and some had room.
    expect(written).toBeGreaterThan(0);
    expect(written).toBeLessThan(calls);
  },
);

describe('formatBytes', () => {
  const record = makeRecord({ name: 'shop', message: 'é', time: 0, fields: { id: 7 } });
  const lineOf = (formatter, Class) => {
    const handler = collector(formatter, [], Class);
    handler.handle(record);
    return handler.lines.join('');
  };
  class Own {
    format() {
      return 'text';
    }
    [formatBytes](_record, sink) {
      sink.write(Buffer.from('by'));
      sink.text('tés');
    }
  }

  test("a handler uses a user's method", () => {
    expect(lineOf(new Own())).toBe('bytés\n');
  });

  test.each([Own, JsonFormatter, TextFormatter])('an override of format wins over that of $name', (Base) => {
    class Sub extends Base {
      format() {
        return 'mine';
      }
    }
    expect([lineOf(new Sub()), lineOf(Object.assign(new Base(), { format: () => 'mine' }))]).toEqual([
      'mine\n',
      'mine\n',
    ]);
    vi.spyOn(Base.prototype, 'format').mockReturnValue('patched');
    if (Base !== Own) expect(lineOf(new Base())).toBe('patched\n');
  });

  test("a handler's own format wins", () => {
    class Loud extends StreamHandler {
      format(given) {
        return `${super.format(given)}!`;
      }
    }
    expect(lineOf(new JsonFormatter(), Loud)).toMatch(/"id":7}!\n$/);
  });

  test.each(['JsonFormatter', 'TextFormatter'])('%s writes to any sink, after what is there', (name) => {
    const commonJs = require('@dendrolog/core');
    const formatter = new commonJs[name]();
    const expected = formatter.format(record);
    const chunks = [];
    const add = (chunk) => chunks.push(Buffer.from(chunk));
    formatter[formatBytes](record, { text: add, write: add });
    expect(Buffer.concat(chunks).toString()).toBe(expected);
    const prefixed = {
      format: (given) => `> ${formatter.format(given)}`,
      [formatBytes](given, sink) {
        sink.text('> ');
        formatter[formatBytes](given, sink);
      },
    };
    for (const Class of [StreamHandler, commonJs.StreamHandler])
      expect(lineOf(prefixed, Class)).toBe(`> ${expected}\n`);
  });
});

test.each([
  ['replaces the message', () => 'served', /served .*method=GET url=\/a status=200 durationMs=/],
  ['adds to the message', (message) => `[eu] ${message}`, /\[eu] .*GET \/a 200 [\d.]+ms(?!.*method=)/],
])('text shows the request once if a filter %s of an access record', async (_, change, expected) => {
  const lines = [];
  const formatters = [
    new TextFormatter(),
    new TextFormatter({ compact: true }),
    new PatternFormatter('%(message)s %(fields)s'),
    undefined,
  ];
  const app = express();
  setupLogging(app, { name: 'shop' });
  app.get('/a', (_request, response) => response.end());
  const access = getLogger('http.access');
  access.propagate = false;
  access.addFilter((record) => ({ ...record, message: change(record.message) }));
  for (const formatter of formatters) access.addHandler(collector(formatter, lines));
  await fetch(`${await serve(createServer(app))}/a`);
  await vi.waitFor(() => expect(lines).toHaveLength(formatters.length));
  for (const line of lines) expect(line.replace(/ route=\S+/, '')).toMatch(expected);
});

test('every format masks the parts of a request that are secret, in the message too', async () => {
  setRedaction({ keys: ['remoteAddress'], paths: ['url'] });
  const lines = [];
  const formatters = makeFormatters();
  const app = express();
  setupLogging(app, { name: 'shop' });
  app.get('/items/:id', (_request, response) => response.end());
  getLogger('http.access').propagate = false;
  for (const formatter of formatters) getLogger('http.access').addHandler(collector(formatter, lines));
  await fetch(`${await serve(createServer(app))}/items/private`);
  await vi.waitFor(() => expect(lines).toHaveLength(formatters.length));
  expect(lines.join('')).not.toMatch(/127\.0\.0\.1|private/);
  expect(lines[0]).toMatch(/: \[redacted] GET \[redacted] 200 [\d.]+ms(?!.*method=)/);
});

describe('what is cut twice keeps its count', () => {
  const list = Array.from({ length: 50_000 }, (_, i) => i);
  const values = {
    list,
    set: new Set(list),
    object: Object.fromEntries(list.map((i) => [`k${i}`, 0])),
  };

  test.each(Object.keys(values))('a %s, through snapshots', (name) => {
    const record = snapshot(snapshot(makeRecord({ fields: { value: values[name] } })));
    for (const formatter of [new JsonFormatter(), new TextFormatter()])
      expect(formatter.format(record).match(/\[cut: .*?]/g)).toEqual(['[cut: 40000 more]']);
  });

  test("a record's fields, and a string", () => {
    setLimits({ entries: 2, stringLength: 20 });
    const record = snapshot(makeRecord({ fields: { a: 'x '.repeat(50), b: 2, c: 3, d: 4, e: 5 } }));
    expect(new TextFormatter().format(record)).toMatch(/\[cut: 100 characters in all]" b=2 \[cut: 3 more]$/);
  });

  test('a list that debugOnError holds', () => {
    const log = getLogger('shop');
    const handler = collector(new JsonFormatter());
    getLogger().addHandler(handler);
    const job = () => {
      log.debug('rows', { list });
      throw new Error('no');
    };
    expect(() => withTask('job', job, { debugOnError: true })).toThrow('no');
    expect(handler.lines.join('').match(/\[cut: .*?]/g)).toEqual(['[cut: 40000 more]']);
  });

  test('a list that pretty reads', async () => {
    const file = join(tempDir(), 'app.log');
    writeFileSync(file, `${new JsonFormatter().format(makeRecord({ fields: { list } }))}\n`);
    const core = join(REPOSITORY, 'packages/core');
    const { stdout } = await runNode([
      join(core, require(join(core, 'package.json')).bin.dendrolog),
      'pretty',
      file,
    ]);
    expect(stdout.match(/\[cut: .*?]/g)).toEqual(['[cut: 40000 more]']);
  });
});

test('text leaves out what is undefined, as JSON does', () => {
  const error = Object.assign(new Error('no'), { code: '23505', hint: undefined });
  const { text, all } = logged('failed', { id: 7, note: undefined }, error);
  expect(text).toMatch(/^failed id=7\n[^]* code=23505$/);
  expect(all).not.toContain('undefined');
});

test('a CommonJS app in a folder named "shop (copy)" has its name and its call sites', async () => {
  const folder = join(tempDir(), 'shop (copy)');
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "name": "shop" }');
  const file = join(folder, 'app.js');
  writeFileSync(
    file,
    `const { createAppLogger, PatternFormatter, StreamHandler } = require(${JSON.stringify(require.resolve('@dendrolog/core'))});
    const formatter = new PatternFormatter('%(name)s|%(pathname)s|%(lineno)d|%(funcName)s');
    [0].forEach(() => {
      const log = createAppLogger();
      log.addHandler(new StreamHandler(process.stdout, { formatter }));
      log.warning('a');
      (function pay() { log.warning('b'); })();
    });`,
  );
  const { stdout } = await runNode([file]);
  expect(stdout).toBe(`shop|${file}|6|<anonymous>\nshop|${file}|7|pay\n`);
});
