import { once } from 'node:events';
import { describe, expect, test, vi } from 'vitest';
import { captureStream } from '../support/capture.js';
import { frameworks } from '../support/frameworks.js';
import { eventually, rawGet } from '../support/http.js';
import { watchRoot } from './support.js';

const failing = (error) => () => {
  throw error;
};

describe.for(frameworks)('$name', ({ create, isCaptured }) => {
  test.for([
    ['throws', failing(new Error('the shelf fell'))],
    ['rejects', () => Promise.reject(new Error('the shelf fell'))],
  ])(
    'a route that %s is logged once, with its stack, and the client sees no difference',
    async ([, handler]) => {
      const stderr = captureStream();
      const consoleError = vi.spyOn(console, 'error').mockImplementation(() => {});
      const visit = async (options) => {
        const made = create(options);
        made.get('/boom', handler);
        const { status, body, headers } = await (await made.listen()).request('/boom?x=1');
        return { status, body, headers: { ...headers, date: '', 'x-request-id': '' } };
      };
      const withUs = await visit({});
      await eventually(() => expect(stderr.text).toContain('GET /boom?x=1 500'));
      // A route that `setRoute` has named is shown.
      expect(isCaptured ? stderr.text.replace(' route=/boom', '') : stderr.text).toMatch(
        /ERROR in shop: Exception on \/boom \[GET] requestId=\S+\n  Error: the shelf fell\n +at /,
      );
      expect(stderr.count('the shelf fell')).toBe(1);
      expect(consoleError).not.toHaveBeenCalled();
      expect(withUs).toEqual(await visit(null));
      // The bare app prints the error a moment later, which must not fall into the next test.
      await new Promise((resolve) => setImmediate(resolve));
    },
  );

  test.for([500, 200])(
    "an error that the app's own handler answers with %i is logged once",
    async (status) => {
      const log = watchRoot();
      const error = new Error('the shelf fell');
      const made = create();
      made.get('/boom', failing(error));
      made.onError(() => status);
      expect(await (await made.listen()).request('/boom')).toMatchObject({ status, body: 'handled' });
      await log.access();
      expect(log.from('shop')).toMatchObject([
        { levelName: 'ERROR', message: 'Exception on /boom [GET]', error },
      ]);
    },
  );

  test.for(['its own status', 'the error handler'])(
    'an error that ends in a 4xx by %s is no ERROR',
    async (by) => {
      const log = watchRoot();
      const made = create({ level: 'debug' });
      made.get(
        '/item',
        failing(Object.assign(new Error('no such item'), by === 'its own status' && { statusCode: 404 })),
      );
      if (by === 'the error handler') made.onError(() => 404);
      await (await made.listen()).request('/item');
      expect(await log.access()).toMatchObject([{ levelName: 'WARNING', fields: { status: 404 } }]);
      expect(log.from('shop')).toMatchObject([
        { levelName: 'DEBUG', message: 'Refused /item [GET] with 404: no such item', error: undefined },
      ]);
    },
  );

  test('an error handler that throws has both errors logged', async () => {
    const log = watchRoot();
    const made = create();
    made.get('/boom', failing(new Error('first')));
    made.onError(failing(new Error('second')));
    await (await made.listen()).request('/boom');
    await log.access();
    expect(log.from('shop').map((record) => record.error.message)).toEqual(['first', 'second']);
  });

  test('something thrown that is no Error is logged too', async () => {
    const log = watchRoot();
    const made = create();
    made.get('/boom', failing('just text'));
    await (await made.listen()).request('/boom');
    await log.access();
    expect(log.from('shop')).toMatchObject([{ levelName: 'ERROR', error: 'just text' }]);
  });

  test.for(['write', 'end'])('an error after res.%s() is logged once', async (method) => {
    const log = watchRoot();
    const made = create();
    made.get('/late', ({ raw }) => {
      raw()[method]('partly');
      throw new Error('too late');
    });
    const socket = await (await made.listen()).connect(rawGet('/late'));
    await eventually(() => expect(log.from('shop')).not.toEqual([]));
    socket.destroy();
    expect(await log.access()).toHaveLength(1);
    expect(log.from('shop')).toMatchObject([{ levelName: 'ERROR', error: { message: 'too late' } }]);
  });

  test('an error after the client has left is logged once, with the request id', async () => {
    const log = watchRoot();
    const made = create();
    made.get('/slow', async ({ res }) => {
      socket.destroy();
      await once(res, 'close');
      throw new Error('nobody is listening');
    });
    const socket = await (await made.listen()).connect(rawGet('/slow'));
    await eventually(() => expect(log.from('shop')).not.toEqual([]));
    const [access] = await log.access();
    expect(log.from('shop')).toMatchObject([
      { levelName: 'ERROR', fields: { requestId: access.fields.requestId } },
    ]);
  });

  test('a port in use is logged with a hint, and the error still reaches the app', async () => {
    const log = watchRoot();
    const { port } = await create({ banner: false }).listen();
    await expect(create().listen(port)).rejects.toMatchObject({ code: 'EADDRINUSE' });
    expect(log.from('http.server')).toMatchObject([
      {
        levelName: 'ERROR',
        message: `Port ${port} is in use by another program. Stop that program, or listen on another.`,
      },
    ]);
  });

  test('a malformed request is logged on http.server without its content, and still gets its 400', async () => {
    const stderr = captureStream();
    const server = await create({ banner: false }).listen();
    const socket = await server.connect('GET / HTTP/1.1\r\nAuthorization: fake-secret\r\nbad header\r\n\r\n');
    await once(socket, 'close');
    expect(socket.received).toMatch(/^HTTP\/1.1 400/);
    expect(stderr.lines).toEqual([
      expect.stringContaining('WARNING in http.server: Malformed request from 127.0.0.1'),
    ]);
    expect(stderr.text).not.toContain('fake-secret');
  });
});
