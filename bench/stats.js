// `dendrolog stats` against jq extracting the same fields from one file, and its memory over a tenth of that file and all.
// Usage: node bench/stats.js [MEGABYTES]. It needs Linux and jq. Exits with 1 if it is not twice as fast, miscounts or grows.
import { JsonFormatter, makeRecord } from '@dendrolog/core';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, closeSync, mkdtempSync, openSync, readFileSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const MEGABYTES = Number(process.argv[2] ?? 1000);
const SPEED_UP = 2;
const ALLOWED_GROWTH = 1.5;
const STATS = [
  fileURLToPath(new URL('../packages/core/bin/dendrolog.js', import.meta.url)),
  'stats',
  '--json',
];
const JQ = `select(.logger == "http.access" or .level == "ERROR")
  | [.time, .requestId, .method, .route // .url, .status, .durationMs, .sampleRate, .err.type, .err.message]`;
const TICKS_PER_SECOND = Number(execFileSync('getconf', ['CLK_TCK']));

const formatter = new JsonFormatter();
const error = new Error('the shelf fell over');
const line = (parts) => `${formatter.format(makeRecord(parts))}\n`;

/** One line of the app's and one access record, on 40 routes. One request in 100 fails, and one in 20 is a scanner's. */
function request(i) {
  const [time, requestId] = [1.8e12 + i * 7, `k3f9a1zq-${i.toString(36)}`];
  const status = i % 100 === 0 ? 500 : i % 20 === 1 ? 404 : 200;
  const route = status === 404 ? undefined : `/shelf-${i % 40}/:id`;
  const url = status === 404 ? `/${i.toString(36)}.php` : `/shelf-${i % 40}/${i}`;
  const durationMs = Math.round(1e6 / (100 + ((i * 7919) % 100_000))) / 10;
  const access = { method: 'GET', url, route, status, durationMs, bytes: 512, remoteAddress: '10.0.0.7' };
  const own =
    status === 500
      ? { level: 'error', message: `Exception on ${url} [GET]`, error }
      : { message: 'looking up' };
  return (
    line({ name: 'shop', time, fields: { requestId, id: i, user: 'ada' }, ...own }) +
    line({
      name: 'http.access',
      time,
      message: `10.0.0.7 GET ${url} ${status} ${durationMs.toFixed(1)}ms`,
      fields: { requestId, ...access, userAgent: 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Firefox/140.0' },
    })
  );
}

const written = { bytes: 0, requests: 0 };

function grow(file, megabytes) {
  while (written.bytes < megabytes * 1e6) {
    const block = Array.from({ length: 1000 }, () => request(written.requests++)).join('');
    appendFileSync(file, block);
    written.bytes += block.length;
  }
}

/** The CPU seconds of the children that have ended: `cutime` and `cstime` in proc(5). */
function childSeconds() {
  const fields = readFileSync('/proc/self/stat', 'utf8').split(') ')[1].split(' ');
  return (Number(fields[13]) + Number(fields[14])) / TICKS_PER_SECOND;
}

async function measure(name, program, args, output) {
  const [before, fd] = [childSeconds(), openSync(output, 'w')];
  const child = spawn(program, args, { stdio: ['ignore', fd, 'inherit'] });
  let peak = 0;
  const timer = setInterval(() => {
    const status = readFileSync(`/proc/${child.pid}/status`, 'utf8');
    peak = Math.max(peak, Number(/VmHWM:\s+(\d+)/.exec(status)?.[1] ?? 0) / 1024);
  }, 20);
  const [code] = await once(child, 'exit').finally(() => clearInterval(timer));
  closeSync(fd);
  if (code !== 0) throw new Error(`${name} exited with ${code}`);
  const seconds = childSeconds() - before;
  const size = `${(written.bytes / 1e6).toFixed(0)} MB`;
  console.log(
    `  ${name.padEnd(16)}${size.padStart(8)}${seconds.toFixed(2).padStart(8)} s${peak.toFixed(0).padStart(6)} MiB`,
  );
  return { seconds, peak };
}

function fail(message) {
  console.error(`FAILED: ${message}`);
  process.exitCode = 1;
}

console.log(
  `Node ${process.version}, ${String(execFileSync('jq', ['--version'])).trim()}, ${cpus().length} × ${cpus()[0]?.model}`,
);
console.log('CPU time and peak resident memory:');
const folder = mkdtempSync(join(tmpdir(), 'dendrolog-bench-'));
const [input, output] = [join(folder, 'in'), join(folder, 'out')];
try {
  const runs = [];
  for (const megabytes of [MEGABYTES / 10, MEGABYTES]) {
    grow(input, megabytes);
    runs.push(await measure('dendrolog stats', process.execPath, [...STATS, input], output));
    const { requests } = JSON.parse(readFileSync(output, 'utf8'));
    if (requests !== written.requests) fail(`it counted ${requests} of ${written.requests} requests`);
  }
  const [tenth, all] = runs;
  const jq = await measure('jq', 'jq', ['-c', JQ, input], '/dev/null');
  console.log(`  ${(jq.seconds / all.seconds).toFixed(2)} times as fast`);
  if (jq.seconds / all.seconds < SPEED_UP) fail('it was not fast enough beside jq');
  if (all.peak / tenth.peak >= ALLOWED_GROWTH) fail('its memory grew with the input');
} finally {
  rmSync(folder, { recursive: true, force: true });
}
