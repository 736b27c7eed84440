import { parseSiteAddress } from '../config/site-address.ts';
import { subscriptionPath } from '../feeds/addresses.ts';
import { fetchFrom, retried } from './web.ts';

// Its Danish names have all three letters, and no owner has a reason to replace it.
const FEED = subscriptionPath('da', 'easter-western');

/** Refuses a site whose host serves a feed wrongly. Gives the address of the feed that it tried. */
export async function checkLive(site: string, pause: number): Promise<string> {
  const address = parseSiteAddress(site);
  await retried(`confirm ${FEED} at ${site}`, pause, () => checkFeed(address));
  return address + FEED;
}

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
