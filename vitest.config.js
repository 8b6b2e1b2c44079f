import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { countReporter } from './test/support/count-reporter.js';

export default defineConfig({
  test: {
    // A unit test beside its source runs against that source. The rest run against the build.
    include: ['test/**/*.test.js', 'packages/*/src/**/*.test.ts'],
    exclude: ['**/node_modules/**', '**/fixtures/**', 'test/install/**', 'test/compat/**'],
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
});
