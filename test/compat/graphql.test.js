// Runs the recipes for GraphQL and tRPC against the real servers.
import { describe, expect, test } from 'vitest';
import { post } from '../contract/support.js';
import { API_HEADINGS, recipe, serve } from './recipe-runner.js';

const [YOGA, APOLLO, TRPC] = API_HEADINGS;

const RESOLVERS = `
  import { currentLogger } from '@dendrolog/core';
  const later = (line, fn) => async () => {
    currentLogger.debug(line);
    await new Promise((resolve) => setTimeout(resolve, 5));
    return fn();
  };
  const stock = later('counting', () => 3);
  const checkout = later('charging', () => { throw new Error('ledger is offline'); });`;

const SCHEMA = `${RESOLVERS}
  import { GraphQLError } from 'graphql';
  import { createSchema } from 'graphql-yoga';
  export const schema = createSchema({
    typeDefs: 'type Query { stock: Int, mine: Int } type Mutation { checkout(password: String): Int }',
    resolvers: {
      Query: { stock, mine: later('asking', () => { throw new GraphQLError('Sign in first'); }) },
      Mutation: { checkout },
    },
  });
  export async function context({ req }) {
    if (req.headers['x-session']) throw new Error('sessions are offline');
    return {};
  }`;

const TRPC_SERVER = `${RESOLVERS.replace(/import .*/, '')}
  import { setupLogging } from '@dendrolog/express';
  import { TRPCError } from '@trpc/server';
  import { createExpressMiddleware } from '@trpc/server/adapters/express';
  import express from 'express';
  import { onError, procedure, t } from './trpc.js';
  const router = t.router({
    stock: procedure.mutation(stock),
    mine: procedure.mutation(() => { throw new TRPCError({ code: 'UNAUTHORIZED' }); }),
    checkout: procedure.mutation(checkout),
  });
  const app = express();
  setupLogging(app, { debugOnError: true, bodies: true });
  app.use('/trpc', createExpressMiddleware({ router, onError }));
  app.listen(0, '127.0.0.1');`;

const json = (id, body, headers) =>
  post('application/json', JSON.stringify(body), { 'x-request-id': id, ...headers });

/** The records by request id. */
function stories(records) {
  const byId = {};
  for (const record of records) (byId[record.requestId] ??= []).push(record);
  return byId;
}

const access = (route, status) => ({ logger: 'http.access', route, status });
const failure = (route, message = 'ledger is offline') => ({
  level: 'ERROR',
  route,
  err: { type: 'Error', message },
});

/** The test's Apollo reports to nobody, and serves no page. */
function offline(code) {
  return `import * as disabled from '@apollo/server/plugin/disabled';\n${code}`.replace(
    'plugins: [logFailures',
    '$&, disabled.ApolloServerPluginUsageReportingDisabled(), disabled.ApolloServerPluginLandingPageDisabled()',
  );
}

describe.for([YOGA, APOLLO])('%s', (heading) => {
  const start = () =>
    serve(heading === APOLLO ? offline(recipe(heading)) : recipe(heading), { 'schema.js': SCHEMA });

  test('a resolver that throws gives the held lines and one error, and other operations give one line', async () => {
    const { request, records } = await start();
    const query =
      'query Other { stock } mutation Checkout($password: String) { checkout(password: $password) }';
    const variables = { password: 'Zq8xw3Lk9Rt2' };
    const answers = await Promise.all([
      request('/graphql', json('bad', { query, operationName: 'Checkout', variables })),
      request('/graphql', json('good', { query: '{ stock }' })),
      request('/graphql', json('refused', { query: 'query Mine { mine }' })),
      request('/graphql', json('invalid', { query: '{ nonesuch }' })),
    ]);
    expect(JSON.parse(answers[1].body)).toEqual({ data: { stock: 3 } });
    const { good, ...others } = stories(await records(4));
    expect(others).toMatchObject({
      bad: [
        { level: 'DEBUG', msg: 'charging' },
        failure('mutation Checkout'),
        {
          ...access('mutation Checkout', 200),
          requestBody: { operationName: 'Checkout', variables: { password: '[redacted]' } },
          responseBody: JSON.parse(answers[0].body),
        },
      ],
      refused: [access('query Mine', 200)],
      invalid: [{ logger: 'http.access' }],
    });
    expect(good).toMatchObject([access('query anonymous', 200)]);
    expect(good[0]).not.toHaveProperty('requestBody');
    expect(Object.keys(others)).toHaveLength(3);
  });
});

test('Apollo Server: a context that cannot be made gives one error', async () => {
  const { request, records } = await serve(offline(recipe(APOLLO)), { 'schema.js': SCHEMA });
  await request('/graphql', json('bad', { query: '{ stock }' }, { 'x-session': '1' }));
  expect(await records()).toMatchObject([{ err: { message: 'sessions are offline' } }, { status: 500 }]);
});

test('tRPC: a procedure that throws gives the held lines and one error, also in a batch', async () => {
  const { request, records } = await serve(TRPC_SERVER, { 'trpc.js': recipe(TRPC) });
  await Promise.all([
    request('/trpc/checkout', json('bad', { sku: 'A7' })),
    request('/trpc/stock', json('good', {})),
    request('/trpc/mine', json('refused', {})),
    request('/trpc/mine,checkout,stock?batch=1', json('batch', {})),
  ]);
  expect(stories(await records(4))).toMatchObject({
    bad: [
      { level: 'DEBUG', msg: 'charging' },
      failure('mutation checkout'),
      { ...access('mutation checkout', 500), requestBody: { sku: 'A7' } },
    ],
    good: [access('mutation stock', 200)],
    refused: [access('mutation mine', 401)],
    batch: [{ msg: 'charging' }, { msg: 'counting' }, failure('mutation checkout'), { status: 207 }],
  });
});
