// What the routes share: the build's input, and what follows from it.
import input from 'virtual:almanak/input';
import { pageOf, type Page } from '../components/shared/page.ts';
import { catalogue } from '../components/shared/site-calendars.ts';
import { feedYearsOf } from '../config/site-input.ts';
import { range } from '../core/arithmetic.ts';
import { WORKDAY_YEARS } from '../core/calendars/denmark/years.ts';
import type { Calendar } from '../core/rules/calendar.ts';
import { LANGUAGES, type Language } from '../core/text.ts';
import { subscriptionOf, yearlyFilesOf } from '../feeds/subscription.ts';

export { catalogue, input };

export const feedYears = feedYearsOf(input);
/** The feeds' years, but none before the holiday reform of 1770. */
export const holidayYears = { from: Math.max(feedYears.from, WORKDAY_YEARS.firstYear), to: feedYears.horizon };
export const pageYears = range(input.years.from, input.years.to);

export const ownCalendars = catalogue.filter(({ audience }) => audience === 'own');
/** The calendars that have a page and feeds. The rest of the catalogue can still be drawn and counted with. */
export const published = input.scope === 'own' ? ownCalendars : catalogue;

export const feeds = published.map((calendar) => ({
  calendar,
  subscription: subscriptionOf(calendar, feedYears),
  yearlyFiles: yearlyFilesOf(calendar, feedYears),
}));

/** `offered` are the calendars that the page's form lets the visitor choose from. */
export function pageIn(language: Language, offered: readonly Calendar[] = []): Page {
  const { title, scope, today, years, place } = input;
  const ownIds = ownCalendars.map(({ id }) => id);
  const calendars = offered.map(({ id, name, audience }) => ({ id, name, audience }));
  return pageOf({ language, title, scope, ownIds, today, years, holidayYears, place, calendars });
}

export function languagePaths(): { params: { lang: Language } }[] {
  return LANGUAGES.map((lang) => ({ params: { lang } }));
}
