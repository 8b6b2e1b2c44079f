import { HttpHandler, SmtpHandler } from '@dendrolog/core/network';
import { checkHandler } from '@dendrolog/core/testing';
import { expect, test } from 'vitest';
import { runScript } from '../support/processes.js';
import { HOST, httpReceiver, smtpReceiver } from './receivers.js';

test('HttpHandler keeps the handler contract', async () => {
  const receiver = await httpReceiver();
  expect(await checkHandler(() => new HttpHandler({ url: receiver.url }))).toEqual([]);
  expect(receiver.records).not.toEqual([]);
});

test('SmtpHandler keeps the handler contract', async () => {
  const receiver = await smtpReceiver();
  expect(await checkHandler(() => new SmtpHandler(receiver.options))).toEqual([]);
  expect(receiver.mails).not.toEqual([]);
});

test('SentryHandler keeps the handler contract', async () => {
  const receiver = await httpReceiver();
  const source = `
    import * as Sentry from '@sentry/node';
    import { SentryHandler } from '@dendrolog/core/sentry';
    import { checkHandler } from '@dendrolog/core/testing';
    Sentry.init({ dsn: '${receiver.dsn}', defaultIntegrations: false });
    console.log(JSON.stringify(await checkHandler(() => new SentryHandler(Sentry))));`;
  const { stdout } = await runScript(source, { env: { SENTRY_SPOTLIGHT: undefined, no_proxy: HOST } });
  expect(stdout).toBe('[]\n');
  expect(receiver.events).not.toEqual([]);
});
