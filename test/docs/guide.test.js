// Follows the README and each page of the guide as a reader would. A block is one of these, or the page fails:
//
//   a file     Its first line is a comment with its name. A command or another file of the page must use it.
//   `console`  Commands after `$ `, each followed by exactly what is then printed.
//   `text`     A part of what the page's programs have sent to a service. receivers.js has those.
//   marked     It follows `<!-- tested by PATH -->`, a test that reads the page, or `<!-- from PATH -->`,
//              a file that another test runs and that has these lines in this order.
//
// fixtures/PAGE.js, if there is one, runs first. UPDATE_GUIDE=1 writes the real output into the pages.
import { existsSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { test, vi } from 'vitest';
import { REPOSITORY } from '../support/files.js';
import { needProgram } from '../support/processes.js';
import { pages, read } from './markdown.js';
import { createProject } from './project.js';
import { startReceivers } from './receivers.js';
import { steady } from './steady.js';

const UPDATE = process.env.UPDATE_GUIDE !== undefined;
const guide = pages.filter(({ path }) => path === 'README.md' || path.startsWith('docs/guide/'));

/** Gives up quietly, so that the comparison after it can show the difference. */
const settle = (isDone) => vi.waitUntil(isDone, { timeout: UPDATE ? 2000 : 15_000 }).catch(() => {});

/** What the session really looks like. A command that fails has its exit code after it, as a comment. */
async function replay(session, project) {
  let real = '';
  for (const [, command, shown] of session.matchAll(
    /^\$ (.*?)(?: # exits with \d+)?\n((?:(?!\$ ).*\n)*)/gm,
  )) {
    const code = await project.run(command);
    await settle(() => !UPDATE && steady(project.output) === steady(shown));
    real += `$ ${command}${code === 0 ? '' : ` # exits with ${code}`}\n${project.output}`;
    project.clear();
  }
  return real;
}

function linesMissingFrom(path, code) {
  const lines = read(path).split('\n');
  let at = 0;
  return code.split('\n').filter((line) => {
    // The type check covers imports.
    if (line.trim() === '' || line.startsWith('import ')) return false;
    at = lines.findIndex((each, index) => index >= at && each.trim() === line.trim()) + 1;
    return at === 0;
  });
}

test.concurrent.for(guide)('$path does what it shows', { timeout: 180_000 }, async (page, context) => {
  const { expect, onTestFinished } = context;
  needProgram(context, 'curl');
  const receivers = await startReceivers(onTestFinished);
  const project = await createProject(receivers.env, onTestFinished);
  const fixture = join(import.meta.dirname, 'fixtures', `${basename(page.path, '.md')}.js`);
  if (existsSync(fixture)) expect(await project.run(`node '${fixture}'`)).toBe(0);

  let updated = page.text;
  for (const block of page.blocks) {
    const { code, file, language, testedBy, from } = block;
    const place = `${page.path}:${block.line}`;
    if (testedBy) expect(read(testedBy), place).toContain(page.path);
    else if (from) expect(linesMissingFrom(from, code), place).toEqual([]);
    else if (language === 'text') {
      await settle(() => steady(receivers.received).includes(steady(code.trim())));
      expect(steady(receivers.received), place).toContain(steady(code.trim()));
    } else {
      expect(code, `${place} may reach no other machine`).not.toMatch(
        /https?:\/\/(?!localhost|127\.0\.0\.1)/,
      );
      if (language === 'console') {
        const real = await replay(code, project);
        if (!UPDATE) expect(steady(real), place).toBe(steady(code));
        else if (steady(real) !== steady(code)) updated = updated.replace(code, () => real);
      } else {
        expect(file, `${place} needs a file name`).toBeDefined();
        const uses = (other) => other !== block && other.code.includes(file.replace(/\.ts$/, '.js'));
        const isUsed = file === 'main.ts' || page.blocks.some(uses);
        expect(isUsed, `${place} is never run`).toBe(true);
        project.write(file, code);
      }
    }
    if (updated !== page.text) writeFileSync(join(REPOSITORY, page.path), updated);
  }
  await project.stop();
  expect(project.output, 'printed after the last command').toBe('');
});

test("the guide's index lists every page", ({ expect }) => {
  const names = guide.map(({ path }) => basename(path)).filter((name) => name !== 'README.md');
  expect(names.filter((name) => !read('docs/guide/README.md').includes(`](${name})`))).toEqual([]);
});
