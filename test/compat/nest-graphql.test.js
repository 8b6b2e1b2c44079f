// A Nest app on Apollo, in which every answer has the status 200.
import { nestLogger, setupLogging } from '@dendrolog/nestjs';
import { ApolloDriver } from '@nestjs/apollo';
import { InternalServerErrorException, Logger, NotFoundException } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { GraphQLModule, Query, Resolver } from '@nestjs/graphql';
import { expect, onTestFinished, test, vi } from 'vitest';
import { watchRoot } from '../contract/support.js';
import { moduleOf } from '../nestjs/support.js';
import { client } from '../support/http.js';

/** Asks for the one field, whose resolver is `order`. */
async function ask(order) {
  // With a key, Apollo would report to its makers.
  vi.stubEnv('APOLLO_KEY', undefined);
  class Orders {}
  const descriptor = { value: order };
  Object.defineProperty(Orders.prototype, 'order', descriptor);
  Query('order')(Orders.prototype, 'order', descriptor);
  Resolver()(Orders);
  const imports = [GraphQLModule.forRoot({ driver: ApolloDriver, typeDefs: 'type Query { order: String }' })];
  const log = watchRoot();
  const app = await NestFactory.create(moduleOf([], { imports, providers: [Orders] }), {
    logger: nestLogger({ name: 'shop' }),
    abortOnError: false,
  });
  onTestFinished(() => app.close());
  setupLogging(app, { debugOnError: true });
  await app.listen(0, '127.0.0.1');
  log.handler.records.length = 0;
  const { status, headers, body } = await client(app.getHttpServer().address().port).request('/graphql', {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ query: '{ order }' }),
  });
  expect(status).toBe(200);
  const requestId = headers['x-request-id'];
  expect(await log.access()).toMatchObject([{ fields: { status: 200, requestId } }]);
  const records = log.handler.records.filter(({ name }) => name !== 'http.access');
  return { answer: JSON.parse(body), requestId, records };
}

test("a resolver's line has the id of its request", async () => {
  const { answer, requestId, records } = await ask(() => (new Logger('Orders').log('found'), 'tea'));
  expect(answer).toEqual({ data: { order: 'tea' } });
  expect(records).toMatchObject([{ name: 'shop.Orders', message: 'found', fields: { requestId } }]);
});

test.for([
  ['that Nest prints', new TypeError('bug')],
  ['that Nest keeps to itself', new InternalServerErrorException('ledger is offline')],
])("a resolver's error %s is one ERROR, after the held lines", async ([, error]) => {
  const { answer, requestId, records } = await ask(
    () => (new Logger('Orders').debug('held'), Promise.reject(error)),
  );
  expect(answer.errors).toMatchObject([{ message: error.message }]);
  expect(records).toMatchObject([{ message: 'held' }, { levelName: 'ERROR', fields: { requestId } }]);
  expect(records[1].error).toBe(error);
});

test("a client's fault is no ERROR", async () => {
  const { answer, records } = await ask(() => Promise.reject(new NotFoundException('no such order')));
  expect(answer.errors).toMatchObject([{ message: 'no such order' }]);
  expect(records).toEqual([]);
});
