import type { Day } from '../core/date/day.ts';
import { yearOf } from '../core/date/gregorian.ts';
import { CALENDAR_YEARS } from '../core/rules/calendar.ts';
import type { Settings } from './settings.ts';

/** All that a build depends on. The same input gives the same bytes. */
export interface SiteInput extends Settings {
  readonly today: Day;
}

export function feedYearsOf({ feeds, today }: SiteInput): { from: number; thisYear: number; horizon: number } {
  const thisYear = yearOf(today);
  return { from: feeds.from, thisYear, horizon: Math.min(thisYear + feeds.yearsAhead, CALENDAR_YEARS.lastYear) };
}
