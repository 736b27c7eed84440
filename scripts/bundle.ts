// Builds lib/: one bundle for each entry point, which starts far sooner than a hundred modules, and the types.
import { build } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { chmodSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';

rmSync('lib', { recursive: true, force: true });

const common = {
  bundle: true,
  splitting: true,
  format: 'esm',
  packages: 'external',
  target: 'node20',
  outdir: 'lib',
} as const;
const library = { index: 'src/core/index.ts', sky: 'src/core/sky/index.ts', feeds: 'src/feeds/index.ts' };
await build({ ...common, entryPoints: library, platform: 'neutral', chunkNames: 'shared/[hash]' });
await build({ ...common, entryPoints: { cli: 'src/cli/main.ts' }, platform: 'node', chunkNames: 'cli/[name]-[hash]' });
chmodSync('lib/cli.js', 0o755);

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
execFileSync(process.execPath, [tsc, '--project', 'tsconfig.lib.json'], { stdio: 'inherit' });
