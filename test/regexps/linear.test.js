// No RegExp that can meet users' text may take super-linear time. One that cannot meet it, or that meets only a
// bounded piece of it, says so in a comment on the line above: `// regexp-ok: the reason`.
// This check is quick, and sees runs of one character. The compat target `regexps` looks for longer attacks.
import { join } from 'node:path';
import { analyse } from 'scslre';
import { expect, test } from 'vitest';
import { tempDir, writeFiles } from '../support/files.js';
import { collect, collectAll } from './collect.js';

const CAUSES = {
  Self: 'a quantifier can match the same text in several ways',
  Trade: 'two quantifiers can share the same characters',
  Move: 'the search reads a run of characters again from each of them',
};

function problemsOf({ place, excused, regexps }) {
  if (excused) return [];
  if (regexps.length === 0)
    return [
      `${place}: it is not built from constants alone, nor when its module loads, so it was not checked`,
    ];
  const distinct = new Map(regexps.map((regexp) => [`/${regexp.source}/${regexp.flags}`, regexp]));
  return [...distinct].flatMap(([text, regexp]) =>
    analyse(regexp, { maxReports: 1 }).reports.map(
      ({ type, character }) =>
        `${place}: ${CAUSES[type]}, given many ${character.literal.source}: ${text.slice(0, 100)}`,
    ),
  );
}

test('every RegExp in the source takes linear time', async () => {
  const sites = await collectAll();
  expect(sites.length).toBeGreaterThan(100);
  expect(sites.flatMap(problemsOf)).toEqual([]);
});

test('the check sees literals, and RegExps that are built from constants at their first use, or from unknown text', async () => {
  const folder = tempDir();
  const lines = [
    String.raw`export const literal = /\n\s+at /;`,
    String.raw`const SPACE = '\\s+';`,
    'const make = (text: string) => new RegExp(`${text}$`);',
    'export const later = () => make(SPACE);',
    'export const late = () => new RegExp(`^(?:${SPACE})+$`);',
    'export const unknown = (text: string) => new RegExp(text);',
    'export const sticky = new RegExp(`${SPACE}$`, "y");',
    '// regexp-ok: it only meets our own text.',
    String.raw`export const excused = /\s+$/;`,
  ];
  writeFiles(folder, { 'sample.ts': lines.join('\n') });
  const problems = (await collect([join(folder, 'sample.ts')])).flatMap(problemsOf);
  expect(problems.map((problem) => Number(/sample\.ts:(\d+)/.exec(problem)[1]))).toEqual([1, 3, 5, 6]);
});
