// Starts an app with `app-probe.ts` inside it, and waits for the answer.
import { spawn, type ChildProcess } from 'node:child_process';
import { escapeBlock } from '../../render/index.js';
import { complain } from './output.js';
import { failure } from './problems.js';
import type { Answer, Question } from './question.js';

export interface ProbeRequest {
  question: Question;
  waitMs: number;
}

export interface ProbeReply {
  answer: Answer;
  /** Why the answer may not be the whole truth. */
  caveat: string | undefined;
}

/** Time for Node to start, and for an app that keeps the probe's timer from firing. */
const GRACE_MS = 10_000;
const KEPT_OUTPUT = 4000;
const HAS_GROUPS = process.platform !== 'win32';

export async function askApp(entry: string, args: string[], request: ProbeRequest): Promise<Answer> {
  // As the entry of a process of its own, so that `require.main === module` and its kin hold.
  const child = spawn(
    process.execPath,
    ['--import', new URL('../cli/app-probe.js', import.meta.url).href, '--', entry, ...args],
    {
      env: { ...process.env, DENDROLOG_PROBE: JSON.stringify(request) },
      stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
      detached: HAS_GROUPS,
    },
  );
  let output = '';
  for (const stream of [child.stdout!, child.stderr!]) {
    stream.setEncoding('utf8').on('data', (text: string) => (output = (output + text).slice(-KEPT_OUTPUT)));
  }
  const onSignal = (signal: NodeJS.Signals): void => {
    end(child);
    process.kill(process.pid, signal);
  };
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
  for (const signal of signals) process.once(signal, onSignal);
  try {
    const { answer, caveat } = await replyOf(child, request.waitMs + GRACE_MS);
    if (caveat !== undefined) complain(caveat);
    return answer;
  } catch (error) {
    if (output.trim() !== '') process.stderr.write(`${escapeBlock(output.trimEnd(), '')}\n`);
    return failure(entry, error);
  } finally {
    for (const signal of signals) process.off(signal, onSignal);
    if (child.exitCode === null && child.signalCode === null) end(child);
    for (const stream of child.stdio) stream?.destroy();
  }
}

/** Waits for the app's end too, so that its exit listeners can clean up. */
function replyOf(child: ChildProcess, limitMs: number): Promise<ProbeReply> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let how: string | undefined;
    const hasReplied = (): boolean => chunks.at(-1)?.at(-1) === 0x0a;
    const finish = (): void => {
      if (hasReplied()) resolve(JSON.parse(Buffer.concat(chunks).toString()) as ProbeReply);
      else reject(new Error(`The app ${how ?? 'blocked its event loop'}, so it could not be inspected.`));
    };
    setTimeout(finish, limitMs).unref();
    child.stdio[3]!.on('data', (chunk: Buffer) => {
      chunks.push(chunk);
      if (how !== undefined && hasReplied()) finish();
    });
    child.on('error', reject).on('close', finish);
    child.on('exit', (code, signal) => {
      how = signal === null ? `ended with exit code ${code}` : `was ended by ${signal}`;
      // What it started may hold its output open.
      end(child);
      if (hasReplied()) finish();
    });
  });
}

/** Ends the app, and whatever it has started. */
function end(child: ChildProcess): void {
  try {
    if (child.pid !== undefined) process.kill(HAS_GROUPS ? -child.pid : child.pid, 'SIGKILL');
  } catch {
    // All have ended already.
  }
}
