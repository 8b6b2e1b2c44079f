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

function requestRow(framework, names, target, { method = 'GET', debug = false, proxied = false } = {}) {
  const requests = sized(framework === 'Fastify' ? 4000 : 1500);
  const what = debug ? ', ten DEBUG calls held' : method === 'POST' ? ', POST' : '';
  const from = proxied ? ' from one of 1,000 addresses, with pseudonyms and without' : '';
  return {
    title: `a whole ${framework} request${what}${from}`,
    names,
    target,
    start(name) {
      const lines = (LINES_A_REQUEST[name] ?? 2) + (debug && name !== 'dendrolog' ? 10 : 0);
      return startRequests(framework, name, requests, { method, debug, proxied, lines });
    },
  };
}

const WRITTEN = ['message', 'fields', 'nested', 'order', 'shapes', 'error', 'bind', 'text'];
// In each row, the first name is ours and the second is the peer that the target is against.
const rows = [
  callRow('disabled', { target: 0.6, others: ['pino child', ...SLOW_PEERS] }),
  ...WRITTEN.map((work) => callRow(work, { target: 0.8, others: [...SLOW_PEERS, 'writeSync'] })),
  ...WRITTEN.map((work) => callRow(work, { target: 0.6, buffered: true })),
  requestRow('Express', ['dendrolog', 'pino-http', 'no access record', 'morgan', 'bare'], 0.9),
  requestRow('Express', ['dendrolog', 'pino-http', 'bare'], 0.9, { method: 'POST' }),
  requestRow('Express', ['dendrolog', 'pino-http'], 0.6, { debug: true }),
  requestRow('Fastify', ['dendrolog', 'own logger', 'no access record', 'bare'], 0.95),
  requestRow('Fastify', ['dendrolog', 'own logger', 'bare'], 0.95, { method: 'POST' }),
  requestRow('Express', ['personal', 'dendrolog'], 1.1, { proxied: true }),
  requestRow('Fastify', ['personal', 'dendrolog'], 1.1, { proxied: true }),
  requestRow('NestJS', ['dendrolog', 'nestjs-pino', 'bare'], 0.9),
  ...(await checkoutRows(sized(600))),
  {
    title: 'the first 20,000 nested orders, with no warm-up',
    names: ['dendrolog', 'pino'],
    target: 1,
    cold: true,
    start: (name) => startCalls(name, 'order', sized(20_000)),
  },
  {
    title: 'the default handler, to a pipe',
    names: ['dendrolog', 'pino'],
    target: 0.9,
    start: (name) => startCalls(name, 'fields', sized(15_000), { toPipe: true }),
  },
  { title: 'import, and log one line', names: ['dendrolog', 'pino'], target: 0.7, start: startStartUps },
].filter((row) => new RegExp(flags.only ?? '').test(row.title));

const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

function formatTime(nanoseconds) {
  const [unit, size] = nanoseconds >= 1e6 ? ['ms', 1e6] : nanoseconds >= 100 ? ['µs', 1e3] : ['ns', 1];
  return `${(nanoseconds / size).toPrecision(nanoseconds < 1e3 && size > 1 ? 2 : 3)} ${unit}`;
}

console.log(
  `Node ${process.version}, ${cpus().length} × ${cpus()[0].model}. CPU time, median of ${rounds} × ${BURSTS} bursts.\n`,
);
console.log('| work | dendrolog | peer | ratio | target | others |\n|---|---|---|---|---|---|');
for (const { title, names: all, target, start, cold } of rows) {
  const names = flags.pino ? all.slice(0, 2) : all;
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
  const ratio = median(times[0].map((time, burst) => time / times[1][burst]));
  const [, peer, ...others] = names.map((name, i) => `${name} ${formatTime(median(times[i]))}`);
  const verdict = flags.quick || ratio <= target ? '' : ', missed';
  console.log(
    `| ${title} | ${formatTime(median(times[0]))} | ${peer} | ${ratio.toFixed(2)} | ${target}${verdict} | ${others.join(', ')} |`,
  );
}

if (new RegExp(flags.only ?? '').test('growth')) {
  const args = ['--expose-gc', join(import.meta.dirname, 'growth.js'), ...(flags.quick ? ['--quick'] : [])];
  execFileSync(process.execPath, args, { stdio: 'inherit' });
}
