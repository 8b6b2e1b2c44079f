// How cost and memory grow. Run by run.js, with --expose-gc.
import {
  createAppLogger,
  FileHandler,
  getLogger,
  JsonFormatter,
  withContext,
  withLevel,
} from '@dendrolog/core';
import { loggingOptions } from '@dendrolog/fastify';
import Fastify from 'fastify';
import { devNull } from 'node:os';
import { load } from './load.js';

const sized = (count) => Math.ceil(process.argv.includes('--quick') ? count / 200 : count);

function cpuTime(run) {
  const before = process.cpuUsage();
  run();
  const { user, system } = process.cpuUsage(before);
  return (user + system) * 1000;
}

/** The least of five tries, in nanoseconds a call. */
function perCall(count, call) {
  const loop = () => {
    for (let i = 0; i < count; i++) call(i);
  };
  return Math.min(...Array.from({ length: 5 }, () => cpuTime(loop))) / count;
}

function heap() {
  globalThis.gc();
  return `${(process.memoryUsage().heapUsed / 2 ** 20).toFixed(1)} MiB`;
}

const row = (what, small, large) => console.log(`| ${what} | ${small} | ${large} |`);
const ns = (time) =>
  `${time.toPrecision(time < 100 ? 2 : time < 1000 ? 3 : String(Math.round(time)).length)} ns`;

const shop = createAppLogger({ name: 'shop' });
getLogger().addHandler(new FileHandler(devNull, { formatter: new JsonFormatter(), buffer: true }));
console.log('\n| growth | from | to |\n|---|---|---|');

const disabled = () =>
  ns(withContext({ requestId: 'a' }, () => perCall(sized(20_000_000), (i) => shop.debug('m', i))));
const unused = disabled();
withLevel('debug', () => {});
row('a disabled call: without, then with `withLevel` or `debugOnError` in use', unused, disabled());

const fieldsOf = (count) => Object.fromEntries(Array.from({ length: count }, (_, i) => [`field${i}`, i]));
const [twenty, many] = [20, 200]
  .map(fieldsOf)
  .map((fields) => ns(perCall(sized(20_000), () => shop.info('m', fields))));
row('a call with 20 fields, then 200', twenty, many);

const logNovelties = (from, to) => {
  for (let i = sized(from); i < sized(to); i++)
    shop.info(`message ${i}`, { [`key${i}`]: { [`inner${i}`]: i } });
  return heap();
};
row(
  'heap after 500,000 records with ever new keys and messages, then 5,000,000',
  logNovelties(0, 500_000),
  logNovelties(500_000, 5_000_000),
);

const app = Fastify({ ...loggingOptions({ name: 'shop', debugOnError: true }) });
for (const route of ['/items/:id', '/users/:id/orders'])
  app.get(route, async (request) => (request.log.debug('held'), request.log.info('looking up'), {}));
await app.listen({ port: 0, host: '127.0.0.1' });
const serve = (count) => load(app.server.address().port, sized(count)).then(heap);
row('heap after 100,000 requests, then 1,000,000', await serve(100_000), await serve(900_000));
await app.close();

const callOn = (logger) => ns(perCall(sized(200_000), (i) => logger.info('m', { i })));
// Names of one length, so that the lines are.
const top = getLogger('a'.repeat(39));
top.setLevel('info');
const shallow = callOn(top);
const make = (prefix, count) =>
  ns(
    cpuTime(() => {
      for (let i = 0; i < count; i++) getLogger(`${prefix}.${i % 100}.${i}`).setLevel('info');
    }) / count,
  );
row(
  'making a logger and setting its level, among 10,000, then 100,000',
  make('few', sized(10_000)),
  make('many', sized(100_000)),
);
getLogger('b').setLevel('info');
row(
  'a call at depth 1 among ten loggers, then at depth 20 among 100,000',
  shallow,
  callOn(getLogger(Array(20).fill('b').join('.'))),
);
