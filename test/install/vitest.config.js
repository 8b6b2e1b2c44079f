import { defineConfig } from 'vitest/config';

// Apart from `npm test`, because these install from the registry and take minutes.
export default defineConfig({
  test: {
    include: ['test/install/*.test.js'],
    globalSetup: 'test/install/global-setup.js',
    maxWorkers: 3,
    testTimeout: 900_000,
    hookTimeout: 900_000,
  },
});
