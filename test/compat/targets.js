// What `npm run test:compat` installs, and which tests it runs on each install.
import { packages } from '../../scripts/packages.js';

/** The versions below are exact. Their own dependencies are those of this day, so every run installs the same. */
export const AS_OF = '2026-12-25';

/**
 * @typedef {object} Target
 * @property {string} name
 * @property {string[]} ours The packages of this repository, which are installed from their tarballs.
 * @property {string[]} install The other packages. What a test imports beyond these comes from `test/node_modules`.
 * @property {string[]} tests Files and folders under `test`.
 * @property {string[]} [skip] Leaves out the suites and tests whose titles start with one of these.
 * @property {Record<string, string>} [overrides] Versions to force on the dependencies of dependencies.
 * @property {string[]} [pinned] Packages that keep their version under `--latest`, because another one needs it.
 * @property {string[]} [flags] For `npm install`, in place of `--before`.
 * @property {Record<string, string>} [env] For the install and the tests.
 * @property {string} [node] A version of Node to install from conda-forge. The tests run on it, unless there is a `runtime`.
 * @property {string[]} [programs] Other packages of conda-forge, which go beside that Node in `node/bin`.
 * @property {string} [runtime] The program that the tests run their child processes on, from the target's folder.
 */

const ADAPTERS = ['core', 'express', 'fastify'];
const EXPRESS = 'express@5.3.0';
const FASTIFY = 'fastify@5.12.10';

/** The size of the contract suite's largest upload and download. */
const GIGABYTE = { LARGE_BODY_MIB: '1024' };

const FASTIFY_4_PLUGINS = ['@fastify/cors@9.0.1', '@fastify/sensible@5.6.0', '@fastify/websocket@10.0.1'];

// These versions do not call `frameworkErrors` in an app that has no route, with or without us.
const OLD_FASTIFY = ['what frameworkErrors logs carries'];
// These fix the id's label before a plugin can change it, so a `childLoggerFactory` gets it as `reqId`.
const OLDEST_FASTIFY = [...OLD_FASTIFY, 'under loggingOptions a childLoggerFactory'];

const fastify = (name, version, { plugins = [], skip = [], node } = {}) => ({
  name: `fastify-${name}`,
  ours: ADAPTERS,
  install: [`fastify@${version}`, ...plugins],
  tests: ['contract', 'fastify'],
  skip: ['Express', ...skip],
  node,
});

// The suites import Express 4 as `express4`, and Express 5 as `express`.
const express = (name, version, overrides) => ({
  name: `express-${name}`,
  ours: ADAPTERS,
  install: [
    version.startsWith('4') ? `express4@npm:express@${version}` : `express@${version}`,
    'express-ws@5.0.2',
    'ws@8.23.4',
  ],
  overrides,
  tests: ['contract', 'express'],
  skip: ['Fastify', version.startsWith('4') ? 'Express 5' : 'Express 4'],
});

const nest = (name, version, { fastifyPlatform = version, microservices = version } = {}) => ({
  name: `nest-${name}`,
  ours: [...ADAPTERS, 'nestjs'],
  install: [
    `@nestjs/common@${version}`,
    `@nestjs/core@${version}`,
    `@nestjs/microservices@${microservices}`,
    `@nestjs/platform-express@${version}`,
    `@nestjs/platform-fastify@${fastifyPlatform}`,
  ],
  tests: ['nestjs'],
});

/** The SDK's own packages share a version, but for those that are stable. */
const otel = (name, { api, sdk, logs = sdk, undici, node }) => ({
  name: `otel-${name}`,
  ours: ['core', 'express'],
  install: [
    `@opentelemetry/api@${api}`,
    `@opentelemetry/exporter-logs-otlp-http@${sdk}`,
    `@opentelemetry/instrumentation-http@${sdk}`,
    `@opentelemetry/instrumentation-undici@${undici}`,
    `@opentelemetry/sdk-logs@${logs}`,
    `@opentelemetry/sdk-node@${sdk}`,
  ],
  tests: ['integrations/otel-sdk.test.js'],
  node,
});

const sentry = (name, version) => ({
  name: `sentry-${name}`,
  ours: ['core', 'express'],
  install: [`@sentry/node@${version}`],
  tests: ['integrations/sentry.test.js', 'integrations/sentry-events.test.js'],
});

// The parts of the contract that do not apply to `captureRequests`, or to the servers that test it.
const NOT_CAPTURED = [
  // A process has one capture, where each adapter has its own app.
  ".* currentLogger is the serving app's logger",
  // The test's router has named the route before the error.
  '.* failRequest logs the held lines and one error',
  // Koa wraps what is no Error, and emits a broken connection as an error of the app.
  "Koa' something thrown that is no Error",
  "Koa' a client that leaves in the middle of its body",
  "Koa' an error after res.write",
  // These two suppose a connection without TLS.
  "node:https' a WebSocketServer",
  "node:https' a tool gets a good request",
];

const captured = (name, node) => ({
  name: `capture-${name}`,
  ours: ADAPTERS,
  install: ['koa@3.3.0'],
  node,
  env: { CONTRACT: 'captureRequests' },
  tests: ['contract', 'work/capture-requests.test.js'],
  skip: NOT_CAPTURED,
});

const next = (name, version) => ({
  name: `next-${name}`,
  ours: ['core', 'next', 'devtools'],
  install: [`next@${version}`, 'react@19.3.1', 'react-dom@19.3.1'],
  tests: ['compat/next.test.js'],
});

const jest = (name, install, test = 'jest') => ({
  name,
  ours: ADAPTERS,
  install,
  tests: [`compat/${test}.test.js`],
});

const tsJest = (name, install) => ({
  ...jest(
    name,
    ['ts-jest@29.4.15', '@types/express@5.0.6', '@types/node@20.19.43', EXPRESS, FASTIFY, ...install],
    'ts-jest',
  ),
  pinned: ['typescript'],
});

const runtime = (name, version) => ({
  name,
  ours: ADAPTERS,
  install: [`${name}@${version}`, EXPRESS, FASTIFY],
  runtime: `node_modules/.bin/${name}`,
  tests: ['compat/main-job.test.js', 'handlers/lines-lost.test.js'],
});

const oldNode = (name, version) => ({
  name: `node-${name}`,
  ours: ADAPTERS,
  install: [EXPRESS, FASTIFY],
  node: version,
  runtime: 'node/bin/node',
  tests: ['compat/main-job.test.js'],
});

/** Each dependency and peer that a package declares, at the first version in its range. */
function floors(names) {
  const ranges = packages
    .filter(({ name }) => names.includes(name))
    .flatMap(({ manifest }) => Object.entries({ ...manifest.dependencies, ...manifest.peerDependencies }));
  return ranges
    .filter(([name]) => !name.startsWith('@dendrolog/'))
    .map(([name, range]) => `${name}@${/\d+\.\d+\.\d+/.exec(range)[0]}`);
}

/** @type {Target[]} */
export const targets = [
  fastify('4.28', '4.28.0', { plugins: FASTIFY_4_PLUGINS, skip: OLDEST_FASTIFY }),
  fastify('5.0', '5.0.0', { skip: OLDEST_FASTIFY }),
  fastify('5.8', '5.8.5', { skip: OLD_FASTIFY }),
  { ...fastify('5', '5.12.10'), env: GIGABYTE },
  fastify('6', '6.0.0-alpha.4', { node: '22.22.3' }),
  express('4.17', '4.17.0'),
  express('4.18', '4.18.0'),
  { ...express('4', '4.22.3'), env: GIGABYTE },
  express('5.0', '5.0.0', { router: '2.2.0' }),
  { ...express('5', '5.3.0'), env: GIGABYTE },
  captured('20'),
  captured('22', '22.22.3'),
  captured('24', '24.16.0'),
  nest('10', '10.4.0'),
  // The first releases of 11 cannot be installed: their peer ranges still name 10.
  nest('11.0', '11.0.5'),
  nest('11', '11.2.14', { fastifyPlatform: '11.2.8', microservices: '11.2.12' }),
  nest('12', '12.6.3'),
  {
    name: 'nest-graphql',
    ours: [...ADAPTERS, 'nestjs'],
    install: [
      ...nest('12', '12.6.3').install,
      '@apollo/server@5.5.4',
      '@as-integrations/express5@1.1.2',
      '@nestjs/apollo@14.2.2',
      '@nestjs/graphql@14.2.2',
      'graphql@16.15.0',
    ],
    pinned: ['graphql'],
    tests: ['compat/nest-graphql.test.js'],
  },
  next('15', '15.5.31'),
  next('16', '16.5.3'),
  {
    name: 'built-servers',
    ours: ['core'],
    install: [
      '@sveltejs/adapter-node@6.0.6',
      '@sveltejs/kit@3.5.3',
      '@sveltejs/vite-plugin-svelte@7.4.0',
      'nitro@3.0.0',
      'svelte@5.63.0',
      'vite@8.4.5',
    ],
    node: '22.22.3',
    tests: ['compat/built-servers.test.js'],
  },
  // Before and after the logs API moved into @opentelemetry/api.
  otel('0.222', { api: '1.9.1', sdk: '0.222.0', undici: '0.32.0' }),
  otel('0.302', { api: '1.10.0', sdk: '0.302.0', logs: '3.1.2', undici: '0.35.1', node: '22.22.3' }),
  sentry('8', '8.20.0'),
  sentry('11', '11.27.0'),
  { name: 'regexps', ours: [], install: ['recheck@4.5.0'], tests: ['compat/regexps.test.js'] },
  // Jest 26 can load neither Express 5 nor Fastify 5.
  jest('jest-26', ['jest@26.6.3', 'express@4.22.3', FASTIFY]),
  jest('jest-29', ['jest@29.7.0', EXPRESS, FASTIFY]),
  jest('jest-30', ['jest@30.5.2', EXPRESS, FASTIFY]),
  tsJest('ts-jest-29', ['jest@29.7.0', '@types/jest@29.5.14', 'typescript@5.9.3']),
  tsJest('ts-jest-30', ['jest@30.5.2', '@types/jest@30.0.0', 'typescript@6.0.3']),
  {
    name: 'bundlers',
    ours: ['core'],
    install: ['webpack@5.114.2', 'esbuild@0.28.2', 'vite@8.4.5', 'nodemailer@10.6.7'],
    tests: ['compat/bundlers.test.js', 'compat/workspace.test.js'],
  },
  {
    name: 'floors',
    ours: ADAPTERS,
    install: floors(ADAPTERS),
    // A floor must install for those who wait a week before they trust a release.
    flags: ['--min-release-age=7'],
    tests: [
      'compat/main-job.test.js',
      'network/smtp.test.js',
      'network/mail-relays.test.js',
      'config/formats.test.js',
      'config/limits.test.js',
    ],
  },
  // The oldest line of Node that `engines` accepts, and one that cannot require an ES module.
  oldNode('20.19', '20.19.3'),
  oldNode('22.9', '22.9.0'),
  runtime('bun', '1.5.0'),
  runtime('deno', '2.9.6'),
  {
    name: 'calls',
    ours: ADAPTERS,
    install: [
      '@prisma/adapter-pg@7.10.1',
      '@prisma/client@7.10.1',
      'mongoose@9.13.6',
      'pg@8.23.1',
      'prisma@7.10.1',
    ],
    // For `node:sqlite`'s channel.
    node: '26.8.2',
    programs: ['mongodb=8.3.7'],
    // Prisma would check for updates, and download an engine that `generate` does not use.
    flags: [`--before=${AS_OF}`, '--ignore-scripts'],
    env: {
      CHECKPOINT_DISABLE: '1',
      PRISMA_HIDE_UPDATE_MESSAGE: '1',
      PRISMA_SCHEMA_ENGINE_BINARY: '/bin/false',
    },
    tests: ['compat/calls.test.js'],
  },
  {
    name: 'graphql',
    ours: ADAPTERS,
    // Apollo does not accept graphql 17, and Yoga 6 needs Node 22.
    install: [
      EXPRESS,
      '@apollo/server@5.5.4',
      '@as-integrations/express5@1.1.2',
      '@trpc/server@11.25.2',
      'graphql@16.15.0',
      'graphql-yoga@5.24.6',
    ],
    pinned: ['graphql', 'graphql-yoga'],
    tests: ['compat/graphql.test.js'],
  },
  // Too slow for `npm test`: each view of the development page, for cut text and with axe-core.
  {
    name: 'devtools',
    ours: ['core', 'express', 'devtools'],
    install: [EXPRESS],
    tests: ['compat/page-looks.test.js'],
  },
  {
    name: 'recipes',
    ours: ADAPTERS,
    install: [
      EXPRESS,
      FASTIFY,
      '@fastify/aws-lambda@6.4.1',
      '@hono/node-server@2.1.13',
      '@koa/router@15.7.0',
      'better-sqlite3@12.11.1',
      'debug@4.4.3',
      'hono@4.13.28',
      'knex@3.3.0',
      'koa@3.3.0',
      'morgan@1.12.1',
      'pm2@7.0.4',
      'sequelize@6.37.8',
      'serverless-http@4.0.0',
      'sqlite3@6.0.1',
      'typeorm@1.1.4',
    ],
    // The SQLite drivers' prebuilt binaries are not on npm, so they are compiled, and unoptimised to save minutes.
    env: { npm_config_build_from_source: 'true', CFLAGS: '-O0', CXXFLAGS: '-O0', JOBS: 'max' },
    tests: ['compat/recipes.test.js'],
  },
];
