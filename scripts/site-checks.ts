import { parse } from 'node-html-parser';
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { LANGUAGES } from '../src/core/text.ts';
import { subscriptionPath } from '../src/feeds/addresses.ts';
import type { CalendarSummary } from '../src/feeds/api.ts';
import { FEED_INDEX_PATH, type FeedIndex } from '../src/feeds/feed-index.ts';
import { addressesOf, baseOf, filesOf } from './built-site.ts';
import { feedProblems } from './feed-rules.ts';
import { readFeed } from './read-feed.ts';

const GITHUB_PAGES_BYTES = 1e9;

/** Everything that should keep a built site from being published. */
export function siteProblems(folder: string): string[] {
  const files = new Set(filesOf(folder));
  const bytes = [...files].reduce((sum, path) => sum + statSync(join(folder, path)).size, 0);
  if (bytes > GITHUB_PAGES_BYTES)
    return [`The site is ${Math.round(bytes / 1e6)} MB, and GitHub Pages takes 1 GB. Narrow "years" in the settings.`];

  const broken = [...files]
    .filter((path) => path.endsWith('.ics'))
    .flatMap((path) => feedProblems(readFileSync(join(folder, path))).map((problem) => `${path}: ${problem}`));
  return [...broken, ...(broken.length > 0 ? [] : subscriptionProblems(folder, files)), ...linkProblems(folder, files)];
}

function* subscriptionProblems(folder: string, files: ReadonlySet<string>): Generator<string> {
  const read = (path: string): string => readFileSync(join(folder, path), 'utf8');
  const { horizon, feeds } = JSON.parse(read(FEED_INDEX_PATH)) as FeedIndex;
  const calendars = JSON.parse(read('api/calendars.json')) as CalendarSummary[];
  for (const feed of feeds) {
    for (const path of addressesOf(feed)) if (!files.has(path)) yield `${path} is missing`;
    const { firstYear = 0, lastYear = horizon } = calendars.find(({ id }) => id === feed.id) ?? {};
    const due = Math.min(horizon, lastYear);
    // An owner's list of dates ends when it ends.
    if (feed.own || due < Math.max(firstYear, feed.from)) continue;
    for (const path of LANGUAGES.map((language) => subscriptionPath(language, feed.id)).filter((each) =>
      files.has(each),
    )) {
      if (!readFeed(read(path)).some(({ start }) => start.startsWith(`${due}-`)))
        yield `${path} does not reach its horizon, ${due}`;
    }
  }
}

function* linkProblems(folder: string, files: ReadonlySet<string>): Generator<string> {
  const base = baseOf(folder);
  for (const path of [...files].filter((each) => each.endsWith('.html'))) {
    const page = parse(readFileSync(join(folder, path), 'utf8'));
    const origin = new URL(
      page.querySelector('link[rel=alternate]')?.getAttribute('href') ?? '/',
      'https://site.invalid',
    ).origin;
    for (const node of page.querySelectorAll('[href], [src], [data-feed]')) {
      const link = node.getAttribute('href') ?? node.getAttribute('src') ?? node.getAttribute('data-feed') ?? '';
      const url = new URL(link, `${origin}${base}${path}`);
      if (url.origin !== origin) continue;
      const target = decodeURIComponent(url.pathname.slice(base.length)).replace(/(^|\/)$/, '$1index.html');
      const resolves = link.startsWith('#')
        ? page.getElementById(link.slice(1))
        : url.pathname.startsWith(base) && files.has(target);
      if (!resolves) yield `${path}: the link ${link} leads nowhere`;
    }
  }
}
