import { ConflictException, Post } from '@nestjs/common';
import { expect, test } from 'vitest';
import { bodiesOf, post } from '../contract/support.js';
import { moduleOf, PLATFORMS, start } from './support.js';

test.for(PLATFORMS)('$platform: a refused request keeps its bodies', async ({ adapter }) => {
  const refuse = () => {
    throw new ConflictException('no stock');
  };
  const module = moduleOf([
    [Post('/good'), () => ({ ok: true })],
    [Post('/bad'), refuse],
  ]);
  const { log, request } = await start(adapter(), module, { options: { bodies: true } });
  const order = post('application/json', '{"sku":"A7","password":"hunter2"}');
  await request('/good', order);
  await request('/bad', order);
  expect((await log.access(2)).map(bodiesOf)).toEqual([
    {},
    {
      requestBody: { sku: 'A7', password: '[redacted]' },
      responseBody: { statusCode: 409, error: 'Conflict', message: 'no stock' },
    },
  ]);
});
