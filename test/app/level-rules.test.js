import { addLevelRule, createAppLogger, disable, getLogger, withContext } from '@dendrolog/core';
import { dictConfig, fileConfig } from '@dendrolog/core/config';
import { buildDescription, explain, treeData } from '@dendrolog/core/inspect';
import { resetLogging } from '@dendrolog/core/testing';
import fc from 'fast-check';
import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { captureStream, ListHandler } from '../support/capture.js';
import { tempDir } from '../support/files.js';
import { client, eventually } from '../support/http.js';
import { COMMAND, runNode, start } from '../support/processes.js';

function shop(options) {
  const handler = new ListHandler({ level: 'info' });
  getLogger().addHandler(handler);
  return { log: createAppLogger({ name: 'shop', ...options }), handler };
}

test('a rule ends at its time, and one record tells of each start and end', () => {
  vi.useFakeTimers({ now: Date.parse('2026-12-25T13:00:00Z') });
  onTestFinished(() => vi.useRealTimers());
  const { handler } = shop();
  const undo = addLevelRule({ logger: 'shop.db', level: 'debug', until: '2026-12-25T14:10:00+01:00' });
  const logBoth = () => ['shop.db.pool', 'shop'].forEach((name) => getLogger(name).debug(name));
  logBoth();
  vi.advanceTimersByTime(10 * 60_000);
  logBoth();
  undo();
  expect(handler.messages).toEqual([
    'Level rule started: DEBUG for shop.db until 2026-12-25T13:10:00.000Z',
    'shop.db.pool',
    'Level rule ended: DEBUG for shop.db until 2026-12-25T13:10:00.000Z',
  ]);
});

test('a rule is over at its time even if its timer has had no turn', () => {
  const { log } = shop();
  addLevelRule({ level: 'debug', until: Date.now() + 60_000 });
  expect(log.isEnabledFor('debug')).toBe(true);
  vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 60_000);
  expect(log.isEnabledFor('debug')).toBe(false);
});

test("a rule works below an app's WARNING, and its records hide a secret", () => {
  const { log, handler } = shop();
  getLogger().setLevel('warning');
  addLevelRule({ where: { apiKey: 'k3j9x2abQ7' }, level: 'debug' });
  withContext({ apiKey: 'k3j9x2abQ7' }, () => log.debug('seen'));
  expect(handler.messages).toEqual(['Level rule started: DEBUG where {"apiKey":"[redacted]"}', 'seen']);
});

test('a dotted key of a rule leads into the context, unless a field has that very name', () => {
  const { log, handler } = shop();
  addLevelRule({ where: { 'user.id': 42 }, level: 'debug' });
  const contexts = [
    { user: { id: '42' } },
    { user: { id: 7 } },
    { user: null },
    { 'user.id': 42, user: { id: 7 } },
  ];
  contexts.forEach((fields, at) => withContext(fields, () => log.debug(`line ${at}`)));
  expect(handler.messages.slice(1)).toEqual(['line 0', 'line 3']);
});

test('a quieted logger is overruled only by a rule that names it, and silence by none', () => {
  shop();
  const db = getLogger('shop.db');
  db.setLevel('error');
  addLevelRule({ logger: 'shop', level: 'debug' });
  expect(db.isEnabledFor('debug')).toBe(false);
  addLevelRule({ logger: db, level: 'debug' });
  expect(db.isEnabledFor('debug')).toBe(true);
  disable('debug');
  expect(db.isEnabledFor('debug')).toBe(false);
  db.setLevel('silent');
  expect(db.isEnabledFor('error')).toBe(false);
});

test('a call is let through exactly where some rule covers its logger, level and context', () => {
  const name = fc.constantFrom('shop', 'shop.db', 'shop.db.pool', 'shop.dbx', 'lib');
  const level = fc.constantFrom(5, 10);
  const userId = fc.option(fc.constantFrom(1, '1', 2), { nil: undefined });
  const rule = fc.record({
    logger: fc.option(name, { nil: undefined }),
    level,
    userId,
    isUndone: fc.boolean(),
  });
  const holds = (rules, call) => {
    resetLogging();
    const { handler } = shop();
    for (const { logger, level, userId, isUndone } of rules) {
      const undo = addLevelRule({ logger, level, where: userId && { userId } });
      if (isUndone) undo();
    }
    withContext({ userId: call.userId }, () => getLogger(call.name).log(call.level, 'call'));
    const isCovered = rules.some(
      (each) =>
        !each.isUndone &&
        call.level >= each.level &&
        (each.logger === undefined || `${call.name}.`.startsWith(`${each.logger}.`)) &&
        (each.userId === undefined || Number(each.userId) === Number(call.userId)),
    );
    expect(handler.messages.filter((message) => message === 'call')).toHaveLength(Number(isCovered));
  };
  fc.assert(fc.property(fc.array(rule, { maxLength: 4 }), fc.record({ name, level, userId }), holds), {
    seed: 28,
    numRuns: 300,
  });
});

test.for([
  'tomorrow',
  '2026-12-25T13:10:00',
  '2027-02-31T10:00:00Z',
  '2027-01-01T25:00:00Z',
  600_000,
  new Date(NaN),
])('the time %j is refused', (until) => {
  expect(() => addLevelRule({ level: 'debug', until })).toThrow(
    'addLevelRule: until must be a time with its zone',
  );
});

test('explain and the tree show the rules in force', () => {
  shop();
  const undo = addLevelRule({ logger: 'shop.db', where: { userId: 42 }, level: 'debug' });
  const words = 'DEBUG for shop.db where {"userId":42}';
  expect(explain('shop.db', 'debug').reason).toContain(
    `A level rule lets it through in a matching context: ${words}.`,
  );
  expect(withContext({ userId: 42 }, () => explain('shop.db', 'debug')).reason).toContain(
    `let through here by a level rule: ${words}.`,
  );
  expect(buildDescription()).toContain(`Rule ${words}\n`);
  expect(JSON.stringify(treeData())).toContain(JSON.stringify([words]));
  undo();
  expect(buildDescription()).not.toContain('Rule');
});

describe('in a config', () => {
  const rule = { where: { userId: 42 }, level: 'debug' };

  test('a rule that stays is not started again, and one that goes ends', () => {
    const { handler } = shop();
    addLevelRule({ logger: 'lib', level: 'trace' });
    dictConfig({ version: 1, levelRules: [rule] });
    dictConfig({ version: 1, incremental: true });
    dictConfig({ version: 1, levelRules: [{ ...rule }, { logger: 'shop.db', level: 'debug' }] });
    dictConfig({ version: 1 });
    expect(handler.messages.slice(1)).toEqual([
      'Level rule started: DEBUG where {"userId":42}',
      'Level rule started: DEBUG for shop.db',
      'Level rule ended: DEBUG where {"userId":42}',
      'Level rule ended: DEBUG for shop.db',
    ]);
  });

  test('an expired rule loads without a word', () => {
    const stderr = captureStream();
    const log = createAppLogger({ name: 'shop' });
    dictConfig({ version: 1, levelRules: [{ level: 'debug', until: '2020-01-01T00:00:00Z' }] });
    log.debug('hidden');
    expect(stderr.text).toBe('');
  });

  async function command(args, rules) {
    const file = join(tempDir(), 'logging.yaml');
    writeFileSync(file, `version: 1\nlevelRules:\n${rules.map((each) => `  - ${each}\n`).join('')}`);
    return runNode([COMMAND, args, file]);
  }

  test.for([
    ['{userId:42}', /where.*userId:42.*blank after the colon/],
    ['{ userId: }', /where\.userId: It has no value/],
    ['{}', /where: It is empty/],
    ['{ userId: [7, 1234567890123456789] }', /where\.userId: .*in quotes/],
  ])('where: %s is refused', ([where, problem]) => {
    const folder = tempDir({
      'log.yaml': `version: 1\nlevelRules:\n  - { where: ${where}, level: debug }\n`,
    });
    expect(() => fileConfig(join(folder, 'log.yaml'))).toThrow(problem);
  });

  test('a section for rules in an INI file gets a warning', () => {
    const stderr = captureStream();
    const text = '[loggers]\nkeys = root\n[logger_root]\nlevel = INFO\n[levelRules]\nlevel = debug\n';
    fileConfig(join(tempDir({ 'log.ini': text }), 'log.ini'));
    expect(stderr.lines).toEqual([expect.stringMatching(/levelRules.*no effect.*YAML or JSON/)]);
  });

  test('check names each mistake at its line', async () => {
    const { code, stdout } = await command('check', [
      '{ level: debug, until: 1pm }',
      '{ where: , level: debug }',
      '{ logger: shop }',
    ]);
    expect(code).toBe(1);
    expect(stdout.trim().split('\n')).toEqual([
      expect.stringMatching(/:3: levelRules\[0]\.until: It must be a time with its zone.*not "1pm"/),
      expect.stringMatching(/:4: levelRules\[1]\.where: It is empty/),
      expect.stringMatching(/:5: levelRules\[2]\.level: It is missing/),
    ]);
  });

  test('tree shows a live rule, and an expired one is only mentioned', async () => {
    const rules = [
      '{ level: trace, until: 2020-01-01T00:00:00Z }',
      '{ logger: shop.db, level: debug, until: 2999-01-01T00:00:00Z }',
    ];
    const [checked, drawn] = await Promise.all([command('check', rules), command('tree', rules)]);
    expect(checked).toMatchObject({ code: 0, stdout: 'No problems found.\n' });
    expect(checked.stderr).toMatch(/^[^\n]*levelRules\[0].*has expired[^\n]*\n$/);
    expect(drawn.stdout.match(/Rule .*/g)).toEqual(['Rule DEBUG for shop.db until 2999-01-01T00:00:00.000Z']);
  });

  test("in a cluster of two under load, an edit gives one customer's lines in both workers, until its time", async () => {
    const folder = tempDir();
    const [config, output] = [join(folder, 'logging.json'), join(folder, 'app.log')];
    const save = (levelRules) => {
      const handlers = { file: { class: 'FileHandler', filename: output, formatter: 'json' } };
      const formatters = { json: { class: 'JsonFormatter', include: ['pid'] } };
      writeFileSync(
        `${config}.new`,
        JSON.stringify({ version: 1, formatters, handlers, root: { handlers: ['file'] }, levelRules }),
      );
      renameSync(`${config}.new`, config);
    };
    save(undefined);
    const app = start(process.execPath, [join(import.meta.dirname, 'fixtures/cluster.js'), config]);
    await eventually(() => expect(app.stdout).toMatch(/^\d+\n/));
    const { request } = client(Number(app.stdout));
    const read = () =>
      readFileSync(output, 'utf8')
        .split('\n')
        .slice(0, -1)
        .map((line) => JSON.parse(line));
    const pidsOf = (test) =>
      new Set(
        read()
          .filter(test)
          .map(({ pid }) => pid),
      );
    const loadUntil = (test) =>
      eventually(async () => {
        await Promise.all([42, 7, 42, 420, 42].map((user) => request(`/?user=${user}`)));
        expect(pidsOf(test).size).toBe(2);
      });

    await loadUntil(({ logger }) => logger === 'http.access');
    save([rule]);
    await loadUntil(({ msg }) => msg === 'after authentication');
    // Set only now, so that a slow machine cannot miss the whole window.
    const until = Date.now() + 2000;
    save([{ ...rule, until: new Date(until).toISOString() }]);
    await loadUntil(({ msg, time }) => msg.startsWith('Level rule ended') && Date.parse(time) >= until);
    const ended = Date.now();
    await loadUntil(({ userId, time }) => userId === 42 && Date.parse(time) > ended);

    const debug = read().filter(({ level }) => level === 'DEBUG');
    const customers = new Map(
      read()
        .filter(({ logger }) => logger === 'http.access')
        .map((line) => [line.requestId, line.userId]),
    );
    expect(new Set(debug.map(({ requestId }) => customers.get(requestId)))).toEqual(new Set([42]));
    expect(pidsOf(({ msg }) => msg === 'before authentication').size).toBe(2);
    expect(debug.filter(({ time }) => Date.parse(time) > ended)).toEqual([]);
  });
});
