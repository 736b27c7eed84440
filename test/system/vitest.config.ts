import { defineConfig } from 'vitest/config';

// These install packages or need Debian's calendar clients, so `npm test` leaves them out.
export default defineConfig({
  test: {
    expect: { poll: { timeout: 20_000 } },
    include: ['test/system/*.test.ts'],
    testTimeout: 600_000,
    hookTimeout: 600_000,
    fileParallelism: false,
  },
});
