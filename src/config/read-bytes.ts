import { readFileSync, statSync } from 'node:fs';
import { at } from '../core/refusal.ts';
import { checkFileSize } from '../own/limits.ts';
import { explained, mistake } from './mistake.ts';

/** Refuses a file that is too large before reading it. */
export function readBytes(path: string, label: string): Uint8Array {
  try {
    const stats = statSync(path);
    if (!stats.isFile()) throw mistake(`${label} is not a file. Name the file itself.`);
    at(label, () => checkFileSize(stats.size));
    return readFileSync(path);
  } catch (error) {
    throw explained(error, `read ${label}`);
  }
}
