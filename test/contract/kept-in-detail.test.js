// One rule says when a request is kept in detail, and its own code can fail it, name it and lower its level.
import {
  addContext,
  addLevelRule,
  failRequest,
  getContext,
  getLogger,
  setRedaction,
  setRequestLevel,
  setRoute,
  withContext,
  withTask,
} from '@dendrolog/core';
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { describe, expect, onTestFinished, test } from 'vitest';
import { frameworks } from '../support/frameworks.js';
import { watchRoot } from './support.js';

const log = getLogger('shop.orders');

describe.for(frameworks)('$name', ({ create }) => {
  /** One request to `route`, which logs `before` at DEBUG first. */
  async function run(options, route, onError) {
    const root = watchRoot();
    const ends = [];
    const onEnd = (event) => ends.push(event);
    subscribe('dendrolog.request.end', onEnd);
    onTestFinished(() => unsubscribe('dendrolog.request.end', onEnd));
    const made = create({ banner: false, debugOnError: true, ...options });
    made.get('/graphql', async (tools) => {
      log.debug('before');
      await route(tools);
      return 'ok';
    });
    if (onError !== undefined) made.onError(onError);
    const { status, headers } = await (await made.listen()).request('/graphql');
    await expect.poll(() => ends.length, { timeout: 30_000 }).toBe(1);
    const { records } = root.handler;
    return {
      status,
      id: headers['x-request-id'],
      event: ends[0],
      records,
      story: records.map(({ kind, message }) => (kind === 'access' ? 'access' : message)),
    };
  }

  test('failRequest logs the held lines and one error, under the name from setRoute, though the answer is 200', async () => {
    const error = new Error('no such cart');
    const { status, story, records, event } = await run({}, () => {
      failRequest(error);
      failRequest(error);
      setRoute('mutation Checkout');
    });
    expect(status).toBe(200);
    expect(story).toEqual(['before', 'Exception on /graphql [GET]', 'access']);
    expect(records[1]).toMatchObject({ kind: 'route-error', error, fields: { route: 'mutation Checkout' } });
    expect(records[2].fields).toMatchObject({ route: 'mutation Checkout', status: 200, failed: true });
    expect(event).toMatchObject({ failed: true, route: 'mutation Checkout' });
  });

  test.for([
    ['fails', true, ['early', 'late', 'Task mail failed']],
    ['finishes', false, ['Task mail finished']],
  ])('a task that outlasts a good request and %s holds its own lines', async ([, fails, expected]) => {
    let resume, task;
    const { records } = await run({}, () => {
      task = withTask('mail', async () => {
        log.debug('early');
        await new Promise((resolve) => (resume = resolve));
        log.debug('late');
        if (fails) throw new Error('no relay');
      });
    });
    resume();
    await Promise.allSettled([task]);
    expect(records.filter(({ kind }) => kind !== 'access').map(({ message }) => message)).toEqual(expected);
  });

  test("a secret url is masked in the message of a route's error too", async () => {
    setRedaction({ paths: ['url'] });
    const { story } = await run({}, () => failRequest(new Error('down')));
    expect(story).toContain('Exception on [redacted] [GET]');
  });

  test('each error of a batch has the route that was named before it', async () => {
    const { records } = await run({}, () => {
      for (const name of ['cart.get', 'cart.pay']) {
        setRoute(name);
        failRequest(new Error('down'));
      }
    });
    expect(records.filter(({ error }) => error).map(({ fields }) => fields.route)).toEqual([
      'cart.get',
      'cart.pay',
    ]);
  });

  test('failRequest before a 4xx is the fault of the client', async () => {
    const { story, event } = await run(
      {},
      ({ status }) => (failRequest(new Error('bad input')), void status(400)),
    );
    expect(story).toEqual(['access']);
    expect(event.failed).toBe(false);
  });

  test('an error that the error handler answers with a 200 writes the held lines', async () => {
    const { story } = await run(
      {},
      () => Promise.reject(new Error('bug')),
      () => 200,
    );
    expect(story).toEqual(['before', 'Exception on /graphql [GET]', 'access']);
  });

  test('triggerLevel writes the held lines before the record that sets it off, and spares the request from sampling', async () => {
    const options = { debugOnError: { triggerLevel: 'error' }, access: { sample: 0 } };
    const { story, records, event } = await run(options, () => {
      log.warning('not enough');
      log.error('no stock');
      log.debug('after');
    });
    expect(story).toEqual(['not enough', 'before', 'no stock', 'after', 'access']);
    expect(records.at(-1).fields).not.toHaveProperty('sampleRate');
    expect(event.failed).toBe(false);
  });

  test('with no triggerLevel, an ERROR in a good request writes no held line', async () => {
    expect((await run({}, () => log.error('no stock'))).story).toEqual(['no stock', 'access']);
  });

  test('a trigger writes more held lines than one call may otherwise cause', async () => {
    const { story } = await run({ debugOnError: { triggerLevel: 'error', capacity: 2000 } }, () => {
      for (let i = 0; i < 1500; i++) log.debug('step');
      log.error('no stock');
    });
    expect(story.filter((message) => message === 'step')).toHaveLength(1500);
  });

  test('setRequestLevel writes the held lines from its level up, and holds for the rest of the request', async () => {
    const { story } = await run({ debugOnError: { level: 'trace' } }, async () => {
      log.trace('too fine');
      await withContext({ step: 'auth' }, async () => setRequestLevel('debug'));
      log.debug('after');
      withTask('mail', () => log.debug('in a task'));
    });
    expect(story).toEqual(['before', 'after', 'in a task', 'Task mail finished', 'access']);
  });

  test('setRequestLevel needs no debugOnError, and reaches no other request', async () => {
    const first = await run({ debugOnError: false }, () => (setRequestLevel('debug'), log.debug('after')));
    expect(first.story).toEqual(['after', 'access']);
    expect((await run({ debugOnError: false }, () => log.debug('after'))).story).toEqual(['access']);
  });

  test.for([
    [42, ['before', 'after', 'access']],
    [7, ['access']],
  ])('a rule for user 42 starts when the field is added, for user %i', async ([userId, expected]) => {
    addLevelRule({ where: { userId: 42 }, level: 'debug' });
    const { story } = await run({}, () => (addContext({ userId }), log.debug('after')));
    expect(story.filter((message) => !message.startsWith('Level rule'))).toEqual(expected);
  });

  test('a task with another id names the request that started it', async () => {
    const { id, records } = await run({}, () => {
      withTask('own id', () => {});
      withTask('same id', () => {}, { fields: { requestId: getContext().requestId } });
      withTask('own field', () => {}, { fields: { parentRequestId: 'mine' } });
    });
    const closing = records.filter(({ kind }) => kind === 'task');
    expect(closing.map(({ fields }) => fields.parentRequestId)).toEqual([id, undefined, 'mine']);
  });
});
