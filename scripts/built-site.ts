import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { LANGUAGES } from '../src/core/text.ts';
import { SUBSCRIPTION_FORMATS, subscriptionPath, yearlyPath } from '../src/feeds/addresses.ts';
import type { IndexedFeed } from '../src/feeds/feed-index.ts';

/** A built site's files, as paths under its base. */
export function filesOf(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => statSync(join(folder, path)).isFile())
    .map((path) => path.replaceAll(sep, '/'));
}

/** The base path that a site was built for, as its icon's address shows it. */
export function baseOf(folder: string): string {
  const base = /href="([^"]*)icon\.svg"/.exec(readFileSync(join(folder, 'index.html'), 'utf8'))?.[1] ?? '/';
  return encodeURI(base);
}

/** Every address that a feed has. */
export function addressesOf({ id, years }: IndexedFeed): string[] {
  return LANGUAGES.flatMap((language) => [
    ...SUBSCRIPTION_FORMATS.map((format) => subscriptionPath(language, id, format)),
    ...years.map((year) => yearlyPath(language, id, year)),
  ]);
}
