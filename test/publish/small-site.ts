import { subscriptionPath } from '../../src/feeds/addresses.ts';
import { select, toIcs, toJson } from '../../src/feeds/index.ts';
import { subscriptionAddressesOf, yearlyAddressesOf } from '../../src/publish/built-site.ts';

/**
 * What the guards read of a site, without the cost of a build. Each of `feeds` and `mixes` holds the public holidays,
 * or its own `calendar`. `edit` changes the text of its files.
 */
export function smallSite({ feeds = [{}], mixes = [], from = 2025, to = 2027, address, ...more } = {}) {
  const index = { today: '2026-12-21', horizon: to, feeds: [], mixes: [], ...more };
  const files = { 'index.html': '', 'api/calendars.json': '[]' };
  function write(paths, { calendar = 'dk-holidays', edit = (text) => text }) {
    for (const path of paths) {
      const selection = select({ calendars: [calendar], from, to, language: path.split('/')[1] });
      files[path] = edit((path.endsWith('.json') ? toJson : toIcs)(selection), path);
    }
  }
  for (const { id = 'dk', own = false, years = [2027], ...content } of feeds) {
    const feed = { id, own, from, to, years };
    index.feeds.push(feed);
    write([...subscriptionAddressesOf(feed), ...yearlyAddressesOf(feed)], content);
  }
  for (const { id, ...content } of mixes) {
    index.mixes.push({ id, from, to });
    write([subscriptionPath('da', id), subscriptionPath('en', id)], content);
  }
  if (address)
    files['sitemap-index.xml'] = `<sitemapindex><sitemap><loc>${address}sitemap-0.xml</loc></sitemap></sitemapindex>`;
  return { ...files, 'api/feeds.json': JSON.stringify(index) };
}
