import { join } from 'node:path';
import { expect, test } from 'vitest';
import { bundledSizes } from '../../bench/bundled-size.js';
import { folder } from '../support/folder.ts';
import { ROOT } from '../support/run.ts';

const FROM = JSON.stringify(join(ROOT, 'lib/index.js'));

// Gzip alone takes 20 bytes. Above that, a module does something as it loads which no bundler may drop.
test.each([
  ['nothing', `import ${FROM};`, 25],
  ['Easter', `export { westernEaster, orthodoxEaster, formatDay } from ${FROM};`, 2000],
  ['bankDays', `export { bankDays, formatDay } from ${FROM};`, 12_000],
])('a program that imports %s pays for no more', async (_what, program, most) => {
  const { rolldown, esbuild } = await bundledSizes(join(folder({ 'program.js': program }), 'program.js'));
  expect(rolldown).toBeLessThan(most);
  expect(esbuild).toBeLessThan(most);
});
