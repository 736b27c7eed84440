import fs from 'node:fs';
import { constants } from 'node:os';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { mistake } from '../../config/mistake.ts';

/** Lists a build's files. It is how we know that a folder holds nothing of anyone else's. */
const MANIFEST = '.almanak-build';
const LITTER = /(^|\/)(\.DS_Store|Thumbs\.db|desktop\.ini)$/;

/** Refuses a folder that holds anything but an earlier build, and gives its real path. */
export function checkOutputFolder(out: string): string {
  const target = fs.existsSync(out) ? fs.realpathSync(out) : resolve(out);
  if (`${fs.realpathSync('.')}${sep}`.startsWith(join(target, sep))) {
    throw mistake(
      `--out "${out}" is the current folder, or holds it. Choose a folder of the site’s own, such as dist.`,
    );
  }
  recover(target);
  if (!fs.existsSync(target)) return target;
  if (!fs.statSync(target).isDirectory()) throw mistake(`--out ${out} is a file. Choose a new or empty folder.`);
  const manifest = join(target, MANIFEST);
  const ours = new Set([MANIFEST, ...(fs.existsSync(manifest) ? fs.readFileSync(manifest, 'utf8').split('\n') : [])]);
  for (const path of pathsIn(target)) {
    if (ours.has(path) || LITTER.test(path)) continue;
    throw mistake(
      `--out ${out} holds ${path}, which is not from an earlier build and would be lost. Move it, or choose a new or empty folder.`,
    );
  }
  return target;
}

/** Has `write` fill a folder beside `target`, and swaps it in only when it is whole. Gives the paths written. */
export async function replaceFolder(
  target: string,
  write: (workFolder: string, siteFolder: string) => Promise<void>,
): Promise<string[]> {
  const work = join(dirname(target), `${workPrefix(target)}${process.pid}`);
  const site = join(work, 'site');
  const stop = (signal: NodeJS.Signals): void => {
    clear(work, target);
    process.exit(128 + constants.signals[signal]);
  };
  fs.mkdirSync(site, { recursive: true });
  process.once('SIGINT', stop).once('SIGTERM', stop);
  try {
    await write(work, site);
    const paths = [...pathsIn(site)].sort();
    fs.writeFileSync(join(site, MANIFEST), paths.join('\n'));
    // Someone may have put a file there while we built.
    if (fs.existsSync(checkOutputFolder(target))) fs.renameSync(target, join(work, 'previous'));
    fs.renameSync(site, target);
    return paths.filter((path) => !path.endsWith('/'));
  } finally {
    clear(work, target);
    process.off('SIGINT', stop).off('SIGTERM', stop);
  }
}

function workPrefix(target: string): string {
  return `.${basename(target)}.building-`;
}

/** Removes a work folder, after putting back the last site if the swap was cut short. */
function clear(work: string, target: string): void {
  const previous = join(work, 'previous');
  if (!fs.existsSync(target) && fs.existsSync(previous)) fs.renameSync(previous, target);
  fs.rmSync(work, { recursive: true, force: true, maxRetries: 3 });
}

/** Clears what builds that were killed have left. */
function recover(target: string): void {
  const parent = dirname(target);
  for (const name of fs.existsSync(parent) ? fs.readdirSync(parent) : []) {
    const pid = name.startsWith(workPrefix(target)) ? Number(name.slice(workPrefix(target).length)) : NaN;
    if (pid > 0 && !isRunning(pid)) clear(join(parent, name), target);
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** Files, and folders with a closing slash. Lazy, so that a large folder of someone else's is refused at once. */
function* pathsIn(root: string, folder = root): Generator<string> {
  for (const item of fs.readdirSync(folder, { withFileTypes: true })) {
    const path = join(folder, item.name);
    yield relative(root, path).replaceAll(sep, '/') + (item.isDirectory() ? '/' : '');
    if (item.isDirectory()) yield* pathsIn(root, path);
  }
}
