import type { Day } from '../../core/date/day.ts';
import { yearOf } from '../../core/date/gregorian.ts';
import { subscriptionPath } from '../../feeds/addresses.ts';
import { dayOfIso } from '../../core/date/write.ts';
import type { JsonEvent } from '../../feeds/writers/json.ts';
import { element, everyDay, livePage, show } from '../shared/browser.ts';
import type { Content } from '../shared/html.ts';
import { href, type Page } from '../shared/page.ts';
import { shownIn, type ShownEvent } from '../shared/views/event-list.ts';
import type { Listing } from './coming-days.ts';

/** The built list in `#coming` ages, so it is drawn again for the visitor's day. Offline, the built one stays. */
export async function redrawComingDays(view: (page: Page, listing: Listing) => Content): Promise<void> {
  const { calendar = '', enteredUntil } = element('#coming').dataset;
  const events = await eventsOf(livePage(), calendar).catch(() => undefined);
  if (!events) return;
  const listing = { events, enteredUntil: enteredUntil ? (Number(enteredUntil) as Day) : undefined };
  everyDay((page) => show('#coming', view(page, listing)));
}

/** From the calendar's feed, which is small. The rules are large, and are fetched only if the feed ends too soon. */
async function eventsOf({ language, today }: Page, id: string): Promise<ShownEvent[]> {
  const response = await fetch(href(subscriptionPath(language, id, 'json')));
  const { to, events } = (await response.json()) as { to: number; events: JsonEvent[] };
  const year = yearOf(today);
  if (to > year)
    return events.map((event) => ({ ...event, day: dayOfIso(event.date), lastDay: dayOfIso(event.lastDate) }));
  const { eventsAround } = await import('../shared/site-calendars.ts');
  return eventsAround(id, year).map((event) => shownIn(language, event));
}
