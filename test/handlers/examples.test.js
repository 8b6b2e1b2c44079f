import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { REPOSITORY, tempDir } from '../support/files.js';
import { runScript } from '../support/processes.js';
import { collector } from './extending-support.js';

const FOLDER = join(REPOSITORY, 'examples/extending');
const from = (name) => JSON.stringify(pathToFileURL(join(FOLDER, name)));
const LOG = `for (let i = 0; i < 250; i++) log.info('line %d', i, { user: { password: 'hunter2' }, apiKey: 'hunter2' });`;

test.for(readdirSync(FOLDER))('%s is under 30 lines, and imports only the package', (name) => {
  const source = readFileSync(join(FOLDER, name), 'utf8');
  expect(source.split('\n').length).toBeLessThan(30);
  expect(source.match(/(?<=from ').*(?=')/g)).toEqual(['@dendrolog/core']);
});

test.for(['', 'process.exit()'])(
  'the tee and the logfmt formatter mask, and lose nothing (%j)',
  async (end) => {
    const paths = ['a.log', 'b.log'].map((name) => join(tempDir(), name));
    const result = await runScript(`
    import { createAppLogger, FileHandler, MemoryHandler } from '@dendrolog/core';
    import { TeeHandler } from ${from('tee-handler.js')};
    import { logfmt } from ${from('logfmt-formatter.js')};
    const [a, b] = ${JSON.stringify(paths)}.map((path) => new FileHandler(path, { buffer: true, formatter: logfmt }));
    const log = createAppLogger({ name: 'shop' });
    log.addHandler(new TeeHandler([a, new MemoryHandler({ target: b })]));
    ${LOG} ${end}`);
    expect(result).toMatchObject({ code: 0, stderr: '' });
    for (const text of paths.map((path) => readFileSync(path, 'utf8'))) {
      expect(text.match(/^time=\S+ level=info logger=shop msg="line \d+" user=/gm)).toHaveLength(250);
      expect(text).not.toContain('hunter2');
    }
  },
);

test.for(['', 'process.exit()'])('the batching handler masks, and loses nothing (%j)', async (end) => {
  const { url, bodies } = await collector();
  const { code, stderr } = await runScript(`
    import { createAppLogger } from '@dendrolog/core';
    import { CollectorHandler } from ${from('batching-handler.js')};
    const log = createAppLogger({ name: 'shop' });
    log.addHandler(new CollectorHandler('${url}'));
    ${LOG} ${end}`);
  // process.exit() leaves no time to send, so stderr has them.
  const [written, other] = end === '' ? [bodies.join(''), stderr] : [stderr, bodies.join('')];
  expect({ code, other }).toEqual({ code: 0, other: '' });
  expect(written.match(/line \d+/g)).toEqual(Array.from({ length: 250 }, (_, i) => `line ${i}`));
  expect(written).not.toContain('hunter2');
});
