import { defineConfig } from 'vitest/config';

// run.js copies this folder into each target's install, and starts vitest there.
export default defineConfig({
  test: {
    include: ['test/**/*.test.{js,ts}'],
    exclude: ['**/node_modules/**', '**/fixtures/**'],
    reporters: ['dot', 'json'],
    setupFiles: ['test/support/setup.js'],
    testTimeout: 180_000,
    hookTimeout: 180_000,
    unstubEnvs: true,
    restoreMocks: true,
    server: { deps: { external: [/packages\/[^/]+\/(?:build|dist)\//] } },
  },
});
