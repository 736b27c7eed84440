import { LANGUAGES } from '../../core/text.ts';
import { subscriptionPath } from '../../feeds/addresses.ts';
import type { IndexedFeed } from '../../feeds/feed-index.ts';
import { subscriptionAddressesOf, yearlyAddressesOf } from '../built-site.ts';
import type { ReadEvent } from '../read-feed.ts';
import type { Edition } from './edition.ts';

export interface Change {
  readonly feed: string;
  readonly kind: 'added' | 'changed' | 'changed, but not its stamp' | 'removed' | 'aged out' | 'address gone';
  readonly what: string;
  /** Whether subscribers would lose something that they count on. */
  readonly isLoss: boolean;
}

/** What it would change to publish `next`, whose files are `paths`, in place of `published`. */
export function changesBetween(published: Edition, next: Edition, paths: ReadonlySet<string>): Change[] {
  const ids = new Set([...published.feeds, ...next.feeds].map(({ id }) => id));
  return [...ids].flatMap((id) => {
    const [old, fresh] = [published, next].map(({ feeds }) => feeds.find((feed) => feed.id === id));
    // An owner may edit their own days as they like.
    const rules = { today: next.today, firstDay: `${fresh?.from ?? 0}-01-01`, isGuarded: !old?.own };
    return [
      ...(old ? vanishedAddresses(old, paths) : []),
      ...LANGUAGES.map((language) => subscriptionPath(language, id)).flatMap((feed) => [
        ...eventChanges(published.events.get(feed) ?? [], next.events.get(feed) ?? [], { feed, ...rules }),
      ]),
    ];
  });
}

/** A year's file goes with its last day, so in an own calendar that is a mere edit. */
function vanishedAddresses(feed: IndexedFeed, paths: ReadonlySet<string>): Change[] {
  const gone = (addresses: string[], isLoss: boolean): Change[] =>
    addresses.filter((path) => !paths.has(path)).map((what) => ({ feed: feed.id, kind: 'address gone', what, isLoss }));
  return [...gone(subscriptionAddressesOf(feed), true), ...gone(yearlyAddressesOf(feed), !feed.own)];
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
    const isCountedOn = isGuarded && old.end > today;
    if (!fresh) {
      yield change(old.end <= firstDay && old.end <= today ? 'aged out' : 'removed', old, isCountedOn);
    } else if (differ(old, fresh)) {
      const kind = fresh.stamp > old.stamp ? 'changed' : 'changed, but not its stamp';
      yield change(kind, fresh, isCountedOn && fresh.end < old.end);
    }
  }
  for (const fresh of remaining.values()) yield change('added', fresh);
}

/** A new stamp alone is no change: a calendar without `revised` gets one at every build. */
function differ(old: ReadEvent, fresh: ReadEvent): boolean {
  return (['start', 'end', 'summary', 'description'] as const).some((part) => old[part] !== fresh[part]);
}
