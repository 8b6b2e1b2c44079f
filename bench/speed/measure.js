// Runs one contender. `burst()` gives the nanoseconds of CPU time that one unit of work took, all threads counted.
// `finish()` ends it, and throws unless every line is there.
import { execFileSync, fork, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { load } from './load.js';
import { works } from './works.js';

const folder = mkdtempSync(join(tmpdir(), 'dendrolog-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true }));
const script = (name) => join(import.meta.dirname, name);
let started = 0;
/** A file of its own for each contender, since ours runs twice in a row to show the noise. */
const fileFor = (name) => join(folder, `${name} ${++started}`);
let sample;
const env = { PATH: process.env.PATH, NODE_ENV: 'production' };

function checkLines(file, count, isRight) {
  const lines = existsSync(file) ? readFileSync(file, 'latin1').split('\n').slice(0, -1) : [];
  rmSync(file, { force: true });
  const right = lines.filter(isRight).length;
  if (right !== count) throw new Error(`${file} has ${right} good lines of ${count}. The first: ${lines[0]}`);
}

/** Asks a child for its CPU time so far, and gives what is new since the last answer. */
function meter(child) {
  let last = 0;
  return async () => {
    const [{ user, system }] = await once(child, 'message');
    const used = user + system - last;
    last += used;
    return used * 1000;
  };
}

/** A real pipe, as a shell makes it: Node's own are socket pairs. */
async function pipeInto(file) {
  const pipe = `${file}.pipe`;
  execFileSync('mkfifo', [pipe]);
  const reader = spawn('sh', ['-c', 'cat <"$0" >"$1"; rm "$0"', pipe, file]);
  return { writer: await open(pipe, 'w'), done: once(reader, 'exit') };
}

export async function startCalls(name, work, calls, { toPipe = false } = {}) {
  const file = fileFor(name);
  if (name === 'dendrolog') sample = file;
  const pipe = toPipe ? await pipeInto(file) : undefined;
  const child = fork(script('calls.js'), [name, work, toPipe ? 'stderr' : file], {
    // The floor writes the first line that dendrolog, which runs before it, has written.
    env: { ...env, SAMPLE: sample },
    stdio: ['ignore', 'inherit', pipe?.writer.fd ?? 'inherit', 'ipc'],
  });
  const used = meter(child);
  await Promise.all([used(), pipe?.writer.close()]);
  let total = 0;
  return {
    async burst() {
      child.send(calls);
      total += calls;
      return (await used()) / calls;
    },
    async finish() {
      child.send(0);
      await Promise.all([once(child, 'exit'), pipe?.done]);
      const { mark } = works[work];
      const isText = work === 'text' && /^(dendrolog|writeSync)/.test(name);
      if (mark === undefined) checkLines(file, 0, () => true);
      else checkLines(file, total, (line) => line.includes(mark) && (isText || JSON.parse(line)));
    },
  };
}

export function startStartUps(name) {
  const file = fileFor(name);
  let total = 0;
  return {
    burst: () => (
      total++,
      Number(execFileSync(process.execPath, [script('start-up.js'), name, file], { env }))
    ),
    finish: () => checkLines(file, total, (line) => JSON.parse(line).msg === 'started'),
  };
}

/** `lines` is how many a request must leave. */
export async function startRequests(framework, name, requests, options) {
  const {
    debug,
    proxied,
    lines,
    program = 'server.js',
    mark = /looking up|\/(?:items|users|carts)\/\d|incoming|completed|"step"/,
  } = options;
  const file = fileFor(name);
  const server = fork(script(program), [framework, name, file, debug ? 'debug' : proxied ? 'proxied' : ''], {
    env: { ...env, ...options.env },
  });
  const [port] = await once(server, 'message');
  const used = meter(server);
  let total = 0;
  return {
    async burst() {
      await load(port, requests, options);
      total += requests;
      server.send('?');
      return (await used()) / requests;
    },
    async finish() {
      server.disconnect();
      await once(server, 'exit');
      checkLines(file, lines * total, (line) => mark.test(line));
    },
  };
}
