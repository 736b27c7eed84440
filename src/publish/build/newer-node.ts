import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { mistake } from '../../config/mistake.ts';
import { PACKAGE_ROOT } from '../package-root.ts';
import { onInterruption } from './interruption.ts';

/** Astro needs Node 22.23.4; everything else runs on Node 20. */
export function canRunAstro(): boolean {
  return process.versions.node.localeCompare('22.23.4', 'en', { numeric: true }) >= 0;
}

/** Runs this same command on a Node 24 that npm fetches. The user's arguments never pass through a shell. */
export async function rerunOnNewerNode(): Promise<void> {
  console.error(`The site needs a newer Node than ${process.versions.node}, so it is built with Node 24 from npm.`);
  const node = fetchNode(skippedBinaries(PACKAGE_ROOT));
  // It lies in node_modules/<its package>/bin, so this lets it find the packages that came with it.
  const env = { ...process.env, NODE_PATH: resolve(node, '../../..') };
  const child = spawn(node, [...process.execArgv, ...process.argv.slice(1)], { stdio: 'inherit', env });
  // Windows' console tells the child itself, and `kill` there would end it before it had cleaned up.
  onInterruption((signal) => process.platform === 'win32' || child.kill(signal));
  const [code] = (await once(child, 'exit')) as [number | null];
  process.exitCode = code ?? 1;
}

/** Has npm put Node 24 in its cache, with `companions` beside it, and gives the program's path. */
function fetchNode(companions: readonly string[]): string {
  const packages = [`${nodePackage()}@24`, ...companions].map((each) => `--package=${each}`).join(' ');
  const found = spawnSync(`npm exec --yes ${packages} -- node -p process.execPath`, {
    shell: true,
    encoding: 'utf8',
  });
  const node = found.stdout.trim().split('\n').at(-1);
  if (found.status === 0 && node && node !== process.execPath) return node;
  const advice = 'npm could not fetch Node 24. Check the connection, or install Node 22.23.4 or later.';
  throw mistake(`${advice}\n${found.stderr}`.trim());
}

/** The binary's own package. The package `node` fetches it in an install script, which npm may not allow. */
function nodePackage(): string {
  const platform = `${process.platform.replace('win32', 'win')}-${process.arch}`;
  return platform === 'darwin-arm64' ? `node-bin-${platform}` : `node-${platform}`;
}

interface Manifest {
  readonly dependencies?: Record<string, string>;
  readonly optionalDependencies?: Record<string, string>;
}

/**
 * This platform's native packages that the package in `root` needs and lacks, as `name@version`. They are optional
 * dependencies, which npm leaves out in silence on a Node older than they ask for: Astro's, before 20.19.
 */
export function skippedBinaries(root: string): string[] {
  const platform = new RegExp(`${process.platform}-${process.arch}(-gnu|-msvc)?$`);
  const skipped = new Set<string>();
  const folders = new Set([root]);
  for (const folder of folders) {
    const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest;
    for (const [name, version] of Object.entries({ ...manifest.dependencies, ...manifest.optionalDependencies })) {
      const found = folderOf(name, folder);
      if (found) folders.add(found);
      else if (platform.test(name) && /^[\d.]+$/.test(version)) skipped.add(`${name}@${version}`);
    }
  }
  return [...skipped];
}

function folderOf(name: string, importer: string): string | undefined {
  const candidates = createRequire(join(importer, 'package.json')).resolve.paths(name) ?? [];
  const found = candidates.map((modules) => join(modules, name)).find((each) => existsSync(join(each, 'package.json')));
  return found && realpathSync(found);
}
