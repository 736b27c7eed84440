import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { mistake } from '../config/mistake.ts';
import { LANGUAGES } from '../core/text.ts';
import { SUBSCRIPTION_FORMATS, subscriptionPath, yearlyPath } from '../feeds/addresses.ts';
import { FEED_INDEX_PATH, type IndexedFeed } from '../feeds/feed-index.ts';

/** A folder's files, as paths under it. Node 20.0 cannot read a folder's depths in one call. */
export function filesOf(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((item) =>
    item.isDirectory() ? filesOf(join(folder, item.name)).map((path) => `${item.name}/${path}`) : item.name,
  );
}

/** The files of a built site. Refuses any other folder. */
export function builtFiles(folder: string): Set<string> {
  if (existsSync(join(folder, FEED_INDEX_PATH))) return new Set(filesOf(folder));
  throw mistake(`${folder} is not a built site, as it has no ${FEED_INDEX_PATH}. Build it first.`);
}

/** The base path that a site was built for, as its icon's address shows it. */
export function baseOf(folder: string): string {
  const base = /href="([^"]*)icon\.svg"/.exec(readFileSync(join(folder, 'index.html'), 'utf8'))?.[1] ?? '/';
  return encodeURI(base);
}

export function subscriptionAddressesOf({ id }: IndexedFeed): string[] {
  return LANGUAGES.flatMap((language) => SUBSCRIPTION_FORMATS.map((format) => subscriptionPath(language, id, format)));
}

export function yearlyAddressesOf({ id, years }: IndexedFeed): string[] {
  return LANGUAGES.flatMap((language) => years.map((year) => yearlyPath(language, id, year)));
}
