import { getLogger, MemoryHandler } from '@dendrolog/core';
import { expect, test } from 'vitest';
import { ListHandler } from '../support/capture.js';
import { startPage } from './support.js';

test('a line that was cleared does not come back when its handler passes it on', async () => {
  const page = await startPage();
  const memory = new MemoryHandler({ target: new ListHandler() });
  getLogger('shop').addHandler(memory);
  getLogger('shop').warning('cleared');
  await page.api('requests', { method: 'DELETE' });
  getLogger('shop').warning('kept');
  memory.flush();
  expect((await page.api('page/feed')).rows).toMatchObject([{ preview: 'kept', unwrittenCount: 0 }]);
});
