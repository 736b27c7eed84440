import { html, type Content } from '../shared/html.ts';
import type { Page } from '../shared/page.ts';
import { DAY_KEYS } from './occurrences.ts';

/** A day's name, as a link if the day has a page. */
export function linkedName(page: Page, key: string, name: Content): Content {
  return DAY_KEYS.has(key) && page.has('days/') ? html`<a href="${page.link(`days/${key}/`)}">${name}</a>` : name;
}
