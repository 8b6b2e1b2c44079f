import { describe, expect, test } from 'vitest';
import { parseObject, readJsonLine } from '../../../formatters/reader/index.js';
import { JsonFormatter, makeRecord } from '../../../index.js';
import { parseWhere } from './where.js';

describe.each([undefined, 'ecs', 'gcp'])('--where on the preset %s', (preset) => {
  const fields = {
    status: 502,
    user: { id: 'u7', tags: ['a'] },
    'a.b': { c: true },
    big: 9007199254740993n,
    none: null,
    requestId: 'r1',
  };
  const parts = { level: 'error', error: Object.assign(new RangeError('far'), { code: 'E1' }) };
  const json = new JsonFormatter({ preset }).format(
    makeRecord({ name: 'shop', message: 'hi', fields, ...parts }),
  );
  const line = readJsonLine(parseObject(json), json);
  const holds = (condition) => parseWhere(condition)(line);

  test('conditions that hold', () => {
    const all = `status=502 status>499 status<=502 status!=200 user.id=u7 user.tags.0=a a.b.c=true none=null
        big=9007199254740993 big>9007199254740992 missing!=1 level>=warning logger=shop msg=hi err.code=E1
        err.type=RangeError requestId=r1`;
    expect(all.split(/\s+/).filter((condition) => !holds(condition))).toEqual([]);
  });

  test('conditions that do not', () => {
    const all = `status=50 status>502 status!=502 user.id>1 big=9007199254740992 missing=undefined missing<1 none<1
        level=info constructor.name=Object`;
    expect(all.split(/\s+/).filter(holds)).toEqual([]);
  });
});
