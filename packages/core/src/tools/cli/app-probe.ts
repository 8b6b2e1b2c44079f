// Loaded before an app's own code. It answers one question once the app is set up, and then ends the app.
import '../../wiring.js';

import { Server } from 'node:net';
import { writeFully } from '../../handlers/index.js';
import { nodes, root, state } from '../../kernel/index.js';
import { ByteBuilder } from '../../render/index.js';
import type { ProbeReply, ProbeRequest } from './ask-app.js';
import { answer } from './question.js';

const REPLY_FD = 3;

function probe({ question, waitMs }: ProbeRequest): void {
  let replied = false;
  let listens = false;
  const reply = (caveat?: string): void => {
    if (replied) return;
    replied = true;
    const message: ProbeReply = { answer: answer(question), caveat: caveat ?? caveatOfBareTree() };
    writeFully(REPLY_FD, ByteBuilder.of(`${JSON.stringify(message)}\n`));
  };
  const finish = (caveat?: string): void => {
    reply(caveat);
    process.exit(0);
  };
  redirectServers(() => (listens = true));
  // Its servers are unreferenced, so the app runs out of work when it is set up, however long that took.
  process.on('beforeExit', (code) => code === 0 && finish());
  process.on('exit', (code) => code === 0 && reply());
  // One with a pool of connections or an interval never does.
  const late = `The app was still busy after ${waitMs / 1000} s. If its set-up takes longer, raise --wait.`;
  setTimeout(() => finish(listens && isSetUp() ? undefined : late), waitMs).unref();
}

function isSetUp(): boolean {
  return state.app !== undefined || [...nodes.values()].some((node) => node.handlers.length > 0);
}

function caveatOfBareTree(): string | undefined {
  if (nodes.size > 1 || root.levelSource !== undefined || isSetUp()) return undefined;
  return 'The app set up no logging in its main process. Is this the file that starts it?';
}

/** The app's own port may be taken, by its running twin, say. Nor should anyone's requests reach this copy. */
function redirectServers(onListening: () => void): void {
  const listen = Server.prototype.listen as (this: Server, ...args: unknown[]) => Server;
  Server.prototype.listen = function (this: Server, ...args: unknown[]): Server {
    const callbacks = args.filter((arg) => typeof arg === 'function');
    this.once('listening', onListening);
    return listen.call(this, { port: 0, host: '127.0.0.1' }, ...callbacks).unref();
  };
}

const request = process.env.DENDROLOG_PROBE;
// The app's workers and forks load this file too, and must not answer.
delete process.env.DENDROLOG_PROBE;
if (request !== undefined) probe(JSON.parse(request) as ProbeRequest);
