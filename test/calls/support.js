import { getLogger } from '@dendrolog/core';
import { expect } from 'vitest';
import { watchRoot } from '../contract/support.js';
import { frameworks } from '../support/frameworks.js';

export const SECRET = 'Zq7-customer-value';

/** `watchRoot`, with the calls of every app at DEBUG. `calls()` gives the fields of their records. */
export function watchCalls() {
  const log = watchRoot();
  for (const name of ['calls', 'shop.calls']) getLogger(name).setLevel('debug');
  const records = () => log.handler.records.filter(({ kind }) => kind === 'call');
  return { ...log, records, calls: () => records().map(({ fields }) => fields) };
}

/**
 * Sends 200 requests at once. Request `n` makes one to three calls with `call(tag)`, which must put the tag in the
 * statement or the URL. Each record and each total must then be under the request that made the call.
 */
export async function expectOwnCalls(kind, call, framework = frameworks.at(-1)) {
  const log = watchCalls();
  const app = framework.create();
  const countOf = (n) => (n % 3) + 1;
  app.get('/:n', async ({ request }) => {
    const n = Number(request.params.n);
    await call(`tag_${n}_`, countOf(n));
    return 'ok';
  });
  const server = await app.listen();
  const numbers = Array.from({ length: 200 }, (_, n) => n);
  const answers = await Promise.all(
    numbers.map((n) => server.request(`/${n}`, { headers: { 'x-request-id': `id${n}` } })),
  );
  expect(new Set(answers.map(({ body }) => body))).toEqual(new Set(['ok']));

  const access = new Map((await log.access(200)).map(({ fields }) => [fields.requestId, fields]));
  for (const n of numbers) {
    const own = log.calls().filter(({ requestId }) => requestId === `id${n}`);
    const tags = own.flatMap(({ query, url }) => (query ?? url).match(/tag_\d+_/) ?? []);
    expect(tags).toEqual(Array(countOf(n)).fill(`tag_${n}_`));
    expect(access.get(`id${n}`)[`${kind}Calls`]).toBe(own.length);
    expect(access.get(`id${n}`)[`${kind}Ms`]).toBeCloseTo(
      own.reduce((sum, each) => sum + each.durationMs, 0),
    );
  }
  expect(JSON.stringify(log.records())).not.toContain(SECRET);
  return log;
}

/** Makes a `call` for `expectOwnCalls` from a function that makes one call. */
export const inTurn = (once) => async (tag, count) => {
  for (let i = 0; i < count; i++) await once(tag);
};

/** The same for a function with a callback, from which the next call is made. */
export const nested = (once) => (tag, count) =>
  new Promise((resolve, reject) => {
    const next = (left) =>
      left === 0 ? resolve() : once(tag, (error) => (error ? reject(error) : next(left - 1)));
    next(count);
  });
