import { mistake } from '../../config/mistake.ts';
import { Refusal } from '../../core/refusal.ts';
import { builtFiles } from '../built-site.ts';
import { isWebAddress } from '../web.ts';
import { changesBetween, type Change } from './changes.ts';
import { readEdition, type Edition } from './edition.ts';
import { siteReader } from './site-reader.ts';

export interface Comparison {
  readonly mayPublish: boolean;
  readonly verdict: string;
  readonly warnings: readonly string[];
  readonly changes: readonly Change[];
}

export interface CompareOptions {
  readonly allowLoss?: boolean;
  /** The milliseconds before the first retry. */
  readonly pause: number;
}

/** What a comparison found. `objections` are the reasons to stop, each a sentence. */
interface Findings {
  readonly objections: readonly string[];
  readonly changes: readonly Change[];
}

const NOTHING_PUBLISHED = 'Nothing is published yet, so nothing can be lost.';
const ALLOWED = 'The deploy goes on, as was allowed.';
const HOW_TO_ALLOW = 'To publish all the same, run Deploy by hand and tick its box, or pass --allow-loss.';
const STALE_STAMP =
  'Some days changed, but their stamp did not, so a subscriber’s calendar may keep them as they were. ' +
  'Set the calendar’s "revised" to today. Without "revised", the next day’s deploy mends it.';

/** Judges whether the site in `folder` may replace the one at `site`, a web address or a folder. */
export async function compareSites(site: string, folder: string, options: CompareOptions): Promise<Comparison> {
  const paths = builtFiles(folder);
  const next = await readEdition(siteReader(folder, 0));
  if (!next) throw mistake(`${folder} has no feeds. Build it first.`);

  const published = await readEdition(siteReader(site, options.pause)).catch((error: unknown) => {
    if (error instanceof Refusal) return error;
    throw error;
  });
  const { objections, changes } =
    published instanceof Refusal ? unread(published) : findings(site, published, next, paths);
  const warnings = changes.some(({ kind }) => kind === 'changed, but not its stamp') ? [STALE_STAMP] : [];
  const allIsWell = published ? `${changes.length} changes, and no loss.` : NOTHING_PUBLISHED;
  if (objections.length === 0) return { mayPublish: true, verdict: allIsWell, warnings, changes };
  const mayPublish = options.allowLoss ?? false;
  return { mayPublish, verdict: [...objections, mayPublish ? ALLOWED : HOW_TO_ALLOW].join(' '), warnings, changes };
}

function unread({ message }: Refusal): Findings {
  return { objections: [`The published site cannot be read, so a loss would go unseen. ${message}`], changes: [] };
}

function findings(site: string, published: Edition | undefined, next: Edition, paths: ReadonlySet<string>): Findings {
  const changes = published ? changesBetween(published, next, paths) : [];
  const losses = changes.filter(({ isLoss }) => isLoss).length;
  const gone = published?.feeds.filter(({ id }) => !next.feeds.some((feed) => feed.id === id)) ?? [];
  const objections = [
    ...moveOf(site, published, next),
    ...(losses > 0 ? [`${losses} addresses or coming events would vanish.`] : []),
    ...gone.map(({ id }) => `The calendar "${id}" is gone, which strands its subscribers.`),
  ];
  return { objections, changes };
}

/** An old address that forwards to the new, as GitHub's does to a custom domain, strands no one. */
function moveOf(site: string, published: Edition | undefined, { address: to }: Edition): string[] {
  const from = published?.address ?? (isWebAddress(site) ? site : undefined);
  if (!from || !to || [from, published?.forwardedTo].some((each) => each && isSameAddress(each, to))) return [];
  return [`The site would move from ${from} to ${to}, so every address would change. Was the repository renamed?`];
}

/** A host that turns on HTTPS forwards to it, so the scheme doesn't count. */
function isSameAddress(one: string, other: string): boolean {
  const place = (address: string): string => {
    const { host, pathname } = new URL(address);
    return host + pathname.replace(/\/*$/, '/');
  };
  return place(one) === place(other);
}
