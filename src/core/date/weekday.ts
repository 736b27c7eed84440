import { mod } from '../arithmetic.ts';
import { shift, type Day } from './day.ts';

/** Monday is 1, as in ISO 8601. */
export type Weekday = 1 | 2 | 3 | 4 | 5 | 6 | 7;

export const WEEKDAYS: readonly Weekday[] = [1, 2, 3, 4, 5, 6, 7];
export const MONDAY = 1;
export const THURSDAY = 4;
export const FRIDAY = 5;
export const SATURDAY = 6;
export const SUNDAY = 7;

export function weekdayOf(day: Day): Weekday {
  return (mod(day, 7) + 1) as Weekday;
}

export function isWeekend(day: Day): boolean {
  return weekdayOf(day) >= SATURDAY;
}

export function weekdayOnOrAfter(day: Day, weekday: Weekday): Day {
  return shift(day, mod(weekday - weekdayOf(day), 7));
}

export function weekdayOnOrBefore(day: Day, weekday: Weekday): Day {
  return shift(day, -mod(weekdayOf(day) - weekday, 7));
}

/** The first such weekday after `day`, which itself never counts. */
export function weekdayAfter(day: Day, weekday: Weekday): Day {
  return weekdayOnOrAfter(shift(day, 1), weekday);
}

export function startOfWeek(day: Day): Day {
  return weekdayOnOrBefore(day, MONDAY);
}

/** The nth such weekday from `first` to `last`, counted from the end when `nth` is negative. */
export function nthWeekdayIn(first: Day, last: Day, nth: number, weekday: Weekday): Day | undefined {
  const day =
    nth > 0
      ? shift(weekdayOnOrAfter(first, weekday), 7 * (nth - 1))
      : shift(weekdayOnOrBefore(last, weekday), 7 * (nth + 1));
  return day >= first && day <= last ? day : undefined;
}
