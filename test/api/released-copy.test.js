// Two versions in one process, as when a dependency brings its own.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeEach, describe, expect, test } from 'vitest';
import { runScript } from '../support/processes.js';
import { buildReleased, RELEASES } from '../support/released.js';

const releases = RELEASES.map((commit) => {
  const folder = mkdtempSync(join(tmpdir(), 'dendrolog-released-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  return { commit, folder, released: buildReleased(commit, folder) };
});

describe.for(releases)('beside the release $commit', ({ commit, folder, released }) => {
  beforeEach(({ skip }) => skip(released === undefined, `this checkout lacks ${commit}`));

  const COPIES = { released, new: '@dendrolog/core' };
  const PAIRS = ['released', 'new'].flatMap((first) =>
    ['released', 'new'].map((a) => ({ first, a, b: a === 'new' ? 'released' : 'new' })),
  );
  const run = ({ first, a, b }, body) =>
    runScript(
      `import '${COPIES[first]}'; import * as a from '${COPIES[a]}'; import * as b from '${COPIES[b]}'; ${body}`,
    );

  describe.for(PAIRS)('with the $first one loaded first, and the $a one logging', (pair) => {
    test('the user is told once that the released copy cannot mask personal data', async () => {
      const early = pair.first === 'new' && pair.a === 'new';
      const { stderr } = await runScript(`
        ${early ? '' : `import '${COPIES[pair.first]}'; import '${released}';`}
        import { setRedaction } from '@dendrolog/core';
        setRedaction({ keys: ['pin'] });
        console.error('off');
        setRedaction({ personal: ['ip'] });
        await import('${released}');
        setRedaction({ personal: true });`);
      expect(stderr).toMatch(/^off\n.*An earlier release .* cannot mask personal data.*\n$/);
    });

    test('there is one tree, one context and one set of masks', async () => {
      const { stdout, stderr } = await run(
        pair,
        `const log = a.createAppLogger({ name: 'shop' });
        b.setRedaction({ keys: ['pin'] });
        a.setRedaction({ keys: ['iban'] });
        const secrets = { pin: 'p1', iban: 'i1', user: { password: 'p2' } };
        b.withContext({ job: 1 }, () => a.getLogger('shop.db').info('by default', secrets));
        const own = new (class extends b.Handler { emit(record) { console.log(JSON.stringify(record.fields)); } })();
        const json = new b.StreamHandler(process.stdout, { formatter: new b.JsonFormatter() });
        json.addFilter((record) => ({ ...record, message: record.message + '!' }));
        b.getLogger('shop').addHandler(new a.MemoryHandler({ target: json }));
        b.getLogger().addHandler(own);
        b.getLogger('shop').setLevel('debug');
        b.withContext({ job: 2 }, () => log.bind({ n: 3 }).debug('held', { pin: 'p1' }));
        await b.shutdown();
        console.log(a.getLogger('x') === b.getLogger('x'));`,
      );
      expect(stderr).toMatch(
        /^\[.*] INFO in shop.db: by default job=1 pin=\[redacted] iban=\[redacted] user={"password":"\[redacted]"}\n$/,
      );
      expect(
        stdout
          .trim()
          .split('\n')
          .map((line) => JSON.parse(line)),
      ).toEqual([
        { job: 2, n: 3, pin: 'p1' },
        expect.objectContaining({ msg: 'held!', job: 2, n: 3, pin: '[redacted]' }),
        true,
      ]);
    });

    test("a record that one copy's handler fails to write is on the console once", async () => {
      const { stderr } = await run(
        pair,
        `const log = a.createAppLogger({ name: 'shop' });
        log.addHandler(new (class extends b.Handler { emit() { throw new Error('full'); } })());
        log.info('first');
        log.addHandler(new a.StreamHandler());
        log.info('second');`,
      );
      expect(stderr.match(/first|second/g)).toEqual(['first', 'second']);
    });

    test("one copy's formatter, filter and snapshot take the other's records", async () => {
      const { stdout, stderr } = await run(
        pair,
        `const log = a.createAppLogger({ name: 'shop' });
        log.addFilter((record) => ({ ...record }));
        log.addHandler(new a.StreamHandler(process.stdout, { formatter: new b.JsonFormatter() }));
        log.addHandler(new b.MemoryHandler({ target: new a.StreamHandler(undefined, { formatter: new a.TextFormatter() }) }));
        a.withContext({ job: 1 }, () => log.bind({ n: 2 }).info('paid', { token: 'p1' }));`,
      );
      expect(JSON.parse(stdout)).toMatchObject({ msg: 'paid', job: 1, n: 2, token: '[redacted]' });
      expect(stderr).toMatch(/^\[.*] INFO in shop: paid job=1 n=2 token=\[redacted]\n$/);
    });
  });

  test("a child's options hold on a logger that the released copy made", async () => {
    const { stderr } = await run(
      { first: 'released', a: 'released', b: 'new' },
      `const theirs = a.getLogger('shop');
      const log = b.createAppLogger({ name: 'shop' });
      log.bind({ same: log === theirs }).child({}, { level: 'debug', redact: ['ssn'] }).debug('seen', { ssn: '1' });`,
    );
    expect(stderr).toMatch(/DEBUG in shop: seen same=true ssn=\[redacted]\n$/);
  });

  test('the new copy adds no slot beside v2 and those that the released one knows', async () => {
    const { stdout } = await runScript(`
      await Promise.all(['', '/config', '/http', '/inspect', '/testing'].map((entry) => import('@dendrolog/core' + entry)));
      console.log(JSON.stringify(Object.keys(globalThis[Symbol.for('dendrolog')])));`);
    const source = execFileSync('grep', ['-rhE', '-A1', 'shared|resettable', join(folder, 'packages')], {
      encoding: 'utf8',
    });
    const isKnown = (name) => new RegExp(`(?:shared|resettable)\\(\\s*['"]${name}['"]`).test(source);
    expect(JSON.parse(stdout).filter((name) => !isKnown(name))).toEqual(['v2']);
  });
});
