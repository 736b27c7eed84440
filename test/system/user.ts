import { readdirSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect } from 'vitest';
import { folder } from '../support/folder.ts';
import { ROOT, succeed } from '../support/run.ts';

export const QUIETLY = ['--no-audit', '--no-fund', '--prefer-offline'];

/** The environment of a user who has these versions of Node and npm, and nothing of the checkout's. */
export async function userWith({ node, npm }) {
  const cwd = folder({ 'package.json': { allowScripts: { node: true } } });
  await succeed('npm', ['install', ...QUIETLY, `node@${node}`, `npm@${npm}`], { cwd });
  const path = process.env.PATH.split(delimiter).filter((each) => !each.includes('node_modules'));
  const ofNpmRun = Object.keys(process.env).filter((name) =>
    /^npm_(package|lifecycle|execpath|config_(local_prefix|user_agent))/.test(name),
  );
  const env = {
    ...Object.fromEntries(ofNpmRun.map((name) => [name, undefined])),
    PATH: [join(cwd, 'node_modules/.bin'), ...path].join(delimiter),
  };
  const { stdout } = await succeed('sh', ['-c', 'node --version; npm --version'], { cwd, env });
  expect(stdout).toMatch(new RegExp(`^v${node}.*\\n${npm}\\.`));
  return env;
}

/** Packs the checkout into an empty folder, and gives the file's path. */
export async function packInto(empty) {
  await succeed('npm', ['pack', '--pack-destination', empty]);
  return join(empty, readdirSync(empty)[0]);
}

/** The arguments of the manual's one `npm <command> …`, with `source` for the package's address. */
export function asInTheManual(command, source) {
  const manual = readFileSync(join(ROOT, 'docs/deploying.md'), 'utf8');
  const [, line] = new RegExp(`^npm (${command} .*?)\\s*(#.*)?$`, 'm').exec(manual);
  return line.split(' ').map((word) => (word.startsWith('git+') ? source : word));
}

export async function commit(cwd) {
  await succeed('git', ['add', '--all'], { cwd });
  const author = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false'];
  await succeed('git', [...author, 'commit', '--quiet', '--message', 'Edit'], { cwd });
}
