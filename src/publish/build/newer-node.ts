import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { mistake } from '../../config/mistake.ts';
import { PACKAGE_ROOT } from '../package-root.ts';
import { onInterruption } from './interruption.ts';
import { skippedBinaries } from './skipped-binaries.ts';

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

/** The package `node` fetches this one in an install script, which each npm allows in its own way, or not at all. */
function nodePackage(): string {
  const platform = `${process.platform.replace('win32', 'win')}-${process.arch}`;
  return platform === 'darwin-arm64' ? `node-bin-${platform}` : `node-${platform}`;
}
