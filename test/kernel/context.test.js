import {
  addContext,
  disable,
  getContext,
  getLogger,
  withContext,
  withLevel,
  withoutLogging,
} from '@dendrolog/core';
import { setImmediate as turn } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { captureStream, ListHandler } from '../support/capture.js';

function listen(options) {
  const handler = new ListHandler(options);
  getLogger().addHandler(handler);
  return handler;
}

test('context follows await and nests, and a record keeps it as it was at the call', async () => {
  const handler = listen();
  const result = await withContext({ a: 1 }, async () => {
    getLogger().warning('first');
    await turn();
    withLevel('debug', () => addContext({ b: 2 }));
    withContext({ a: 3 }, () => (addContext({ c: 4 }), getLogger().warning('inner')));
    return getContext();
  });
  expect([result, getContext()]).toEqual([{ a: 1, b: 2 }, {}]);
  expect(handler.records.map(({ fields }) => fields)).toEqual([{ a: 1 }, { a: 3, b: 2, c: 4 }]);
});

test('addContext outside any scope leaks nowhere, and says so', () => {
  const stderr = captureStream();
  addContext({ a: 1 });
  expect([getContext(), stderr.lines]).toEqual([{}, [expect.stringContaining('withContext')]]);
});

test('withLevel reaches the handlers that would take INFO, and the innermost one holds', async () => {
  const [info, warning] = [listen({ level: 'info' }), listen({ level: 'warning' })];
  const log = getLogger('a');
  await withLevel('debug', async () => {
    await turn();
    log.debug('yes');
    log.trace('too fine');
    withLevel('info', () => log.debug('too fine here'));
    withLevel('trace', () => log.trace('nested'));
    withoutLogging(() => withLevel('debug', () => log.critical('silent')));
  });
  log.debug('outside');
  expect([info.messages, warning.messages]).toEqual([['yes', 'nested'], []]);
});

test.for([
  ['disabled', () => (getLogger('a.b').disabled = true), false],
  ['disable()', () => disable('debug'), false],
  ['WARNING below the root', () => getLogger('a').setLevel('warning'), false],
  ['a silent root', () => getLogger().setLevel('silent'), false],
  ['INFO below the root', () => getLogger('a').setLevel('info'), true],
  ['ERROR on the root', () => getLogger().setLevel('error'), true],
])('withLevel against %s', ([, setUp, passes]) => {
  const handler = listen();
  setUp();
  const enabled = withLevel(
    'debug',
    () => (getLogger('a.b').debug('m'), getLogger('a.b').isEnabledFor('debug')),
  );
  expect([enabled, handler.records.length]).toEqual([passes, Number(passes)]);
});
