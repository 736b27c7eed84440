import { dayFromNumber, type Day } from '../date/day.ts';
import { yearOf } from '../date/gregorian.ts';
import { checkYear, type YearRange } from '../refusal.ts';
import type { Text } from '../text.ts';

export function checkedYearOf(day: Day, years: YearRange, subject: Text): number {
  return checkYear(years, yearOf(dayFromNumber(day)), subject);
}
