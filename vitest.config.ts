import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

const ON_THE_SOURCE = ['test/{core,own,feeds,print,config,views}/**/*.test.ts'];
const ON_THE_BUNDLE = ['test/{cli,library,promises,publish}/**/*.test.ts', 'test/docs.test.ts'];

/** Each group prepares only what it looks at, so that one test file runs in seconds. */
const group = (name, include, exclude, globalSetup) => ({
  extends: true,
  test: { name, include, exclude: ['test/system/**', ...exclude], globalSetup },
});

export default defineConfig({
  resolve: { alias: { 'virtual:almanak/input': `${import.meta.dirname}/test/support/site-input.ts` } },
  test: {
    projects: [
      group('source', ON_THE_SOURCE, [], []),
      group('command', ON_THE_BUNDLE, [], ['test/support/bundle.ts']),
      group(
        'site',
        ['test/**/*.test.ts'],
        [...ON_THE_SOURCE, ...ON_THE_BUNDLE],
        ['test/support/bundle.ts', 'test/support/setup.ts'],
      ),
    ],
    maxWorkers: Math.max(2, availableParallelism() - 1),
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
