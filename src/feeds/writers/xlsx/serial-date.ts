import type { Day } from '../../../core/date/day.ts';
import { gregorian } from '../../../core/date/gregorian.ts';

const DAY_ZERO = gregorian.dayOf(1899, 12, 30);

/** Excel has no date before 1900, and believes in 29 February 1900, so only from here do spreadsheets agree. */
export const FIRST_SERIAL_DAY = gregorian.dayOf(1900, 3, 1);

export function serialOf(day: Day): number | undefined {
  return day >= FIRST_SERIAL_DAY ? day - DAY_ZERO : undefined;
}
