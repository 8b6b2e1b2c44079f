// Each test fails when Node drops or changes a private part that core leans on.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { transformSync } from 'rolldown/utils';
import { tcpPeer, until } from '../../../../../test/network/peers.js';
import { runScript } from '../../../../../test/support/processes.js';

// The child processes cannot load TypeScript.
const { code } = transformSync('a.ts', readFileSync(new URL('node-internals.ts', import.meta.url), 'utf8'));
const INTERNALS = JSON.stringify(`data:text/javascript,${encodeURIComponent(code)}`);
const run = (source) => runScript(`import * as internals from ${INTERNALS};\n${source}`);

test('process._exiting is set before the first exit listener runs', async () => {
  const { stdout } = await run(`
    console.log(internals.isProcessExiting());
    process.on('exit', () => console.log(internals.isProcessExiting()));`);
  expect(stdout).toBe('false\ntrue\n');
});

test('_isStdio marks stdout and stderr, and no other stream on their descriptors', async () => {
  const { stdout } = await run(`
    import { createWriteStream } from 'node:fs';
    const streams = [process.stdout, process.stderr, createWriteStream('', { fd: 1 })];
    console.log(streams.map(internals.isStdio).join());`);
  expect(stdout).toBe('true,true,false\n');
});

test('_handle.setBlocking has a write to a pipe finish before it returns', async () => {
  const { stdout } = await run(`
    internals.setBlocking(process.stdout);
    process.stdout.write('x'.repeat(4e6));
    process.exit();`);
  expect(stdout.length).toBe(4e6);
});

test("_handle.fd is a socket's descriptor", async () => {
  const peer = await tcpPeer();
  await run(`
    import { writeSync } from 'node:fs';
    import { connect } from 'node:net';
    const socket = connect(${peer.port}, '127.0.0.1', () => {
      writeSync(internals.socketDescriptor(socket), 'direct\\n');
      socket.end();
    });`);
  await until(() => expect(peer.lines).toEqual(['direct']));
});

test('the listener named onWarning is what prints warnings', async () => {
  const { stdout, stderr } = await run(`
    for (const printer of internals.warningPrinters()) process.off('warning', printer);
    process.on('warning', ({ message }) => console.log(message));
    process.emitWarning('careful');`);
  expect({ stdout, stderr }).toEqual({ stdout: 'careful\n', stderr: '' });
});

test('_headerSent tells headers that are only stored from those that were sent', async () => {
  const { stdout } = await run(`
    import { ServerResponse } from 'node:http';
    const res = new ServerResponse({ method: 'GET' }).writeHead(200);
    console.log(internals.hasUnsentHeaders(res));
    res.flushHeaders();
    console.log(internals.hasUnsentHeaders(res));`);
  expect(stdout).toBe('true\nfalse\n');
});
