import type { Day } from '../core/date/day.ts';
import { yearOf } from '../core/date/gregorian.ts';
import { CALENDAR_YEARS } from '../core/rules/calendar.ts';
import type { Settings } from './settings.ts';

/** All that a build depends on. The same input gives the same bytes. */
export interface SiteInput extends Omit<Settings, 'files'> {
  readonly today: Day;
}

/** Leaves out the paths of the owner's files, as a build must not depend on its folder. */
export function siteInputOf({ site, title, scope, years, feeds, place, calendars }: Settings, today: Day): SiteInput {
  return { site, title, scope, years, feeds, place, calendars, today };
}

export function feedYearsOf({ feeds, today }: SiteInput): { from: number; thisYear: number; horizon: number } {
  const thisYear = yearOf(today);
  return { from: feeds.from, thisYear, horizon: Math.min(thisYear + feeds.yearsAhead, CALENDAR_YEARS.lastYear) };
}
