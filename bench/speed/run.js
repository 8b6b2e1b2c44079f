// `npm run bench`. Options: --quick (a moment, to show that it works), --rounds N, --only PATTERN (rows by title;
// one round of each unless --rounds says otherwise), --pino (no other peer).
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { checkoutRows } from './checkout-rows.js';
import { startCalls, startRequests, startStartUps } from './measure.js';
import { works } from './works.js';

const { values: flags } = parseArgs({
  options: {
    quick: { type: 'boolean' },
    rounds: { type: 'string' },
    only: { type: 'string' },
    pino: { type: 'boolean' },
  },
});
const rounds = Number(flags.rounds ?? (flags.quick || flags.only ? 1 : 3));
const [WARM_UP_BURSTS, BURSTS] = flags.quick ? [0, 1] : [8, 15];
const sized = (count) => Math.ceil(flags.quick ? count / 50 : count);
const SLOW_PEERS = ['winston', 'log4js', 'LogTape'];

function callRow(work, { buffered = false, target, others = [] }) {
  const suffix = buffered ? ' buffered' : '';
  const calls = work === 'disabled' ? 5_000_000 : work === 'error' ? 5000 : 15_000;
  return {
    title: works[work].title + (buffered ? ', buffered' : ''),
    names: [`dendrolog${suffix}`, `pino${suffix}`, ...others],
    target,
    start: (name) =>
      startCalls(
        name,
        work,
        sized(SLOW_PEERS.includes(name) ? calls / (work === 'disabled' ? 100 : 10) : calls),
      ),
  };
}

const LINES_A_REQUEST = { bare: 0, 'no access record': 1, 'own logger': 3 };
const SAME_WORK = 'pino, same work';
const PLAIN_PINO = { Express: 'pino-http', Fastify: 'own logger', NestJS: 'nestjs-pino' };

function requestRow(framework, { what = '', more = [], others = [], ...options } = {}) {
  const requests = sized((framework === 'Fastify' ? 4000 : 1500) / (options.connections === 1 ? 2 : 1));
  return {
    title: `a whole ${framework} request${what}`,
    names: ['dendrolog', PLAIN_PINO[framework], ...others],
    target: 1,
    more,
    start(name) {
      const lines = (LINES_A_REQUEST[name] ?? 2) + (options.debug && name !== 'dendrolog' ? 10 : 0);
      return startRequests(framework, name, requests, { ...options, lines });
    },
  };
}

function requestRows(framework, others) {
  const more = [
    { ours: 'dendrolog', peer: SAME_WORK, target: 0.9 },
    { ours: 'dendrolog buffered', peer: PLAIN_PINO[framework], target: 0.85, what: ', buffered' },
  ];
  return [
    requestRow(framework, { more, others }),
    requestRow(framework, { what: ', one connection', connections: 1, more: more.slice(0, 1) }),
    requestRow(framework, { what: ', POST', method: 'POST', others: ['bare'] }),
  ];
}

const WRITTEN = ['message', 'fields', 'nested', 'order', 'shapes', 'error', 'bind', 'text'];
// In each row, the first name is ours and the second is the peer that the target is against. `more` has further pairs.
const rows = [
  callRow('disabled', { target: 0.6, others: ['pino child', ...SLOW_PEERS] }),
  ...WRITTEN.map((work) => callRow(work, { target: 0.95, others: [...SLOW_PEERS, 'writeSync'] })),
  ...WRITTEN.map((work) => callRow(work, { target: 0.75, buffered: true })),
  ...requestRows('Express', ['no access record', 'morgan', 'bare']),
  requestRow('Express', { what: ', ten DEBUG calls held', debug: true }),
  ...requestRows('Fastify', ['no access record', 'bare']),
  ...['Express', 'Fastify'].map((framework) => ({
    ...requestRow(framework, {
      what: ' from one of 1,000 addresses, with pseudonyms and without',
      proxied: true,
    }),
    names: ['personal', 'dendrolog'],
    target: 1.1,
  })),
  requestRow('NestJS', { others: ['bare'] }),
  ...(await checkoutRows(sized(600))),
  {
    title: 'the first 20,000 nested orders, with no warm-up',
    names: ['dendrolog', 'pino'],
    target: 1.1,
    cold: true,
    start: (name) => startCalls(name, 'order', sized(20_000)),
  },
  {
    title: 'the default handler, to a pipe',
    names: ['dendrolog', 'pino'],
    target: 0.95,
    start: (name) => startCalls(name, 'fields', sized(15_000), { toPipe: true }),
  },
  { title: 'import, and log one line', names: ['dendrolog', 'pino'], target: 0.75, start: startStartUps },
].filter((row) => new RegExp(flags.only ?? '').test(row.title));

const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

function formatTime(nanoseconds) {
  const [unit, size] = nanoseconds >= 1e6 ? ['ms', 1e6] : nanoseconds >= 100 ? ['µs', 1e3] : ['ns', 1];
  return `${(nanoseconds / size).toPrecision(nanoseconds < 1e3 && size > 1 ? 2 : 3)} ${unit}`;
}

console.log(
  `Node ${process.version}, ${cpus().length} × ${cpus()[0].model}. CPU time, median of ${rounds} × ${BURSTS} bursts.\n`,
);
console.log(
  '| work | dendrolog | peer | ratio | target | duplicate | others |\n|---|---|---|---|---|---|---|',
);
for (const {
  title,
  names: [ours, peer, ...rest],
  target,
  more = [],
  start,
  cold,
} of rows) {
  const pairs = [{ ours, peer, target }, ...more];
  const others = flags.pino ? [] : rest;
  // The last is ours again, unchanged. Its ratio to the first shows the noise.
  const names = [...new Set([...pairs.flatMap((pair) => [pair.ours, pair.peer]), ...others]), ours];
  const times = names.map(() => []);
  // A cold row gets its bursts from as many new processes.
  const [sets, warmUp, bursts] = cold
    ? [rounds * Math.ceil(BURSTS / 3), 0, 1]
    : [rounds, WARM_UP_BURSTS, BURSTS];
  for (let round = 0; round < sets; round++) {
    const running = [];
    for (const name of names) running.push(await start(name));
    // Short bursts in turn, so that a slow phase of the machine falls on all contenders alike.
    for (let burst = -warmUp; burst < bursts; burst++) {
      for (const [i, contender] of running.entries()) {
        const time = await contender.burst();
        if (burst >= 0) times[i].push(time);
      }
    }
    for (const contender of running) await contender.finish();
  }
  const timeOf = (name) => formatTime(median(times[names.indexOf(name)]));
  const ratioOf = (a, b) => median(times[a].map((time, burst) => time / times[b][burst])).toFixed(2);
  for (const [i, pair] of pairs.entries()) {
    const ratio = ratioOf(names.indexOf(pair.ours), names.indexOf(pair.peer));
    const cells = [
      title + (pair.what ?? ''),
      timeOf(pair.ours),
      `${pair.peer} ${timeOf(pair.peer)}`,
      ratio,
      `${pair.target}${flags.quick || ratio <= pair.target ? '' : ', missed'}`,
      ratioOf(names.length - 1, 0),
      i === 0 ? others.map((name) => `${name} ${timeOf(name)}`).join(', ') : '',
    ];
    console.log(`| ${cells.join(' | ')} |`);
  }
}

if (new RegExp(flags.only ?? '').test('growth')) {
  const args = ['--expose-gc', join(import.meta.dirname, 'growth.js'), ...(flags.quick ? ['--quick'] : [])];
  execFileSync(process.execPath, args, { stdio: 'inherit' });
}
