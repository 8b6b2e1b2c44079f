// Runs the code blocks of docs/recipes.md against the real packages.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readLines, REPOSITORY, tempDir } from '../support/files.js';
import { eventually } from '../support/http.js';
import { runNode } from '../support/processes.js';
import { API_HEADINGS, MANIFEST, parse, recipe, serve, unusedHeadings } from './recipe-runner.js';
import { appFolder } from './support.js';

/** Runs `main` beside the recipe. Everything that it prints on stderr must be a record. */
async function run(code, main, { env, flags = [] } = {}) {
  const cwd = appFolder({ ...MANIFEST, 'recipe.js': code, 'main.js': main });
  const result = await runNode([...flags, 'main.js'], { cwd, env: { LOG_FORMAT: 'json', ...env } });
  expect(result.code, result.stderr).toBe(0);
  return result;
}

describe('databases', () => {
  async function query(heading, statements, level = 'shop.db=debug') {
    const main = `
      import { createAppLogger, withContext } from '@dendrolog/core';
      import { db } from './recipe.js';
      createAppLogger();
      await withContext({ requestId: 'r1' }, async () => { ${statements} });`;
    const { stdout, stderr } = await run(recipe(heading), main, { env: { LOG_LEVEL: level } });
    expect(stdout).toBe('');
    expect(stderr).not.toContain('4111');
    return parse(stderr);
  }

  const SQL = "select ? where 'samuel' like '%sam%'";
  const STATEMENTS = {
    Knex: `await db.raw("${SQL}", ['4111']); await db.destroy();`,
    Sequelize: `await db.query("${SQL.replace('?', '$1')}", { bind: ['4111'] }); await db.close();`,
    TypeORM: `await db.initialize(); await db.query("${SQL}", ['4111']); await db.destroy();`,
  };

  test.for(Object.keys(STATEMENTS))(
    '%s logs a query once, whole, with the context and no value',
    async (name) => {
      const records = await query(name, STATEMENTS[name]);
      expect(records.filter(({ msg }) => msg.includes('samuel'))).toMatchObject([
        { level: 'DEBUG', logger: 'shop.db', requestId: 'r1', msg: expect.stringMatching(/like '%sam%'$/) },
      ]);
    },
  );

  test.for(Object.keys(STATEMENTS))('%s logs nothing at INFO', async (name) => {
    expect(await query(name, STATEMENTS[name], 'info')).toEqual([]);
  });

  test("Knex's own warnings are records", async () => {
    const records = await query('Knex', "db('users').limit('many'); await db.destroy();");
    expect(records).toMatchObject([{ level: 'WARNING', msg: expect.stringContaining('limit') }]);
  });

  test('TypeORM logs a failed query, and its error', async () => {
    const statements = "await db.initialize(); await db.query('select * from nowhere').catch(() => {});";
    expect(await query('TypeORM', statements, 'info')).toMatchObject([
      { level: 'WARNING', msg: 'query failed: select * from nowhere' },
      { level: 'WARNING', err: { message: 'no such table: nowhere' } },
    ]);
  });
});

test('the namespaces of `debug` that DEBUG names become loggers', async () => {
  const main = `
    import { createAppLogger } from '@dendrolog/core';
    import debug from 'debug';
    import './recipe.js';
    createAppLogger();
    debug('router:layer')('matched %s in %d steps: %o', '/a', 2, { id: 7, password: 'hunter2' });
    debug('other')('not chosen');`;
  const { stderr } = await run(recipe('The `debug` package'), main, {
    env: { DEBUG: 'router:*', DEBUG_COLORS: '1' },
  });
  expect(parse(stderr)).toMatchObject([
    {
      level: 'DEBUG',
      logger: 'shop.debug.router.layer',
      msg: 'matched /a in 2 steps: {"id":7,"password":"[redacted]"}',
    },
  ]);
});

test("morgan's line is one record, with no colour codes", async () => {
  const app = await serve(recipe('morgan', { routes: "app.get('/', (req, res) => res.send('ok'));" }));
  const { headers } = await app.request('/');
  expect(await app.records()).toMatchObject([
    { msg: expect.stringMatching(/^GET \/ 200 [\d.]+ ms - 2$/), requestId: headers['x-request-id'] },
  ]);
});

const LOOK_UP = "await new Promise(setImmediate); currentLogger.info('looking up');";
const THROW = "await new Promise(setImmediate); throw new Error('ledger is offline');";

describe.for([
  {
    name: 'Koa',
    route: '/items/:id',
    routes: `
      import Router from '@koa/router';
      app.use(new Router()
        .get('/items/:id', async (ctx) => { ${LOOK_UP} ctx.body = 'ok'; })
        .get('/broken', async () => { ${THROW} })
        .get('/private', (ctx) => ctx.throw(403))
        .routes());`,
  },
  {
    name: 'Hono',
    route: '/items/:id',
    routes: `
      import { HTTPException } from 'hono/http-exception';
      app.get('/items/:id', async (c) => { ${LOOK_UP} return c.text('ok'); });
      app.get('/broken', async () => { ${THROW} });
      app.get('/private', () => { throw new HTTPException(403); });`,
  },
  {
    name: 'Plain `node:http`',
    files: {
      'routes.js': `
        import { currentLogger } from '@dendrolog/core';
        export async function handle(req, res) {
          if (req.url === '/broken') { ${THROW} }
          if (req.url === '/private') return res.writeHead(403).end();
          ${LOOK_UP} res.end('ok');
        }`,
    },
  },
])('$name', ({ name, route, routes, files }) => {
  async function request(path) {
    const app = await serve(recipe(name, { routes }), files);
    const { status, headers } = await app.request(path);
    return { status, requestId: headers['x-request-id'], records: await app.records() };
  }

  test("a route's line and the access record have the id of the response", async () => {
    const { requestId, records } = await request('/items/7');
    expect(requestId).toMatch(/./);
    expect(records).toMatchObject([
      { logger: 'shop', msg: 'looking up', requestId },
      {
        logger: 'http.access',
        url: '/items/7',
        status: 200,
        bytes: 2,
        remoteAddress: '127.0.0.1',
        requestId,
      },
    ]);
    expect(records[1].route).toBe(route);
  });

  test('an error is logged once, with its stack and the id of the response', async () => {
    const { status, requestId, records } = await request('/broken');
    expect(status).toBe(500);
    expect(requestId).toMatch(/./);
    const err = { message: 'ledger is offline', stack: expect.stringContaining('.js:') };
    expect(records).toMatchObject([
      { level: 'ERROR', logger: 'shop', msg: 'Exception on /broken [GET]', err, requestId },
      { level: 'ERROR', logger: 'http.access', status: 500, requestId },
    ]);
  });

  test("a client's mistake is no error", async () => {
    expect((await request('/private')).records).toMatchObject([{ level: 'WARNING', status: 403 }]);
  });
});

test("pm2 gathers each line of both instances once, as JSON, under the app's name", async () => {
  const cwd = appFolder({
    ...MANIFEST,
    'ecosystem.config.cjs': recipe('pm2'),
    'server.js': `
      import { createAppLogger } from '@dendrolog/core';
      const log = createAppLogger();
      for (let n = 0; n < 100; n++) log.info(process.env.NODE_APP_INSTANCE + ':' + n);
      setInterval(() => {}, 1000);`,
  });
  // A home of its own keeps this pm2 apart from any other on the machine. The rest stop it from calling its makers.
  const env = { PM2_HOME: tempDir(), PM2_DISCRETE_MODE: 'true', PM2_DISABLE_VERSION_CHECK: 'true' };
  const pm2 = (...args) => runNode([join(REPOSITORY, 'node_modules/pm2/bin/pm2'), ...args], { cwd, env });
  const log = join(cwd, 'logs/shop.log');
  try {
    expect(await pm2('start', 'ecosystem.config.cjs')).toMatchObject({ code: 0 });
    await eventually(() => expect(readLines(log).length).toBeGreaterThanOrEqual(200));
  } finally {
    await pm2('kill');
  }
  const expected = [0, 1].flatMap((instance) =>
    Array.from({ length: 100 }, (_, n) => `shop ${instance}:${n}`),
  );
  const found = parse(readFileSync(log, 'utf8')).map(({ logger, msg }) => `${logger} ${msg}`);
  expect(found.sort()).toEqual(expected.sort());
});

describe('AWS Lambda', () => {
  /** Calls the handler, and ends the process as soon as it has answered, as Lambda may. */
  async function invoke(code, event) {
    const main = `
      import { handler } from './recipe.js';
      const answer = await handler(${JSON.stringify(event)}, { awsRequestId: 'invocation-1' });
      process.exit(answer?.statusCode === undefined || answer.headers['x-request-id'] === 'gateway-1' ? 0 : 1);`;
    const imports = "import { currentLogger } from '@dendrolog/core';\n";
    return parse((await run(imports + code, main)).stderr);
  }

  const get = (path) => ({
    version: '2.0',
    rawPath: path,
    rawQueryString: '',
    headers: { host: 'shop.test' },
    requestContext: { requestId: 'gateway-1', http: { method: 'GET', path, sourceIp: '127.0.0.1' } },
  });

  describe.for([
    ['serverless-http', 0],
    ['@fastify/aws-lambda', 1],
  ])('%s', ([, index]) => {
    const routes = `
      app.get('/items/:id', async (req, res) => { ${LOOK_UP} return res.send('ok'); });
      app.get('/broken', async () => { ${THROW} });`;
    const requestId = 'gateway-1';

    test("has written a request's lines when it answers", async () => {
      expect(await invoke(recipe('AWS Lambda', { index, routes }), get('/items/7'))).toMatchObject([
        { msg: 'looking up', requestId },
        { logger: 'http.access', route: '/items/:id', status: 200, requestId },
      ]);
    });

    test('has written an error when it answers', async () => {
      expect(await invoke(recipe('AWS Lambda', { index, routes }), get('/broken'))).toMatchObject([
        { err: { message: 'ledger is offline' }, requestId },
        { logger: 'http.access', status: 500, requestId },
      ]);
    });
  });

  test("a plain function's lines have the id of the invocation", async () => {
    expect(await invoke(recipe('AWS Lambda', { index: 2 }), { Records: [{}, {}] })).toMatchObject([
      { msg: 'received', records: 2, requestId: 'invocation-1' },
    ]);
  });
});

test.for([
  ['once under --inspect', ['--inspect=127.0.0.1:0'], 1],
  ['never without it', [], 0],
])("a line reaches the debugger's console %s, and stderr once", async ([, flags, count]) => {
  const main = `
    import { createAppLogger } from '@dendrolog/core';
    import { Session } from 'node:inspector';
    import './recipe.js';
    const session = new Session();
    session.connect();
    session.on('Runtime.consoleAPICalled', ({ params }) => process.stdout.write(params.args[0].value + '\\n'));
    session.post('Runtime.enable');
    createAppLogger().info('stock is low');
    session.disconnect();`;
  const { stdout, stderr } = await run(recipe("A debugger's console"), main, { flags });
  expect(stdout.match(/stock is low/g) ?? []).toHaveLength(count);
  expect(stderr.match(/stock is low/g)).toHaveLength(1);
});

test('the tests above have run every code block of the page, but those of graphql.test.js', () => {
  expect(unusedHeadings()).toEqual(API_HEADINGS);
});
