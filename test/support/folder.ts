import { onTestFinished } from 'vitest';
import { makeFolder } from './run.ts';

/** A folder that lasts for one test. */
export function folder(files) {
  const { path, remove } = makeFolder(files);
  onTestFinished(remove);
  return path;
}
