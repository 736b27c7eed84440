import { mistake } from '../../config/mistake.ts';
import { LANGUAGES } from '../../core/text.ts';
import { subscriptionPath } from '../../feeds/addresses.ts';
import { FEED_INDEX_PATH, type FeedIndex } from '../../feeds/feed-index.ts';
import { addressIn, readIndex, SITEMAP_INDEX_PATH } from '../built-site.ts';
import { readFeed, type ReadEvent } from '../read-feed.ts';
import type { SiteReader } from './site-reader.ts';

/** What one build of a site offers its subscribers. */
export interface Edition extends FeedIndex {
  /** The address that it was built for, if it was given one. */
  readonly address: string | undefined;
  /** The address that its host sends visitors on to, if it does. */
  readonly forwardedTo: string | undefined;
  /** Each subscription's events, by its path. */
  readonly events: ReadonlyMap<string, readonly ReadEvent[]>;
}

/** Gives nothing where there is no site, and refuses one that is there but cannot be read whole. */
export async function readEdition(read: SiteReader): Promise<Edition | undefined> {
  const file = await read(FEED_INDEX_PATH);
  if (!file) {
    if (!(await read(subscriptionPath('da', 'dk')))) return undefined;
    throw mistake(`The site has feeds but no ${FEED_INDEX_PATH}, so they cannot be compared.`);
  }
  const index = readIndex(file.text);
  const events = new Map<string, ReadEvent[]>();
  for (const path of index.feeds.flatMap(({ id }) => LANGUAGES.map((language) => subscriptionPath(language, id))))
    events.set(path, await eventsAt(path, read));
  return {
    ...index,
    events,
    address: addressIn((await read(SITEMAP_INDEX_PATH))?.text ?? ''),
    forwardedTo: file.forwardedTo?.slice(0, -FEED_INDEX_PATH.length),
  };
}

async function eventsAt(path: string, read: SiteReader): Promise<ReadEvent[]> {
  const file = await read(path);
  if (!file) throw mistake(`The site lists ${path}, but does not have it.`);
  try {
    return readFeed(file.text);
  } catch {
    throw mistake(`${path} is not an iCalendar file.`);
  }
}
