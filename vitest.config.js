import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { countReporter } from './test/support/count-reporter.js';

// A unit test beside its source runs against that source. The rest run against the build.
const ALL = ['test/**/*.test.js', 'packages/*/src/**/*.test.ts'];
/** What `npm test` leaves to `npm run test:slow`, to stay near four minutes. */
const SLOW = [
  'api/examples',
  'contract/bodies-unchanged',
  'devtools/{bounds,page,page-exchange,page-state}',
  'examples/examples',
  'formatters/limits',
  'handlers/{fault-injection,faults-bench,file-faults,lines-lost}',
  'integrations/{sentry,sentry-events}',
  'network/{alerts-process-end,process-end,smtp}',
  'render/leaks',
  'tools/{app,pretty-story,runner-recipes}',
].map((name) => `test/${name}.test.js`);

// With neither mode, as in `npx vitest run test/handlers`, any test can be chosen.
export default defineConfig(({ mode }) => ({
  test: {
    include: mode === 'slow' ? SLOW : ALL,
    exclude: [
      '**/node_modules/**',
      '**/fixtures/**',
      'test/install/**',
      'test/compat/**',
      ...(mode === 'quick' ? SLOW : []),
    ],
    reporters: ['default', countReporter],
    setupFiles: ['test/support/setup.js'],
    // Generous, because many tests start child processes and none asserts a time.
    testTimeout: 60_000,
    hookTimeout: 60_000,
    // Many tests wait for child processes, so even two cores keep two workers busy.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    unstubEnvs: true,
    restoreMocks: true,
    // Load the built packages as users do, not through Vite's transform.
    server: { deps: { external: [/packages\/[^/]+\/(?:build|dist)\//] } },
  },
}));
