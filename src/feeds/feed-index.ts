/** Where a site lists its feeds, so that the next deploy can tell what it would take away. */
export const FEED_INDEX_PATH = 'api/feeds.json';

export interface FeedIndex {
  /** The day that the site was built for. */
  readonly today: string;
  readonly horizon: number;
  readonly feeds: readonly IndexedFeed[];
  /** The subscriptions that mix built-in calendars, with ids such as `mix/holidays-flags`. They come only as ICS. */
  readonly mixes?: readonly IndexedSubscription[] | undefined;
  /** A digest of all else that the site holds. It is added when all that is written. */
  readonly build?: string | undefined;
}

export interface IndexedSubscription {
  readonly id: string;
  /** The subscription's years. */
  readonly from: number;
  readonly to: number;
}

export interface IndexedFeed extends IndexedSubscription {
  /** Whether it is the owner's calendar, not a built-in one. */
  readonly own: boolean;
  /** The years that have a file. */
  readonly years: readonly number[];
}
