// Builds lib/: a bundle for the library and one for the command, which start far sooner than a hundred modules.
import { execFileSync } from 'node:child_process';
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build } from 'rolldown';

// Every command loads these, and zod alone is eighty files.
const INLINED = ['commander', 'jsonc-parser', 'papaparse', 'zod'];
const isPackage = (id: string): boolean => /^[@a-z]/.test(id);

rmSync('lib', { recursive: true, force: true });

await build({
  input: {
    index: 'src/core/index.ts',
    sky: 'src/core/sky/index.ts',
    feeds: 'src/feeds/index.ts',
    own: 'src/own/index.ts',
  },
  external: isPackage,
  platform: 'neutral',
  preserveEntrySignatures: 'strict',
  output: { dir: 'lib', chunkFileNames: 'shared/[name]-[hash].js' },
});

await build({
  input: { cli: 'src/cli/main.ts' },
  external: (id) => isPackage(id) && !INLINED.some((name) => id.startsWith(name)),
  platform: 'node',
  resolve: { mainFields: ['module', 'main'] },
  output: { dir: 'lib', chunkFileNames: 'cli/[name]-[hash].js', minify: true },
});
chmodSync('lib/cli.js', 0o755);

const licences = INLINED.map((name) => {
  const file = readdirSync(`node_modules/${name}`).find((each) => each.startsWith('LICENSE'));
  return `${name}\n\n${readFileSync(`node_modules/${name}/${file}`, 'utf8')}`;
});
writeFileSync('lib/cli/LICENSES.txt', licences.join('\n\n'));

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
execFileSync(process.execPath, [tsc, '--project', 'tsconfig.lib.json'], { stdio: 'inherit' });
