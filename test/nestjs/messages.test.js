import { addContext } from '@dendrolog/core';
import { nestLogger, setupLogging } from '@dendrolog/nestjs';
import { Catch, Logger, Scope, UseFilters, UseGuards, UseInterceptors } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ClientTCP, EventPattern, MessagePattern, RpcException, Transport } from '@nestjs/microservices';
import { defer, interval, lastValueFrom, map, take, tap, throwError, toArray } from 'rxjs';
import { describe, expect, onTestFinished, test } from 'vitest';
import { watchRoot } from '../contract/support.js';
import { HOST, reservePort } from '../network/peers.js';
import { eventually } from '../support/http.js';
import { moduleOf } from './support.js';

const orders = new Logger('Orders');
const bug = new TypeError('bug');
const thrower = (error) => () => {
  throw error;
};

const APPS = {
  'a microservice': async (module, transport, options) => {
    const app = await NestFactory.createMicroservice(module, { ...transport, ...options });
    return { app, listen: () => app.listen() };
  },
  'a hybrid app': async (module, transport, options) => {
    const app = await NestFactory.create(module, options);
    return { app, listen: () => (app.connectMicroservice(transport), app.startAllMicroservices()) };
  },
  'a hybrid app that connected first': async (module, transport, options) => {
    const app = await NestFactory.create(module, options);
    app.connectMicroservice(transport);
    return { app, listen: () => app.startAllMicroservices() };
  },
};

async function start(module, { make = APPS['a microservice'], options } = {}) {
  const { handler } = watchRoot();
  const address = { host: HOST, port: await reservePort() };
  const { app, listen } = await make(
    module,
    { transport: Transport.TCP, options: address },
    { logger: nestLogger({ name: 'shop' }), abortOnError: false },
  );
  const client = new ClientTCP(address);
  onTestFinished(async () => (await client.close(), await app.close()));
  setupLogging(app, options);
  setupLogging(app);
  await listen();
  handler.records.length = 0;
  return {
    client,
    send: (pattern, data = 0) => lastValueFrom(client.send(pattern, data).pipe(toArray())),
    /** Every record, once this many tasks have ended. */
    async records(tasks = 1) {
      const closing = () => handler.records.filter(({ message }) => message.startsWith('Task '));
      await eventually(() => expect(closing().length).toBeGreaterThanOrEqual(tasks));
      return handler.records;
    },
  };
}

describe.for(Object.entries(APPS))('in %s', ([, make]) => {
  test('two messages at once are two tasks, each with its own id, context and closing record', async () => {
    let release;
    const both = new Promise((resolve) => (release = resolve));
    async function pay(order) {
      addContext({ order });
      if (order === 2) release();
      await both;
      orders.log('paid');
      return order * 10;
    }
    const { send, records } = await start(moduleOf([[MessagePattern('pay'), pay]]), { make });
    expect(await Promise.all([send('pay', 1), send('pay', 2)])).toEqual([[10], [20]]);
    const all = await records(2);
    const ids = [1, 2].map((order) => all.find(({ fields }) => fields.order === order).fields.requestId);
    expect(new Set(ids).size).toBe(2);
    for (const [i, id] of ids.entries()) {
      expect(all.filter(({ fields }) => fields.requestId === id)).toMatchObject([
        { name: 'shop.Orders', message: 'paid', fields: { task: 'pay', order: i + 1 } },
        { name: 'shop', message: 'Task pay finished', fields: { durationMs: expect.any(Number) } },
      ]);
    }
  });
});

test('guards, interceptors and every value of a stream are in the task, which ends with the stream', async () => {
  const { send, records } = await start(
    moduleOf([
      [
        MessagePattern({ cmd: 'count' }),
        UseGuards({ canActivate: () => (orders.log('guard'), true) }),
        UseInterceptors({ intercept: (_, next) => defer(() => (orders.log('subscribed'), next.handle())) }),
        () =>
          interval(1).pipe(
            take(2),
            tap((n) => orders.log(`value ${n}`)),
          ),
      ],
    ]),
  );
  expect(await send({ cmd: 'count' })).toEqual([0, 1]);
  const all = await records();
  expect(all.map(({ message }) => message)).toEqual([
    'guard',
    'subscribed',
    'value 0',
    'value 1',
    'Task {"cmd":"count"} finished',
  ]);
  expect(all.map(({ fields }) => fields.requestId)).toEqual(all.map(() => all.at(-1).fields.requestId));
});

class Answering {
  catch = () => throwError(() => ({ message: 'Internal server error' }));
}
Catch()(Answering);

test.for([
  ['a handler', [thrower(bug)]],
  ['a guard', [UseGuards({ canActivate: thrower(bug) }), () => 'ok']],
  ['a stream', [() => interval(1).pipe(map(thrower(bug)))]],
  ['a handler whose filter answers', [UseFilters(new Answering()), thrower(bug)]],
  ['a request-scoped handler', [thrower(bug)], { scope: Scope.REQUEST }],
])('the error of %s is in one record, after the held lines', async ([, route, controller]) => {
  const held = UseGuards({ canActivate: () => (orders.debug('held'), true) });
  const module = moduleOf([[MessagePattern('pay'), held, ...route]], { controller });
  const { send, records } = await start(module, { options: { debugOnError: true } });
  await expect(send('pay')).rejects.toMatchObject({ message: 'Internal server error' });
  const all = await records();
  expect(all).toMatchObject([{ message: 'held' }, { levelName: 'ERROR', message: 'Task pay failed' }]);
  expect(all[1].error).toBe(bug);
});

test('an RpcException is an answer to a message, and a failure of an event', async () => {
  const refuse = () => thrower(new RpcException('no such order'));
  const { client, send, records } = await start(
    moduleOf([
      [MessagePattern('pay'), refuse()],
      [EventPattern('paid'), refuse()],
    ]),
  );
  await expect(send('pay')).rejects.toMatchObject({ message: 'no such order' });
  client.emit('paid', 1);
  expect(await records(2)).toMatchObject([
    { levelName: 'INFO', message: 'Task pay finished', fields: { refused: 'no such order' } },
    { levelName: 'ERROR', message: 'Task paid failed', error: { message: 'no such order' } },
  ]);
});

test('an event with two handlers is one task', async () => {
  const { client, records } = await start(
    moduleOf([
      [EventPattern('paid'), () => orders.log('first')],
      [EventPattern('paid'), async () => (await new Promise(setImmediate), orders.log('second'))],
    ]),
  );
  client.emit('paid', 1);
  const all = await records();
  expect(all.map(({ message }) => message)).toEqual(['first', 'second', 'Task paid finished']);
  expect(new Set(all.map(({ fields }) => fields.requestId)).size).toBe(1);
});
