import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { FEED_INDEX_PATH, type FeedIndex } from '../../feeds/feed-index.ts';
import { filesOf } from '../built-site.ts';

/** Adds `build` to a finished site's feed index: a digest of every path and byte, by which a deploy is recognised. */
export function addDigest(folder: string): void {
  const digest = createHash('sha256');
  for (const path of filesOf(folder).sort()) {
    const bytes = readFileSync(join(folder, path));
    digest.update(`${path}\0${bytes.length}\0`).update(bytes);
  }
  const file = join(folder, FEED_INDEX_PATH);
  const index = JSON.parse(readFileSync(file, 'utf8')) as FeedIndex;
  writeFileSync(file, JSON.stringify({ build: digest.digest('hex').slice(0, 16), ...index } satisfies FeedIndex));
}
