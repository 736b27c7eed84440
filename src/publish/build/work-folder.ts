// A build is written in a work folder and swapped in. The names in that folder tell how far a swap had come, so one
// that is cut short at any step can be undone or finished.
import fs from 'node:fs';
import { basename, dirname, join } from 'node:path';

/** The new site. */
const SITE = 'site';
/** The old site's folder, moved whole. */
const PREVIOUS = 'previous';
/** The old site's contents while they are moved out of a folder that must stay, and once they all are. */
const LEAVING = 'leaving';
const LEFT = 'left';

/** The errors for moving a mount point or, on Windows, a folder that is in use. */
const IMMOVABLE = ['EBUSY', 'EPERM'];

export const siteIn = (work: string): string => join(work, SITE);

/** Makes it beside `target`. It stays inside if files cannot be moved between the two, as on a Docker volume. */
export function makeWorkFolder(target: string): string {
  const name = `${prefixOf(target)}${process.pid}`;
  const [beside, inside] = [join(dirname(target), name), join(target, name)];
  const first = fs.existsSync(target) ? inside : beside;
  fs.mkdirSync(siteIn(first), { recursive: true });
  try {
    fs.renameSync(first, beside);
    return beside;
  } catch {
    return inside;
  }
}

/** Puts the new site in `target`'s place: in one move where the folder can be moved, and else by its contents. */
export function swapIn(work: string, target: string): void {
  if (dirname(work) !== target && moveAside(target, join(work, PREVIOUS))) return fs.renameSync(siteIn(work), target);
  fs.mkdirSync(join(work, LEAVING));
  moveAll(contentsOf(target), target, join(work, LEAVING));
  fs.renameSync(join(work, LEAVING), join(work, LEFT));
  moveAll(namesIn(siteIn(work)), siteIn(work), target);
}

/** Removes a work folder, after seeing to it that `target` holds one whole site, the old or the new. */
export function clear(work: string, target: string): void {
  const [previous, leaving, left] = [join(work, PREVIOUS), join(work, LEAVING), join(work, LEFT)];
  if (fs.existsSync(previous) && !fs.existsSync(target)) fs.renameSync(previous, target);
  moveAll(namesIn(leaving), leaving, target);
  if (fs.existsSync(left)) moveAll(namesIn(siteIn(work)), siteIn(work), target);
  fs.rmSync(work, { recursive: true, force: true, maxRetries: 3 });
}

/** Clears what builds that were killed have left. */
export function clearAbandoned(target: string): void {
  for (const folder of [dirname(target), target]) {
    for (const name of namesIn(folder)) {
      const pid = builderOf(name, target);
      if (pid && !isAnotherProcess(pid)) clear(join(folder, name), target);
    }
  }
}

/** The names in `target` that a build would replace: not a work folder's, nor that of a volume's own lost+found. */
export function contentsOf(target: string): string[] {
  const isVolume = fs.statSync(target).dev !== fs.statSync(dirname(target)).dev;
  return namesIn(target).filter((name) => !builderOf(name, target) && !(isVolume && name === 'lost+found'));
}

function prefixOf(target: string): string {
  return `.${basename(target)}.building-`;
}

/** The id of the process that a work folder belongs to. Any other name has none. */
function builderOf(name: string, target: string): number | undefined {
  const ending = name.startsWith(prefixOf(target)) ? name.slice(prefixOf(target).length) : '';
  return /^\d+$/.test(ending) ? Number(ending) : undefined;
}

function isAnotherProcess(pid: number): boolean {
  // A container gives out the same ids at every start.
  if (pid === process.pid) return false;
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** Whether `target` is now out of the way. */
function moveAside(target: string, to: string): boolean {
  try {
    if (fs.existsSync(target)) fs.renameSync(target, to);
    return true;
  } catch (error) {
    if (IMMOVABLE.includes((error as NodeJS.ErrnoException).code ?? '')) return false;
    throw error;
  }
}

function moveAll(names: readonly string[], from: string, to: string): void {
  for (const name of names) fs.renameSync(join(from, name), join(to, name));
}

function namesIn(folder: string): string[] {
  return fs.existsSync(folder) && fs.statSync(folder).isDirectory() ? fs.readdirSync(folder) : [];
}
