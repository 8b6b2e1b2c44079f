import { getLogger } from '@dendrolog/core';
import { expect, test } from 'vitest';
import { startPage, startShop } from '../devtools/support.js';
import { captureStream } from '../support/capture.js';
import { eventually } from '../support/http.js';

test('the page shows how many entries of a long list were cut', async () => {
  captureStream();
  const page = await startPage();
  const shop = await startShop((app) =>
    app.get('/rows', (req, res) => {
      getLogger('shop').warning('rows', { list: Array.from({ length: 50_000 }, () => 0) });
      res.end();
    }),
  );
  await shop.request('/rows');
  await eventually(async () => {
    const [{ key }] = await page.api('requests');
    expect(JSON.stringify(await page.api(`requests/${key}`)).match(/\[cut: .*?]/g)).toEqual([
      '[cut: 40000 more]',
    ]);
  });
});
