// What people write first: formats by name, levels as an option, module loggers, children with options.
import {
  createAppLogger,
  currentLogger,
  defaultHandler,
  FileHandler,
  getLogger,
  JsonFormatter,
  PatternFormatter,
  StreamHandler,
  withContext,
  withLevel,
  withTask,
} from '@dendrolog/core';
import { dictConfig } from '@dendrolog/core/config';
import { resetLogging } from '@dendrolog/core/testing';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { captureStream, ListHandler } from '../support/capture.js';
import { readLines, tempDir } from '../support/files.js';

const withoutTime = (stream) => stream.lines.map((line) => line.replace(/^\[.*?] /, ''));
const levelsOf = (...names) => names.map((name) => getLogger(name).getEffectiveLevel());

function listed(options, handlerOptions) {
  const list = new ListHandler(handlerOptions);
  getLogger().addHandler(list);
  return { list, log: createAppLogger({ name: 'shop', ...options }) };
}

describe('a format by name', () => {
  function lineOf(formatter, { isTTY = false, after = () => {} } = {}) {
    let text = '';
    getLogger().addHandler(new StreamHandler({ isTTY, write: (line) => (text += line) }, { formatter }));
    after();
    createAppLogger({ name: 'shop' }).info('paid', { id: 7 });
    return text;
  }

  test.for([
    ['json', /^{"time":.*"level":"INFO","logger":"shop","msg":"paid","id":7}\n$/],
    ['Pino', /^{"level":30,/],
    ['text', /^\[.*] INFO in shop: paid id=7\n$/],
    ['default', /^\[.*] INFO in shop: paid id=7\n$/],
  ])('%s', ([name, line]) => expect(lineOf(name)).toMatch(line));

  test('default follows LOG_FORMAT, though that is set later', () => {
    expect(JSON.parse(lineOf('default', { after: () => vi.stubEnv('LOG_FORMAT', 'json') })).msg).toBe('paid');
  });

  test("default follows the default handler's own formatter", () => {
    const after = () => defaultHandler.setFormatter(new PatternFormatter('> %(message)s'));
    expect(lineOf('default', { after })).toBe('> paid\n');
  });

  test('default is the compact format on a terminal alone', () => {
    vi.stubEnv('NO_COLOR', '1');
    const onTerminal = lineOf('default', { isTTY: true });
    resetLogging();
    expect(onTerminal.replace(/[\d:.]+/, '')).toBe(lineOf('dev').replace(/[\d:.]+/, ''));
    defaultHandler.setStream({ isTTY: true, write() {} });
    expect(new FileHandler('a.log', { formatter: 'default', delay: true }).formatter.describe()).toBe('Text');
  });

  test('can be set later, on the default handler too, and a wrong one lists the right ones', () => {
    defaultHandler.formatter = 'json';
    expect(defaultHandler.formatter).toBeInstanceOf(JsonFormatter);
    defaultHandler.setFormatter('default');
    expect(defaultHandler.formatter.describe()).toBe('Text');
    expect(() => new ListHandler({ formatter: 'jsno' })).toThrow(/one of: default, text, json, .*not "jsno"/);
  });

  test("works in a config, where the file's own formatter of that name wins", () => {
    const folder = tempDir();
    const file = (formatter) => ({ class: 'FileHandler', filename: join(folder, formatter), formatter });
    dictConfig({
      version: 1,
      formatters: { text: { format: 'mine %(message)s' } },
      handlers: { a: file('json'), b: file('text'), c: file('default') },
      root: { handlers: ['a', 'b', 'c'] },
    });
    createAppLogger({ name: 'shop' }).info('paid');
    expect(['json', 'text', 'default'].flatMap((name) => readLines(join(folder, name)))).toEqual([
      expect.stringContaining('"msg":"paid"'),
      'mine paid',
      expect.stringMatching(/INFO in shop: paid$/),
    ]);
  });
});

describe('the option levels', () => {
  test('has the reach of LOG_LEVEL, and gives a named logger the default handler', () => {
    const stderr = captureStream();
    createAppLogger({ name: 'shop', levels: 'warning, shop.db=debug, knex=info' });
    expect(levelsOf('', 'shop', 'http.access', 'shop.db')).toEqual([30, 30, 30, 10]);
    getLogger().addHandler(new ListHandler({ level: 'error' }));
    getLogger('knex').info('seen');
    expect(withoutTime(stderr)).toEqual(['INFO in knex: seen']);
  });

  test('gives way to level and to LOG_LEVEL', () => {
    vi.stubEnv('LOG_LEVEL', 'shop.db=error');
    createAppLogger({ name: 'shop', level: 'debug', levels: 'warning,shop.db=debug' });
    expect(levelsOf('shop', 'http', 'shop.db')).toEqual([10, 30, 40]);
  });

  test('with a mistake throws, and changes nothing', () => {
    expect(() => createAppLogger({ name: 'shop', levels: 'error,shop.db=debgu' })).toThrow(
      /^createAppLogger: levels: "shop.db=debgu"\. .*Write it as in/,
    );
    expect(levelsOf('shop')).toEqual([30]);
  });
});

describe('a module logger', () => {
  const loggerOf = (name, path = 'src/charge.js') => {
    const folder = join(tempDir({ [join(path, '../../package.json')]: JSON.stringify({ name }) }), path);
    return getLogger({ filename: folder });
  };

  test("of the app's own code is written, whether it is made before the app or after", () => {
    const stderr = captureStream();
    const [early, bundled] = [loggerOf('@acme/billing'), getLogger({ exports: {} })];
    early.info('early');
    createAppLogger({ name: 'api' });
    for (const logger of [
      bundled,
      loggerOf('@acme/stock'),
      loggerOf('left-pad', 'node_modules/left-pad/src/pad.js'),
    ])
      logger.info('late');
    expect(withoutTime(stderr)).toEqual([
      'INFO in billing.charge: early',
      'INFO in app: late',
      'INFO in stock.charge: late',
    ]);
  });

  test('has no defaults without an app', () => {
    expect(loggerOf('lonely').getEffectiveLevel()).toBe(30);
  });

  test.for([
    ['debug mode', { debug: true }, undefined, 10],
    ['a bare LOG_LEVEL in debug mode', { debug: true }, 'error', 40],
    ['a bare entry of levels in debug mode', { debug: true, levels: 'error' }, undefined, 40],
    ['a level for its package', {}, 'late=critical', 50],
  ])('that is made after the app follows %s', ([title, options, variable, level]) => {
    const name = variable?.includes('=') ? 'late' : title.replaceAll(' ', '-');
    vi.stubEnv('LOG_LEVEL', variable);
    createAppLogger({ name: 'api', ...options });
    expect(loggerOf(name).getEffectiveLevel()).toBe(level);
  });

  test('follows a level on the root', () => {
    createAppLogger({ name: 'api' });
    getLogger().setLevel('error');
    expect(loggerOf('quiet').getEffectiveLevel()).toBe(40);
  });

  test('of @acme/http is not our own http.server', () => {
    expect(loggerOf('@acme/http', 'src/server.js').name).toBe('acme.http.server');
  });
});

describe('a child', () => {
  test('with a level holds to it, with its own children, and leaves the logger alone', () => {
    const { log, list } = listed({}, { level: 'info' });
    const [loud, quiet] = [log.child({}, { level: 'debug' }), log.child({}, { level: 'error' })];
    for (const [name, logger] of Object.entries({ log, loud, below: loud.bind({}).getChild('db'), quiet })) {
      logger.debug(`${name} debug`);
      logger.log('warning', `${name} warning`);
    }
    expect(list.messages).toEqual([
      'log warning',
      'loud debug',
      'loud warning',
      'below debug',
      'below warning',
    ]);
    expect([loud.level, loud.isEnabledFor('debug'), quiet.isEnabledFor('info')]).toEqual([10, true, false]);
    loud.level = 'critical';
    expect([loud.getEffectiveLevel(), log.getEffectiveLevel()]).toEqual([50, 20]);
  });

  test("with no level sets the logger's, and says so once", () => {
    const stderr = captureStream();
    const log = createAppLogger({ name: 'shop' });
    log.child({}).level = 'error';
    log.child({}).level = 'critical';
    expect(log.level).toBe(50);
    expect(stderr.lines).toEqual([expect.stringContaining('make it with child(fields, { level })')]);
  });

  test('with redact masks what is written, and changes nothing that it is given', () => {
    const { log, list } = listed();
    const session = {};
    const child = currentLogger.child({ session }, { redact: ['ssn', 'session.ssn'] });
    session.ssn = '1';
    child.info('a', { ssn: '2' });
    child
      .child({}, { redact: { paths: ['err.pin'], censor: '*' } })
      .error(Object.assign(new Error('b'), { pin: 3 }), { ssn: '4' });
    log.info('c', { ssn: '5' });
    const masked = { ssn: '[redacted]', session: { ssn: '[redacted]' } };
    expect(list.records.map(({ fields }) => fields)).toEqual([masked, masked, { ssn: '5' }]);
    expect([list.records[1].error.pin, session.ssn]).toEqual(['*', '1']);
  });

  test('with redact also masks the context, and an error under the key error', () => {
    const { log, list } = listed();
    const error = Object.assign(new Error('b'), { pin: 3 });
    withContext({ ssn: '1', job: 2 }, () => {
      log.child({}, { redact: ['ssn', 'err.pin'] }).error('a', { error });
      log.child({}, { redact: { paths: ['ssn'], remove: true } }).info('b');
    });
    expect(list.records.map(({ fields }) => fields)).toEqual([{ ssn: '[redacted]', job: 2 }, { job: 2 }]);
    expect([list.records[0].error.pin, error.pin]).toEqual(['[redacted]', 3]);
  });

  test('with any other option names asPino, once', () => {
    const stderr = captureStream();
    for (let i = 0; i < 2; i++) getLogger('shop').child({}, { serializers: {}, msgPrefix: '> ' });
    expect(stderr.lines).toEqual([expect.stringMatching(/serializers, msgPrefix.*asPino/)]);
  });

  test.for([{}, { level: 'debug' }])('gives the call site of the user, with %o', (options) => {
    const { log, list } = listed({}, { formatter: { format: String, needsSite: true } });
    log.child({}, options).info('here');
    expect(list.records[0].site.file).toBe(import.meta.filename);
  });
});

test('a lone object gives its message, unless it has a msg', () => {
  const { log, list } = listed();
  log.info({ message: 'paid', id: 7 });
  log.info({ msg: 'paid', message: 'a field' });
  log.info({ message: 'a field' }, 'paid');
  expect(list.messages).toEqual(['paid', 'paid', 'paid']);
  expect(list.records.map(({ fields }) => fields)).toEqual([
    { id: 7 },
    { message: 'a field' },
    { message: 'a field' },
  ]);
});

describe.for([
  ['level', { level: 'warn' }, undefined],
  ['levels', { levels: 'error' }, undefined],
  ['LOG_LEVEL', {}, 'warning'],
])('in an app that %s has raised', ([, options, variable]) => {
  test('lowered records reach the handlers that take a WARNING, but not from a logger that was silenced', () => {
    vi.stubEnv('LOG_LEVEL', variable);
    const { log, list } = listed(options, { level: 'warning' });
    const errors = new ListHandler({ level: 'error' });
    log.addHandler(errors);
    getLogger('shop.noisy').setLevel('warning');
    const work = (how) =>
      [log, getLogger(import.meta), getLogger('shop.noisy')].forEach((each) => each.debug(how));
    work('plain');
    withLevel('debug', () => work('lowered'));
    const failing = () => (work('held'), JSON.parse('{'));
    expect(() => withTask('job', failing, { debugOnError: true })).toThrow(SyntaxError);
    expect(list.messages).toEqual(['lowered', 'lowered', 'held', 'held', 'Task job failed']);
    expect(errors.messages).toEqual(['Task job failed']);
  });
});

test('in a silent app, nothing is lowered', () => {
  const { log, list } = listed({ level: 'silent' });
  withLevel('debug', () => log.error('no'));
  expect(list.messages).toEqual([]);
});
