import { createAppLogger, failRequest, setRequestLevel, setRoute, withTask } from '@dendrolog/core';
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { expect, onTestFinished, test } from 'vitest';
import { captureStream, ListHandler } from '../support/capture.js';

function shop() {
  const handler = new ListHandler();
  const log = createAppLogger({ name: 'shop' });
  log.addHandler(handler);
  return { log, handler };
}

function eventsOf(name) {
  const events = [];
  const listener = (event) => events.push({ ...event });
  subscribe(name, listener);
  onTestFinished(() => unsubscribe(name, listener));
  return events;
}

test('failRequest fails a task that goes on to return, and its error is logged once', () => {
  const { log, handler } = shop();
  const ends = eventsOf('dendrolog.task.end');
  const error = new Error('bounced');
  const work = () => {
    log.debug('before');
    setRoute('mail.invoice');
    failRequest(error);
    failRequest(error);
    return 'done';
  };
  expect(withTask('mail', work, { debugOnError: true })).toBe('done');
  expect(handler.records).toMatchObject([
    { message: 'before' },
    { message: 'Exception in task mail', error, fields: { route: 'mail.invoice' } },
    { message: 'Task mail failed', error: undefined, fields: { route: 'mail.invoice' } },
  ]);
  expect(ends).toMatchObject([{ failed: true }]);
});

test("a task's ERROR sets off the trigger of the task that holds its lines", () => {
  const { log, handler } = shop();
  const inner = () => (log.debug('inner'), log.error('no stock'));
  withTask('outer', () => (log.debug('outer'), withTask('inner', inner)), {
    debugOnError: { triggerLevel: 'error' },
  });
  expect(handler.messages.slice(0, 3)).toEqual(['outer', 'inner', 'no stock']);
});

test('both events of a task name the task that started it', () => {
  shop();
  const [starts, ends] = [eventsOf('dendrolog.task.start'), eventsOf('dendrolog.task.end')];
  withTask('outer', () => withTask('inner', () => {}), { fields: { requestId: 'a1' } });
  expect(starts.map(({ parentRequestId }) => parentRequestId)).toEqual([undefined, 'a1']);
  expect(ends.map(({ parentRequestId }) => parentRequestId)).toEqual(['a1', undefined]);
});

test('outside any work, and after its end, failRequest logs the error on the current logger', async () => {
  const { handler } = shop();
  failRequest(new Error('outside'));
  const { late } = withTask(
    'job',
    () => ({ late: Promise.resolve().then(() => failRequest(new Error('late'))) }),
    {
      fields: { requestId: 'a1' },
    },
  );
  await late;
  expect(handler.records.filter(({ error }) => error)).toMatchObject([
    { name: 'shop', levelName: 'ERROR', message: 'outside' },
    { name: 'shop', levelName: 'ERROR', message: 'late', fields: { requestId: 'a1' } },
  ]);
});

test('outside any work, setRequestLevel says what to use, and setRoute is harmless', () => {
  const stderr = captureStream();
  setRoute('query Cart');
  setRequestLevel('debug');
  expect(stderr.lines).toEqual([expect.stringContaining('Use withLevel')]);
  expect(() => setRequestLevel('loud')).toThrow('setRequestLevel: "loud" is not a level');
});

test('after the end, failRequest does not repeat an error that the work has logged', async () => {
  const { handler } = shop();
  const error = new Error('twice');
  const { late } = withTask('job', () => {
    failRequest(error);
    return { late: Promise.resolve().then(() => failRequest(error)) };
  });
  await late;
  expect(handler.records.filter((record) => record.error === error)).toHaveLength(1);
});

test('a task that outlasts its holder takes over the lines of the tasks within it too', async () => {
  const { handler, log } = shop();
  const inner = async () => {
    log.debug('early');
    await Promise.resolve();
    throw new Error('down');
  };
  const { mid } = withTask('outer', () => ({ mid: withTask('mid', () => withTask('inner', inner)) }), {
    debugOnError: true,
  });
  await expect(mid).rejects.toThrow('down');
  expect(handler.messages).toContain('early');
});
