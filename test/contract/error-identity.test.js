// Two errors are one only if they are the same object, or one is a known copy of the other.
import { addContext, createAppLogger, getLogger, withTask } from '@dendrolog/core';
import { SmtpHandler } from '@dendrolog/core/network';
import { asPino } from '@dendrolog/core/pino';
import axios from 'axios';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { describe, expect, test } from 'vitest';
import { smtpReceiver } from '../network/receivers.js';
import { frameworks, serving } from '../support/frameworks.js';
import { watchRoot } from './support.js';

const log = getLogger('shop.checkout');

async function listen(answer) {
  const server = createServer(answer).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return `http://127.0.0.1:${serving(server).port}`;
}

/** Logs the failure of one call, and lets that of the next escape. Their stacks are the same to the letter. */
async function checkout() {
  const upstream = await listen((_req, res) => res.writeHead(503).end());
  for (const path of ['/recommendations', '/payments']) {
    try {
      await axios.get(upstream + path, { proxy: false });
    } catch (error) {
      if (path === '/payments') throw error;
      log.error('no recommendations', error);
    }
  }
}

const failedPaths = ({ handler }) =>
  handler.records.flatMap(({ error }) => (error === undefined ? [] : new URL(error.config.url).pathname));

describe.for(frameworks)('$name', ({ create }) => {
  async function requestOnce(route) {
    const root = watchRoot();
    const made = create();
    made.get('/orders/:id', route);
    await (await made.listen()).request('/orders/7');
    await root.access();
    return root;
  }

  test("a route's error is logged after another that reads alike", async () => {
    expect(failedPaths(await requestOnce(checkout))).toEqual(['/recommendations', '/payments']);
  });

  test('an error of which a masked copy was logged is not logged again', async () => {
    const root = await requestOnce(async () => {
      const error = Object.assign(new Error('declined'), { ssn: '078' });
      asPino(log, { redact: ['err.ssn'] }).error(error, 'mine');
      throw error;
    });
    expect(root.handler.records.filter(({ error }) => error).map(({ message }) => message)).toEqual(['mine']);
  });

  test.for([
    ['its route', {}, '/orders/:id'],
    ["the app's own field of that name", { route: 'express delivery' }, 'express delivery'],
  ])("a route's error declares its kind, and has %s", async ([, context, route]) => {
    const root = await requestOnce(async () => {
      addContext(context);
      throw new Error('bug');
    });
    expect(root.from('shop')).toMatchObject([{ kind: 'route-error', fields: { route } }]);
    expect(root.from('http.access')).toMatchObject([{ kind: 'access' }]);
  });

  test("an error with an access record's fields is an alert of its own", async () => {
    const receiver = await smtpReceiver();
    const alerts = new SmtpHandler(receiver.options);
    getLogger().addHandler(alerts);
    await requestOnce(async () => {
      log.error('disk slow');
      log.error('upload cut short', { url: '/upload', durationMs: 12, bytes: 100 });
      return 'ok';
    });
    await alerts.flush();
    expect(receiver.mails[0].text).toContain('upload cut short');
  });
});

test("a task's error is logged after another that reads alike", async () => {
  const root = watchRoot();
  createAppLogger({ name: 'shop' });
  await expect(withTask('checkout', checkout)).rejects.toThrow('503');
  expect(failedPaths(root)).toEqual(['/recommendations', '/payments']);
});
