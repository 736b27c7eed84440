import { html, type Content } from '../shared/html.ts';
import type { Page } from '../shared/page.ts';
import { DAY_KEYS } from './occurrences.ts';

/** The address of a day's page, if it has one. */
export function dayLink(page: Page, key: string): string | undefined {
  return DAY_KEYS.has(key) && page.has('days/') ? page.link(`days/${key}/`) : undefined;
}

/** A day's name, as a link if the day has a page. */
export function linkedName(page: Page, key: string, name: Content): Content {
  const address = dayLink(page, key);
  return address === undefined ? name : html`<a href="${address}">${name}</a>`;
}
