// Builds lib/: a bundle for the library and one for the command, which start far sooner than a hundred modules.
import { execFileSync } from 'node:child_process';
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { isAbsolute } from 'node:path';
import { build } from 'rolldown';

// It ships an ES module that is not marked as one, which Node cannot import before 20.19. Its licence is a comment
// in its code, and stays there.
const MISLABELLED = ['astronomy-engine'];
// Most commands load these, and zod alone is eighty files.
const SLOW_TO_LOAD = ['commander', 'jsonc-parser', 'papaparse', 'zod'];

const packagesBut =
  (inlined: readonly string[]) =>
  (id: string): boolean =>
    !id.startsWith('.') && !isAbsolute(id) && !inlined.some((name) => `${id}/`.startsWith(`${name}/`));

rmSync('lib', { recursive: true, force: true });

await build({
  input: {
    index: './src/core/index.ts',
    sky: './src/core/sky/index.ts',
    feeds: './src/feeds/index.ts',
    own: './src/own/index.ts',
  },
  external: packagesBut(MISLABELLED),
  platform: 'neutral',
  preserveEntrySignatures: 'strict',
  output: { dir: 'lib', chunkFileNames: 'shared/[name]-[hash].js' },
});

await build({
  input: { cli: './src/cli/main.ts' },
  external: packagesBut([...MISLABELLED, ...SLOW_TO_LOAD]),
  platform: 'node',
  resolve: { mainFields: ['module', 'main'] },
  output: { dir: 'lib', chunkFileNames: 'cli/[name]-[hash].js', minify: true },
});
chmodSync('lib/cli.js', 0o755);

const licences = SLOW_TO_LOAD.map((name) => {
  const file = readdirSync(`node_modules/${name}`).find((each) => each.startsWith('LICENSE'));
  return `${name}\n\n${readFileSync(`node_modules/${name}/${file}`, 'utf8')}`;
});
writeFileSync('lib/cli/LICENSES.txt', licences.join('\n\n'));

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
execFileSync(process.execPath, [tsc, '--project', 'tsconfig.lib.json'], { stdio: 'inherit' });
