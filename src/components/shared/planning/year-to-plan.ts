import { gregorian } from '../../../core/date/gregorian.ts';
import type { Page } from '../page.ts';

/** From November, people plan the next year. */
export function yearToPlan({ today }: Page): number {
  const { year, month } = gregorian.dateOf(today);
  return month >= 11 ? year + 1 : year;
}
