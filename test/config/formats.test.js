import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { getLogger } from '@dendrolog/core';
import { dictConfig, fileConfig } from '@dendrolog/core/config';
import { buildDescription } from '@dendrolog/core/inspect';
import { resetLogging } from '@dendrolog/core/testing';
import { describe, expect, test, vi } from 'vitest';
import object from '../../examples/config/logging.js';
import { captureStream } from '../support/capture.js';
import { readLines } from '../support/files.js';
import { enter, example, problemsOfFile, refusal } from './support.js';

function treeOf(name, content) {
  resetLogging();
  writeFileSync(name, content);
  fileConfig(name);
  return buildDescription();
}

const utf16 = (text) => Buffer.from(text, 'utf16le');
const COMMENT = { json: '// café', yaml: '# café', ini: '; café' };

const SAVED_AS = {
  'it is': (text) => text,
  'UTF-8 with a BOM': (text) => `\ufeff${text}`,
  'UTF-16 LE with a BOM': (text) => utf16(`\ufeff${text}`),
  'UTF-16 BE with a BOM': (text) => utf16(`\ufeff${text}`).swap16(),
  'UTF-16 with no BOM': utf16,
  'UTF-16 BE with no BOM': (text) => utf16(text).swap16(),
  'two BOMs': (text) => `\ufeff\ufeff${text}`,
  'a final Ctrl-Z': (text) => `${text}\x1a`,
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'no last newline': (text) => text.trimEnd(),
  'trailing blanks and empty lines': (text) => `\n\n${text.replaceAll('\n', '  \n\n')}`,
  'a comment after each line': (text, format) => text.replaceAll('\n', `\n${COMMENT[format]}\n`),
  'Latin-1 in a comment': (text, format) => Buffer.from(`${COMMENT[format]}\n${text}`, 'latin1'),
  'other letter case': (text) =>
    text
      .replace(/INFO|DEBUG/g, (level) => level.toLowerCase())
      .replace(/(?<=exclude"?: |exclude = )true/, '"True"'),
  'propagate "no"': (text) => text.replace(/(?<=propagate"?: |propagate = )\w+/, '"no"'),
  'propagate "OFF"': (text) => text.replace(/(?<=propagate"?: |propagate = )\w+/, '"OFF"'),
};

describe.for(['json', 'yaml', 'ini'])('the example in %s', (format) => {
  function objectTree() {
    enter();
    dictConfig(object);
    const tree = buildDescription();
    expect(tree).toMatch(/maxBytes=10485760[^]*descendants[^]*Propagate OFF/);
    return tree;
  }

  test.for(Object.keys(SAVED_AS))("gives the object's tree when saved as: %s", (way) => {
    const expected = objectTree();
    expect(treeOf(`logging.${format}`, SAVED_AS[way](example(format), format))).toBe(expected);
  });

  test('is read under an upper-case extension, or one that says nothing', () => {
    const expected = objectTree();
    for (const name of [`LOGGING.${format.toUpperCase()}`, 'logging.conf', 'logging']) {
      expect(treeOf(name, example(format))).toBe(expected);
    }
  });

  test('has each of its mistakes reported with its line', () => {
    const text = example(format).replace('DEBUG', 'DEBGU').replace('JsonFormatter', 'JsonFormater');
    const lineOf = (word) => text.split('\n').findIndex((line) => line.includes(word)) + 1;
    expect(problemsOfFile(`a.${format}`, text).toSorted((a, b) => a.path.localeCompare(b.path))).toEqual([
      {
        path: 'formatters.json.class',
        line: lineOf('JsonFormater'),
        message: expect.stringContaining('Did you mean "JsonFormatter"?'),
      },
      {
        path: 'loggers.shop.db.level',
        line: lineOf('DEBGU'),
        message: expect.stringContaining('Did you mean "DEBUG"?'),
      },
    ]);
  });
});

const INI = '[loggers]\nkeys=root\n[logger_root]\n';
const iniHandler = (lines) => `${INI}handlers=h\n[handlers]\nkeys=h\n[handler_h]\n${lines}`;

test.for([
  ['a.json', '', undefined, /is empty/],
  ['a.yaml', '# nothing yet\n', undefined, /not nothing/],
  ['a.json', '[]', undefined, /not an array/],
  ['a.json', '{\n"version": 1,\n"root": {', 3, /not valid JSON/],
  ['a.json', '{\n"version": 1,\n"incremental": False}', 3, /Write true, false/],
  ['a.json', "{\n'version': 1}", 2, /double quotes/],
  ['a.json', '{"version": 1,\n"root": {},\n"root": {}}', 3, /given twice, first on line 2/],
  ['a.json', '```json\n{}\n```', 1, /Markdown fence/],
  [
    'a.json',
    '{"version":1,"handlers":{"f":{"class":"FileHandler","filename":"logs\\today.log"}}}',
    1,
    /backslash twice/,
  ],
  ['a.yaml', 'version: 1\nroot: {}\nroot: {}', 3, /duplicated/],
  ['a.yaml', 'version: 1\nroot:\n\tlevel: INFO', 3, /spaces, not tabs/],
  ['a.yaml', 'version:\u00a01\n\nroot:\n  level: INFO', 1, /no-break space/],
  ['a.yaml', 'version: 1\nformatters:\n  f:\n    format: %(message)s', 4, /in quotes/],
  ['a.yaml', 'version: 1\nformatters:\n  f:\n    format: {message}', 4, /in quotes/],
  ['a.yaml', 'version: 1\n---\nversion: 1', undefined, /several YAML documents/],
  ['a.yaml', utf16('\ufeffversion: 1\nloggers:\n  a\ud800: {}'), 3, /Save the file as UTF-8/],
  ['a.yaml', Buffer.from('version: 1\nloggers:\n  café: {}', 'latin1'), 3, /Save the file as UTF-8/],
  [
    'a.yaml',
    'version: 1\nfilters:\n  f:\n    class: MatchFilter\n    exclude: true\n    message:',
    3,
    /drop every record/,
  ],
  ['a.ini', 'level = INFO', 1, /before the first \[section\]/],
  ['a.ini', '[app]\nx = 1', undefined, /no \[loggers\] section/],
  ['a.ini', `${INI}level`, 4, /neither a \[section\]/],
  ['a.ini', `${INI}level=INFO\nLevel=DEBUG`, 5, /given twice/],
  [
    'a.ini',
    '[loggers]\nkeys=root,shpo\n[logger_root]\n[logger_shop]\nqualname=shop',
    2,
    /Did you mean "logger_shop"/,
  ],
  ['a.ini', '[loggers]\nkeys=shop\n[logger_shop]\nqualname=\nlevel=DEBUG', 4, /needs the logger's name/],
  ['a.ini', iniHandler('class=StreamHandler\nargs=(sys.stdout, 1)'), 9, /2 arguments/],
  ['a.ini', iniHandler("class=FileHandler\nargs=('a.log'"), 9, /ends too early/],
  ['a.ini', iniHandler("class=FileHandler\nargs=('%(dir)s/a.log',)"), 9, /has no value/],
  ['a.ini', iniHandler("class=FileHandler\nargs=('a.log,)"), 9, /no closing quote/],
  ['a.ini', iniHandler(`class=FileHandler\nargs="('a.log',)"`), 9, /quotes around the tuple/],
  ['a.ini', iniHandler('class=FileHandler'), 7, /needs "filename"/],
])('%s holding %j is refused with the cause', ([name, content, line, cause]) => {
  const problems = problemsOfFile(name, content);
  expect(problems).toEqual([expect.objectContaining({ message: expect.stringMatching(cause) })]);
  expect(problems[0].line).toBe(line);
});

test('a path that is missing or a folder is a ConfigError, and a file URL is a path', () => {
  const folder = enter({ 'a.json': '{ /* c */ "version": 1, "root": { "level": "debug", }, }' });
  expect(refusal(() => fileConfig('b.json')).message).toMatch(/^b\.json has 1 problem:\n.*no such file/);
  expect(refusal(() => fileConfig(folder)).message).toMatch(/a folder/);
  fileConfig(pathToFileURL(join(folder, 'a.json')));
  expect(getLogger().level).toBe(10);
});

test('YAML anchors, merges and cfg:// share values', () => {
  enter();
  treeOf(
    'a.yaml',
    `---
version: 1
common: &file { class: logging.FileHandler, level: ERROR }
paths: { logs: [one.log, two.log] }
handlers:
  a: { <<: *file, filename: 'cfg://paths.logs[0]' }
  b: { <<: *file, filename: 'cfg://paths[logs][1]', level: ext://logging.INFO }
  held: { class: MemoryHandler, capacity: 1, target: 'cfg://handlers.b' }
root: { level: cfg://handlers.b.level, handlers: [a, held] }
`,
  );
  getLogger().info('fine');
  getLogger().error('bad');
  expect([readLines('one.log'), readLines('two.log')]).toEqual([['bad'], ['fine', 'bad']]);
});

test('an INI file is read as Python reads it, with quotes and comments after values forgiven', () => {
  const stderr = captureStream();
  const folder = enter();
  treeOf(
    'alembic.ini',
    `[DEFAULT]
name = 100%%
[alembic]
sqlalchemy.url = \${NOT_OURS} %(nor_this)s
[Loggers]
keys: root,
  shop
[handlers]
keys=file
[formatters]
keys=f
[logger_root]
level = ERROR ; for libraries
handlers =
qualname =
[logger_shop]
LEVEL = INFO
handlers = file
qualname = "shop"
[logger_forgotten]
qualname = x
[handler_file]
class = handlers.TimedRotatingFileHandler
args = (r'%(here)s/' + "%(name)s.log", 'MIDNIGHT',
    1, 2**3,)  # a week
kwargs = {'utc': True, 'encoding': None}
formatter = f
[formatter_f]
format = %(levelname)-4.4s ; # %(who)s %(message)s
datefmt =
class =
defaults = {'who': 'nobody'}
`,
  );
  getLogger('shop').info('hello');
  expect(readLines(join(folder, '100%.log'))).toEqual(['INFO ; # nobody hello']);
  expect(getLogger('shop').handlers[0]).toMatchObject({ when: 'MIDNIGHT', backupCount: 8, utc: true });
  expect(stderr.lines).toEqual([expect.stringMatching(/line 20: \[logger_forgotten\] has no effect/)]);
});

describe('variables', () => {
  test('are filled in, with a default for one that is unset or empty', () => {
    enter();
    vi.stubEnv('A_LEVEL', 'error');
    vi.stubEnv('EMPTY', '');
    vi.stubEnv('ODD', "it's ${A_LEVEL}");
    treeOf(
      'a.ini',
      iniHandler(
        "class=handlers.RotatingFileHandler\nlevel=${A_LEVEL:-info}\nargs=('${ODD}-$${x}', 'a', ${EMPTY:-1.5 kb}, ${UNSET:-2})",
      ),
    );
    expect(getLogger().handlers[0]).toMatchObject({
      level: 40,
      maxBytes: 1536,
      backupCount: 2,
      path: expect.stringMatching(/\/it's \$\{A_LEVEL\}-\$\{x\}$/),
    });
  });

  test('are not looked for in a $ format, or in an object', () => {
    enter();
    const config = {
      version: 1,
      formatters: { f: { style: '$', format: '${name}: ${message}' } },
      handlers: { h: { class: 'FileHandler', filename: '${UNSET:-a}.log', formatter: 'f' } },
      root: { handlers: ['h'] },
    };
    treeOf('a.json', JSON.stringify(config));
    getLogger().error('one');
    dictConfig(config);
    getLogger().error('two');
    expect([readLines('a.log'), readLines('${UNSET:-a}.log')]).toEqual([['root: one'], ['root: two']]);
  });

  test.for([
    ['${UNSET}', /UNSET is not set/],
    ['${constructor}', /constructor is not set/],
    ['${A:=b}', /is no variable/],
    ['${A:-${B:-c}}', /inside another/],
    ['${A', /not closed/],
  ])('%s is one problem', ([value, cause]) => {
    const text = `version: 1\nhandlers:\n  h:\n    class: FileHandler\n    filename: '${value}'\nroot: { handlers: [h] }`;
    expect(problemsOfFile('a.yml', text)).toEqual([
      { path: 'handlers.h.filename', line: 5, message: expect.stringMatching(cause) },
    ]);
  });
});

test.for(['utf8', 'utf16le'])(
  'a replacement character that was saved as %s is text like any other',
  (encoding) => {
    enter({ 'a.yaml': Buffer.from('version: 1\nloggers:\n  a\ufffd: { level: INFO }', encoding) });
    fileConfig('a.yaml');
    expect(buildDescription()).toContain('a\ufffd');
  },
);
