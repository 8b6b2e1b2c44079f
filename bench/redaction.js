// What hostile text costs, in CPU time: masking it at 100 KB and at ten times that, and as the URL of a whole request.
import { once } from 'node:events';
import { get } from 'node:http';
import { Writable } from 'node:stream';
import { getLogger, JsonFormatter, sanitize, setLimits, setRedaction, StreamHandler } from '@dendrolog/core';
import { setupLogging } from '@dendrolog/express';
import express from 'express';
import { HOSTILE_UNITS, PERSONAL_UNITS } from '../test/render/hostile.js';

const SIZE = 100_000;
const URL_SIZE = 15_000;

const repeated = (unit, size) => unit.repeat(Math.floor(size / unit.length));

/** The best of some runs, in milliseconds. */
async function timeOf(run, runs) {
  let best = Infinity;
  for (let i = 0; i < runs; i++) {
    const before = process.cpuUsage();
    await run(i);
    const { user, system } = process.cpuUsage(before);
    best = Math.min(best, (user + system) / 1000);
  }
  return Number(best.toFixed(2));
}

const app = express();
setupLogging(app, { name: 'shop', banner: false });
app.use((req, res) => res.end());
const nowhere = new Writable({ write: (_chunk, _encoding, done) => done() });
getLogger().addHandler(new StreamHandler(nowhere, { formatter: new JsonFormatter() }));
const server = app.listen(0, '127.0.0.1');
await once(server, 'listening');

/** The client's time is counted too. */
async function request(path) {
  const [response] = await once(get({ host: '127.0.0.1', port: server.address().port, path }), 'response');
  await once(response.resume(), 'end');
  if (response.statusCode !== 200) throw new Error(`The server answered ${response.statusCode}.`);
}

setLimits({ stringLength: 20 * SIZE, lineLength: 100 * SIZE });
const only = new RegExp(process.argv[2] ?? '');
const rows = [];
for (const unit of [...HOSTILE_UNITS, ...PERSONAL_UNITS].filter((each) => only.test(each))) {
  setRedaction({ personal: PERSONAL_UNITS.includes(unit), pseudonymKey: 'a made-up key for the benchmark' });
  const masking = (size) => timeOf((i) => sanitize(`a=${i} @ ${repeated(unit, size)}`), 3);
  const large = await masking(10 * SIZE);
  const small = await masking(SIZE);
  const query = repeated(unit.replace(/[^!-~]/g, encodeURIComponent), URL_SIZE);
  const url = await timeOf((i) => request(`/${i}?a=@&${query}`), 9);
  rows.push({
    unit,
    '100 KB': small,
    '1 MB': large,
    ratio: Number((large / small).toFixed(1)),
    '15 KB URL': url,
  });
}
server.close().closeAllConnections();
console.table(rows);
const sorted = (column) => rows.map((row) => row[column]).sort((a, b) => a - b);
console.log(
  `Median ratio ${sorted('ratio')[rows.length >> 1]}. Slowest URL ${sorted('15 KB URL').at(-1)} ms.`,
);
