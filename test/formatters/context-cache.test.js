import {
  getLogger,
  JsonFormatter,
  setLimits,
  setRedaction,
  StreamHandler,
  TextFormatter,
  withContext,
} from '@dendrolog/core';
import { expect, test } from 'vitest';

const CHANGES = {
  'a field of the call replaces one of it': () => ({ job: 'other' }),
  'a key becomes secret': () => setRedaction({ keys: ['job'] }),
  'a limit shrinks': () => setLimits({ stringLength: 10 }),
  'an object in it changes': (context) => void (context.user && context.user.visits++),
};
const CASES = [JsonFormatter, TextFormatter].flatMap((Formatter) =>
  Object.keys(CHANGES).map((change) => ({ Formatter, change })),
);

test.for(CASES)(
  'a context that $Formatter.name has written often is right after $change',
  ({ Formatter, change }) => {
    const lines = [];
    const log = getLogger('shop');
    const stream = { write: (line) => lines.push(line.replace(/\d{4}-[\d:T ,.-]+/, '')) };
    log.addHandler(new StreamHandler(stream, { formatter: new Formatter() }));
    const context = {
      job: 'send the monthly invoices',
      ...(change.includes('object') && { user: { visits: 0 } }),
    };
    const fields = withContext(context, () => {
      for (let i = 0; i < 5; i++) log.warning('m');
      const changed = CHANGES[change](context) ?? {};
      log.warning('m', changed);
      return changed;
    });
    withContext(context, () => log.warning('m', fields));
    expect(new Set(lines.slice(0, 5)).size).toBe(1);
    expect(lines[5]).not.toBe(lines[4]);
    expect(lines[5]).toBe(lines[6]);
  },
);
