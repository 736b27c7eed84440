import { LANGUAGES } from '../src/core/text.ts';
import { subscriptionPath } from '../src/feeds/addresses.ts';
import { FEED_INDEX_PATH, type FeedIndex, type IndexedFeed } from '../src/feeds/feed-index.ts';
import { addressesOf } from './built-site.ts';
import type { SiteReader } from './published.ts';
import { readFeed, type ReadEvent } from './read-feed.ts';

export interface Change {
  readonly feed: string;
  readonly kind: 'added' | 'changed' | 'removed' | 'aged out' | 'address gone';
  readonly what: string;
  /** Whether subscribers would lose something that they count on. */
  readonly isLoss: boolean;
}

/** What publishing `next` would change. It is nothing at all, not an empty list, when nothing is published yet. */
export async function changesBetween(published: SiteReader, next: SiteReader): Promise<Change[] | undefined> {
  const [before, after] = [await indexOf(published), await indexOf(next)];
  if (!after) throw new Error(`The new site has no ${FEED_INDEX_PATH}. Build it first.`);
  if (!before) return undefined;

  const changes: Change[][] = [];
  for (const id of new Set([...before.feeds, ...after.feeds].map((feed) => feed.id))) {
    const [old, fresh] = [before, after].map(({ feeds }) => feeds.find((feed) => feed.id === id));
    if (old) changes.push(await vanishedAddresses(old, next));
    for (const path of LANGUAGES.map((language) => subscriptionPath(language, id))) {
      const oldText = old && (await published(path));
      if (old && oldText === undefined) throw new Error(`The published site lists ${path}, but does not have it.`);
      const events = [oldText, await next(path)].map((text) => (text === undefined ? [] : readFeed(text)));
      const context = { feed: path, today: after.today, firstDay: `${fresh?.from ?? 0}-01-01`, isGuarded: !old?.own };
      changes.push([...eventChanges(events[0] ?? [], events[1] ?? [], context)]);
    }
  }
  return changes.flat();
}

async function indexOf(site: SiteReader): Promise<FeedIndex | undefined> {
  const text = await site(FEED_INDEX_PATH);
  if (text?.startsWith('{')) return JSON.parse(text) as FeedIndex;
  if (text !== undefined) throw new Error(`${FEED_INDEX_PATH} is not JSON. Is the address that of an Almanak site?`);
  if ((await site(subscriptionPath('da', 'dk'))) === undefined) return undefined;
  throw new Error(`A site has feeds but no ${FEED_INDEX_PATH}, so they cannot be compared.`);
}

async function vanishedAddresses(old: IndexedFeed, next: SiteReader): Promise<Change[]> {
  const changes: Change[] = [];
  for (const path of addressesOf(old)) {
    if ((await next(path)) === undefined)
      changes.push({ feed: old.id, kind: 'address gone', what: path, isLoss: !old.own });
  }
  return changes;
}

function* eventChanges(
  before: readonly ReadEvent[],
  after: readonly ReadEvent[],
  { feed, today, firstDay, isGuarded }: { feed: string; today: string; firstDay: string; isGuarded: boolean },
): Generator<Change> {
  const change = (kind: Change['kind'], { start, summary }: ReadEvent, isLoss = false): Change => ({
    feed,
    kind,
    what: `${start} ${summary}`,
    isLoss,
  });
  const remaining = new Map(after.map((event) => [event.uid, event]));
  for (const old of before) {
    const fresh = remaining.get(old.uid);
    remaining.delete(old.uid);
    if (fresh && JSON.stringify(fresh) !== JSON.stringify(old))
      yield change('changed', fresh, isGuarded && old.end > today && fresh.end < old.end);
    else if (!fresh && old.end > today) yield change('removed', old, isGuarded);
    else if (!fresh) yield change(old.end <= firstDay ? 'aged out' : 'removed', old);
  }
  for (const fresh of remaining.values()) yield change('added', fresh);
}
