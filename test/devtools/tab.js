// The tests of one file share a Chromium.
import { afterAll, expect, onTestFinished } from 'vitest';
import { eventually } from '../support/http.js';
import { needProgram } from '../support/processes.js';
import { launchChromium } from './chromium.js';

let browser;
afterAll(async () => (await browser)?.close());

/** A tab at half a laptop's width. The test fails if its script throws or breaks the policy. */
export async function openTab(context, url, width = 720, options = {}) {
  const path = needProgram(context, 'chromium');
  const tab = await (
    await (browser ??= launchChromium(path))
  ).newPage({
    viewport: { width, height: 800 },
    permissions: ['clipboard-read', 'clipboard-write'],
    ...options,
  });
  const problems = [];
  tab.on('pageerror', (error) => problems.push(error.message));
  tab.on(
    'console',
    (message) => /Content Security|Trusted/.test(message.text()) && problems.push(message.text()),
  );
  tab.on(
    'request',
    (request) => new URL(request.url()).origin !== new URL(url).origin && problems.push(request.url()),
  );
  onTestFinished(async () => {
    await tab.close();
    expect(problems).toEqual([]);
  });
  await tab.goto(url);
  return Object.assign(tab, {
    problems,
    /** Presses a key that copies, and gives what it copied. */
    async copyBy(key) {
      await tab.evaluate(() => navigator.clipboard.writeText(''));
      await tab.keyboard.press(key);
      return eventually(async () => {
        const text = await tab.evaluate(() => navigator.clipboard.readText());
        expect(text).not.toBe('');
        return text;
      });
    },
    expectTexts: (selector, texts) =>
      eventually(async () => expect(await tab.locator(selector).allTextContents()).toEqual(texts)),
  });
}
