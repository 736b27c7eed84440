import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';

export const ROOT = resolve(import.meta.dirname, '../..');
export const CLI = join(ROOT, 'lib/cli.js');

// Vitest's own variables would reach Astro in a child process, and change the base path that it builds for.
const VITEST_VARIABLES = /^(VITEST.*|TEST|NODE_ENV|BASE_URL|MODE|DEV|PROD|SSR)$/;
// Nor may a test that runs on GitHub write to the job's summary, or call GitHub.
const isInherited = (name) => !VITEST_VARIABLES.test(name) && !name.startsWith('GITHUB_');
const cleanEnv = Object.fromEntries(Object.entries(process.env).filter(([name]) => isInherited(name)));

export function start(command, args, { cwd = ROOT, env = {} } = {}) {
  const child = spawn(command, args, { cwd, env: { ...cleanEnv, ...env }, stdio: ['ignore', 'pipe', 'pipe'] });
  const [out, err] = [[], []];
  child.stdout.on('data', (chunk) => out.push(chunk));
  child.stderr.on('data', (chunk) => err.push(chunk));
  const done = new Promise((finish, fail) => {
    child.on('error', fail).on('close', (status) => {
      const bytes = Buffer.concat(out);
      finish({ status, bytes, stdout: bytes.toString(), stderr: Buffer.concat(err).toString() });
    });
  });
  return { child, done };
}

export const run = (command, args, options) => start(command, args, options).done;

export async function succeed(command, args, options) {
  const result = await run(command, args, options);
  if (result.status !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${result.stdout}${result.stderr}`);
  return result;
}

/** Runs where there are no settings, unless told otherwise: a fork's own must not change what the tests see. */
export const almanak = (args, options) =>
  run(process.execPath, [CLI, ...(Array.isArray(args) ? args : args.split(' '))], {
    cwd: import.meta.dirname,
    ...options,
  });

/** A new folder with these files, and the way to remove it. */
export function makeFolder(files = {}) {
  const path = mkdtempSync(join(tmpdir(), 'almanak-'));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(path, name)), { recursive: true });
    writeFileSync(
      join(path, name),
      typeof content === 'string' || content instanceof Uint8Array ? content : JSON.stringify(content),
    );
  }
  return { path, remove: () => rmSync(path, { recursive: true, force: true }) };
}
