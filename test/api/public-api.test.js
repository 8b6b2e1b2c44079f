import { expect, test } from 'vitest';
import { publicNames, supportingTypes } from './public-api.js';

// A released name must keep working. For an addition, update the list with `npx vitest run test/api --update`.
test('no public export has gone or changed its type', async () => {
  const list = [...publicNames, ...supportingTypes()].map(
    ({ entry, name, text }) => `# ${entry}: ${name}\n${text}\n`,
  );
  await expect(list.join('\n')).toMatchFileSnapshot('public-api.txt');
});

test('every public name has a doc comment', () => {
  expect(publicNames.filter(({ isDocumented }) => !isDocumented).map(({ name }) => name)).toEqual([]);
});
