import { hash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { filesOf } from '../../src/publish/built-site.ts';

export const digestsOf = (folder) =>
  Object.fromEntries(filesOf(folder).map((path) => [path, hash('sha1', readFileSync(join(folder, path)))]));
