/** Where a site lists its feeds, so that the next deploy can tell what it would take away. */
export const FEED_INDEX_PATH = 'api/feeds.json';

export interface FeedIndex {
  /** The day that the site was built for. */
  readonly today: string;
  readonly horizon: number;
  readonly feeds: readonly IndexedFeed[];
}

export interface IndexedFeed {
  readonly id: string;
  /** Whether it is the owner's calendar, not a built-in one. */
  readonly own: boolean;
  /** The subscription's years. */
  readonly from: number;
  readonly to: number;
  /** The years that have a file. */
  readonly years: readonly number[];
}
