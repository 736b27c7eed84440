import * as z from 'zod/mini';
import { mistake } from '../config/mistake.ts';
import { FEED_INDEX_PATH, type FeedIndex } from '../feeds/feed-index.ts';

const feed = z.object({ id: z.string(), own: z.boolean(), from: z.int(), to: z.int(), years: z.array(z.int()) });
const index = z.object({ today: z.string(), horizon: z.int(), feeds: z.array(feed) });

/** Reads a site's list of feeds, and refuses what is none, such as a parking page. */
export function readIndex(text: string): FeedIndex {
  try {
    return index.parse(JSON.parse(text));
  } catch {
    throw mistake(`${FEED_INDEX_PATH} is not JSON that lists feeds. Is this an Almanak site?`);
  }
}
