import { dayFromNumber, type Day } from '../date/day.ts';
import { yearOf } from '../date/gregorian.ts';
import { checkYear, type YearRange } from '../refusal.ts';
import type { Text } from '../text.ts';

/** Day types and bank days start after Struensee's reform of 1770, which left the holidays much as they are. */
export const WORKDAY_YEARS: YearRange = { firstYear: 1771, lastYear: 9999 };

export function checkedYearOf(day: Day, years: YearRange, subject: Text): number {
  return checkYear(years, yearOf(dayFromNumber(day)), subject);
}
