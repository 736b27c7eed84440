import { chmodSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { explained } from '../config/mistake.ts';

/** Writes beside the file and renames, so that it is either as it was or whole. */
export function writeWhole(path: string, bytes: Uint8Array): void {
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    // A pipe or a device has no halves, and must not be replaced.
    if (existing && !existing.isFile()) writeFileSync(path, bytes);
    else replace(existing ? realpathSync(path) : path, bytes, existing?.mode);
  } catch (error) {
    throw explained(error, `write ${path}`);
  }
}

function replace(path: string, bytes: Uint8Array, mode: number | undefined): void {
  const draft = join(dirname(path), `.${basename(path)}.${process.pid}`);
  try {
    writeFileSync(draft, bytes, { flush: true });
    if (mode !== undefined) chmodSync(draft, mode);
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}
