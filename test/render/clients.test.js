// Real errors of real clients, from servers on loopback that turn them away.
import { createServer } from 'node:http';
import { createServer as createTcpServer } from 'node:net';
import { inspect } from 'node:util';
import { setRedaction } from '@dendrolog/core';
import axios from 'axios';
import fc from 'fast-check';
import got from 'got';
import Redis from 'ioredis';
import { MongoClient } from 'mongodb';
import mysql from 'mysql2/promise';
import pg from 'pg';
import { request } from 'undici';
import { expect, test } from 'vitest';
import { logged, serve } from '../formatters/formatters.js';
import { leakOf, secrets } from './secrets.js';

const encoded = encodeURIComponent;
const headerSafe = (secret) => secret.replace(/[^!-~]/g, '');
const headers = (secret) => ({
  authorization: `Token ${headerSafe(secret)}`,
  'x-api-key': headerSafe(secret),
});

/** The error that `run` ends with, beside what the app might log with it. */
async function failureOf(run, settings) {
  const error = await run(settings).then(
    () => expect.unreachable('The server let the client in.'),
    (thrown) => thrown,
  );
  return { error, settings };
}

async function httpServer() {
  // As an API does that repeats what it has turned down.
  const refuse = (req, res) => res.writeHead(401).end(JSON.stringify({ url: req.url, sent: req.rawHeaders }));
  return new URL(await serve(createServer(refuse))).host;
}

/** Sends `greeting`, then what `answer` makes of each chunk. With no `answer` it hangs up. */
async function tcpServer(answer, greeting = '') {
  const server = createTcpServer((socket) => {
    socket.on('error', () => {}).write(greeting);
    socket.on('data', (data) => (answer === undefined ? socket.destroy() : socket.write(answer(data))));
  });
  return new URL(await serve(server)).host;
}

function postgresError() {
  const body = Buffer.from('SFATAL\0C28P01\0Mpassword authentication failed for user "ana"\0\0');
  return Buffer.concat([Buffer.from([69, 0, 0, 0, body.length + 4]), body]);
}

function mysqlPacket(sequence, text) {
  return Buffer.concat([Buffer.from([text.length, 0, 0, sequence]), Buffer.from(text, 'latin1')]);
}

const MYSQL_GREETING = mysqlPacket(
  0,
  `\x0a8.0.0\0\x01\0\0\0${'a'.repeat(8)}\0\x01\x82\x21\x02\0\x08\0\x15${'\0'.repeat(10)}${'b'.repeat(12)}\0mysql_native_password\0`,
);
/** Lets the client in, and turns down its query. */
const mysqlAnswer = (data) =>
  data[3] === 1 ? mysqlPacket(2, '\0\0\0\x02\0\0\0') : mysqlPacket(1, '\xff\xcb\x04#42000Access denied');

const CLIENTS = {
  axios: async (s) =>
    failureOf(axios, {
      url: `http://${await httpServer()}/login?token=${encoded(s)}`,
      method: 'post',
      proxy: false,
      headers: headers(s),
      data: { password: s },
    }),
  got: async (s) =>
    failureOf(({ url, ...options }) => got.post(url, options), {
      url: `http://ana:${encoded(s)}@${await httpServer()}/login?token=${encoded(s)}`,
      headers: headers(s),
      form: { client_secret: s },
      retry: { limit: 0 },
    }),
  undici: async (s) =>
    failureOf(({ url, ...options }) => request(url, options), {
      url: `http://${await tcpServer()}/login?token=${encoded(s)}`,
      headers: headers(s),
    }),
  'fetch, with a password in the URL': async (s) =>
    failureOf(({ url }) => fetch(url), { url: `http://ana:${encoded(s)}@${await httpServer()}/` }),
  pg: async (s) =>
    failureOf((settings) => new pg.Client(settings).connect(), {
      connectionString: `postgres://ana:${encoded(s)}@${await tcpServer(postgresError)}/shop`,
    }),
  mysql2: async (s) =>
    failureOf(
      async (settings) => {
        const connection = await mysql.createConnection(settings);
        await connection.query('CREATE USER bo IDENTIFIED BY ?', [s]).finally(() => connection.destroy());
      },
      { uri: `mysql://ana:${encoded(s)}@${await tcpServer(mysqlAnswer, MYSQL_GREETING)}/shop` },
    ),
  ioredis: async (s) => {
    const refuse = (data) => '-WRONGPASS no\r\n'.repeat(String(data).match(/^\*\d+\r$/gm).length);
    const [host, port] = (await tcpServer(refuse)).split(':');
    return failureOf(
      (settings) => {
        const redis = new Redis(settings);
        return new Promise((_, reject) => redis.on('error', reject)).finally(() => redis.disconnect());
      },
      { host, port: Number(port), password: s, retryStrategy: null },
    );
  },
  mongodb: async (s) =>
    failureOf(({ url }) => new MongoClient(url, { serverSelectionTimeoutMS: 30 }).connect(), {
      url: `mongodb://ana:${encoded(s)}@${await tcpServer()}/shop`,
    }),
};

function output({ error, settings }) {
  const printed = [false, true].map((colors) => inspect(error, { colors, depth: 2 }));
  const fields = { settings, request: error.request, response: error.response, printed };
  return logged('failed', fields, error).all;
}

test.each(Object.keys(CLIENTS))('an error of %s shows no secret, as a value or printed', async (name) => {
  for (const secret of fc.sample(secrets, {
    seed: name.length,
    numRuns: Number(process.env.PROPERTY_RUNS ?? 3),
  })) {
    const failure = await CLIENTS[name](secret);
    const leaks = () => {
      const all = output(failure);
      const leak = [secret, Buffer.from(`ana:${secret}`).toString('base64')]
        .map((each) => leakOf(each, all))
        .find(Boolean);
      return leak && all.substr(Math.max(all.indexOf(leak) - 100, 0), 200);
    };
    setRedaction(false);
    expect(leaks(), 'with masking off').toBeDefined();
    setRedaction(true);
    expect(leaks(), secret).toBeUndefined();
  }
});

test("an axios error does not show the response's body", async () => {
  const origin = await serve(createServer((_, res) => res.writeHead(500).end('x'.repeat(90_000))));
  const error = await axios.get(origin, { proxy: false }).catch((thrown) => thrown);
  const { json, all } = logged(error);
  expect(json.err).toMatchObject({ type: 'AxiosError', status: 500, config: { url: origin } });
  expect(all).not.toContain('xxxxxxxx');
});
