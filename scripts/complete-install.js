// On a Node before 20.19, npm leaves out the native parts of the bundler and of Astro. A script runs on the Node 24
// that was just installed, and so can have npm add them.
import { spawnSync } from 'node:child_process';

await import('rolldown').catch(() => {
  const install = ['install', '--include=dev', '--no-save', '--ignore-scripts', '--no-audit', '--no-fund'];
  process.exitCode =
    spawnSync(process.execPath, [process.env.npm_execpath, ...install], { stdio: 'inherit' }).status ?? 1;
});
