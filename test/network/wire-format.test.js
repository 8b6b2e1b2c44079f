// What crosses our own socket, between this release and itself or an earlier one.
import { getLogger, makeRecord } from '@dendrolog/core';
import { createLogServer, SocketHandler } from '@dendrolog/core/network';
import { expect, onTestFinished, test } from 'vitest';
import { ListHandler } from '../support/capture.js';
import { tcpPeer, until } from './peers.js';

function sendTo({ port }, parts) {
  const handler = new SocketHandler({ port });
  onTestFinished(() => handler.close());
  handler.handle(makeRecord({ name: 'shop', message: 'm', ...parts }));
}

async function received(parts) {
  const [server, list] = [await createLogServer({ port: 0 }), new ListHandler()];
  onTestFinished(() => server.close());
  getLogger().addHandler(list);
  sendTo(server, parts);
  await until(() => expect(list.records).toHaveLength(1));
  const { kind, details, fields } = list.records[0];
  return { kind, details, fields };
}

test.for([
  {
    kind: 'access',
    details: { httpVersion: '1.0', referer: 'https://a.test/', secure: true },
    fields: { url: '/' },
  },
  { kind: 'route-error', details: { route: '/:id' }, fields: { route: '/:id' } },
  {
    kind: 'task',
    fields: { kind: 'mine', details: 1, dendrolog: { kind: 'access' }, 'fields.dendrolog': 2 },
  },
  { fields: { dendrolog: { kind: 'access' } } },
])('the kind $kind arrives with its details and fields', async (parts) => {
  expect(await received(parts)).toEqual(parts);
});

test('a line with a kind still ends as released servers expect, and its details are masked', async () => {
  const peer = await tcpPeer();
  sendTo(peer, { kind: 'mine', details: { password: 'hunter2' } });
  await until(() => expect(peer.lines).toHaveLength(1));
  expect(peer.lines[0]).toMatch(/,"levelno":20,"pid":\d+}$/);
  expect(JSON.parse(peer.lines[0]).dendrolog).toEqual({ kind: 'mine', details: { password: '[redacted]' } });
});
