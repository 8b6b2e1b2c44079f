// Real requests, responses and client errors, on servers that the tests start.
import { createServer } from 'node:http';
import { createServer as createTcpServer } from 'node:net';
import { PassThrough } from 'node:stream';
import axios from 'axios';
import express from 'express';
import Fastify from 'fastify';
import got from 'got';
import Redis from 'ioredis';
import serializers from 'pino-std-serializers';
import { describe, expect, test } from 'vitest';
import { logged, serve } from './formatters.js';

const PW = 'fake-pw1';
const asJson = (value) => JSON.parse(JSON.stringify(value));

describe('summaries', () => {
  /** What we and pino-std-serializers make of one exchange, before and after the response is sent. */
  function compare(req, res) {
    const both = () => ({
      ours: logged('x', { req, res }).json,
      theirs: asJson({ req: serializers.req(req), res: serializers.res(res) }),
    });
    const before = both();
    res.setHeader('x-a', '1');
    res.end('ok');
    return [before, both()];
  }

  test.each([
    ["Node's", (handle) => handle],
    ["Express's", (handle) => express().use('/items', express.Router().get('/:id', handle))],
  ])('%s request and response are as pino-std-serializers gives them', async (_, listener) => {
    let results;
    const origin = await serve(createServer(listener((req, res) => (results = compare(req, res)))));
    await fetch(`${origin}/items/7?page=2`);
    expect(results[1].ours).toMatchObject({ req: { url: '/items/7?page=2' }, res: { statusCode: 200 } });
    for (const { ours, theirs } of results) expect({ req: ours.req, res: ours.res }).toEqual(theirs);
  });

  test("Fastify's request and reply are summed up, with their secrets masked", async () => {
    let result;
    const app = Fastify().get('/items/:id', (request, reply) => {
      result = logged('x', { request, reply: reply.header('set-cookie', PW) });
      return 'ok';
    });
    await app.inject({ url: `/items/7?sig=${PW}`, headers: { authorization: PW } });
    expect(result.json.request).toMatchObject({
      id: 'req-1',
      method: 'GET',
      url: '/items/7?sig=[redacted]',
      params: { id: '7' },
    });
    expect(result.json.reply).toEqual({ statusCode: null, headers: { 'set-cookie': '[redacted]' } });
    expect(result.all).not.toContain(PW);
  });

  test("fetch's Request and Response are summed up, and the body is not read", async () => {
    let socket;
    const server = createServer((req, res) => {
      socket = logged('x', { socket: req.socket }).json.socket;
      res.end('body');
    });
    const url = `${await serve(server)}/a`;
    const request = new Request(url, { headers: { cookie: PW } });
    const response = await fetch(request);
    expect(logged('x', { request, response, server, stream: new PassThrough() }).json).toMatchObject({
      request: { method: 'GET', url, headers: { cookie: '[redacted]' } },
      response: { statusCode: 200, url, headers: { 'content-length': '4' } },
      server: '[Server]',
      stream: '[PassThrough]',
    });
    expect(socket).toMatch(/^\[Socket: 127.0.0.1:\d+]$/);
    expect(await response.text()).toBe('body');
  });
});

describe("clients' errors", () => {
  const refuse = (_req, res) => res.writeHead(401, { 'set-cookie': `id=${PW}` }).end(`{"token":"${PW}"}`);
  const hangUp = (req) => req.socket.destroy();
  const headers = { 'x-api-key': PW, cookie: `id=${PW}` };
  const auth = { username: 'ana', password: PW };
  const viaAxios = (data) => (url) =>
    axios.post(url, data, { proxy: false, headers, auth, params: { sig: PW } });
  const form = new FormData();
  form.set('password', PW);
  const clients = [
    ['axios with JSON', viaAxios({ password: PW })],
    ['axios with a form', viaAxios(new URLSearchParams({ password: PW }))],
    ['axios with multipart', viaAxios(form)],
    ['axios with a Buffer', viaAxios(Buffer.from(`password=${PW}`))],
    ['got', (url) => got.post(url, { ...auth, headers, json: { password: PW }, retry: { limit: 0 } })],
  ];

  describe.each([
    ['refused', refuse],
    ['hung up on', hangUp],
  ])('when %s', (_, listener) => {
    test.each(clients)('%s leaks nothing and dumps no socket', async (_name, send) => {
      const origin = await serve(createServer(listener));
      const error = await send(`${origin}/login?token=${PW}`).catch((thrown) => thrown);
      const { json, all } = logged('failed', { seen: [error.request, error.response] }, error);
      expect(JSON.stringify(json.err)).toContain('/login?token=[redacted]');
      for (const secret of [PW, btoa(`ana:${PW}`), Buffer.from(PW).toString('hex'), '_readableState'])
        expect(all).not.toContain(secret);
    });
  });

  test("ioredis's failed AUTH does not show the password", async () => {
    const server = createTcpServer((socket) => {
      socket
        .on('error', () => {})
        .on('data', (data) => socket.write('-WRONGPASS no\r\n'.repeat(String(data).match(/^\*/gm).length)));
    });
    const port = Number(new URL(await serve(server)).port);
    const redis = new Redis({ host: '127.0.0.1', port, password: PW, retryStrategy: null });
    const error = await new Promise((resolve) => redis.on('error', resolve));
    redis.disconnect();
    expect(error.command.args).toContain(PW);
    const { json, all } = logged(error);
    expect(json.err.command.args).toBe('[redacted]');
    expect(all).not.toContain(PW);
  });

  test('a connection string that does not parse is masked in the error that says so', () => {
    let error;
    try {
      void new URL(`postgres://ana:${PW}#x@db:5432/shop`);
    } catch (thrown) {
      error = thrown;
    }
    const { json, all } = logged(error);
    expect(json.err.input).toBe('postgres://[redacted]@db:5432/shop');
    expect(all).not.toContain(PW);
  });
});
