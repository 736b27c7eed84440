import { Command } from 'commander';
import { subscriptionPath } from '../src/feeds/addresses.ts';
import { fetchFrom, retried } from './published.ts';
import { run } from './run.ts';

// Its Danish names have all three letters, and no owner has a reason to replace it.
const FEED = subscriptionPath('da', 'easter-western');

async function checkFeed(site: string): Promise<void> {
  const response = await fetchFrom(site, FEED);
  if (!response.ok) throw new Error(`it gave HTTP ${response.status}`);
  // GitHub Pages names no charset, and then RFC 5545's default, UTF-8, holds.
  const type = response.headers.get('Content-Type') ?? 'missing';
  if (!/^text\/calendar\s*(;\s*charset="?utf-8"?)?$/i.test(type))
    throw new Error(`its type is ${type}, not text/calendar in UTF-8`);
  const text = await response.text();
  const lost = ['Skærtorsdag', 'Palmesøndag', 'Påskedag'].find((name) => !text.includes(`SUMMARY:${name}`));
  if (lost) throw new Error(`it does not say ${lost}`);
}

await run(
  new Command('check-live')
    .description('Fetch a published feed, and check its type and its æøå.')
    .argument('<site>', 'the published site’s address')
    .option('--pause <ms>', 'the wait before the first retry', Number, 10_000)
    .action(async (site: string, { pause }: { pause: number }) => {
      await retried(`confirm ${FEED} at ${site}`, pause, () => checkFeed(site));
      console.log(`${FEED} is served as a calendar, with its æøå.`);
    }),
);
