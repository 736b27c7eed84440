// What the routes share: the build's input, and what follows from it.
import input from 'virtual:almanak/input';
import { catalogue } from '../components/catalogue.ts';
import { pageOf, type Page } from '../components/page.ts';
import { feedYearsOf } from '../config/site-input.ts';
import { range } from '../core/arithmetic.ts';
import type { Calendar } from '../core/rules/calendar.ts';
import { LANGUAGES, type Language } from '../core/text.ts';
import { subscriptionOf, yearlyFilesOf } from '../feeds/subscription.ts';

export { catalogue, input };

export const feedYears = feedYearsOf(input);
export const pageYears = range(input.years.from, input.years.to);

export const feeds = catalogue.map((calendar) => ({
  calendar,
  subscription: subscriptionOf(calendar, feedYears),
  yearlyFiles: yearlyFilesOf(calendar, feedYears),
}));

export type Feed = (typeof feeds)[number];

/** `offered` are the calendars that the page's form lets the reader choose from. */
export function pageIn(language: Language, offered: readonly Calendar[] = []): Page {
  const { today, years, place } = input;
  return pageOf({ language, today, years, place, calendars: offered.map(({ id, name }) => ({ id, name })) });
}

export function languagePaths(): { params: { lang: Language } }[] {
  return LANGUAGES.map((lang) => ({ params: { lang } }));
}
