import type { Day } from '../date/day.ts';
import { gregorian, yearOf } from '../date/gregorian.ts';
import { SUNDAY, weekdayOnOrBefore } from '../date/weekday.ts';
import { instantAt, secondsBetween, type Instant } from './instant.ts';

/** A change of the clocks, by its Danish date and its hour in standard time. */
type Change = readonly [month: number, day: number, hour?: number];

export interface SummerTime {
  readonly start?: ClockChange;
  readonly end?: ClockChange;
}

export interface ClockChange {
  readonly day: Day;
  readonly instant: Instant;
}

const HOUR = 3600;
const COPENHAGEN_MEAN_TIME = 50 * 60 + 20;

// Dates from Søltoft's table 10.2. It has no hours for 1916, which come from the tz database.
const EARLY_YEARS: Partial<Record<number, { start?: Change; end?: Change }>> = {
  1916: { start: [5, 15, -1], end: [9, 30, 22] },
  1940: { start: [5, 15, 0] },
  1942: { end: [11, 2] },
  1943: { start: [3, 29], end: [10, 4] },
  1944: { start: [4, 3], end: [10, 2] },
  1945: { start: [4, 2], end: [8, 15] },
  1946: { start: [5, 1], end: [9, 1] },
  1947: { start: [5, 4], end: [8, 10] },
  1948: { start: [5, 9], end: [8, 8] },
  1980: { start: [4, 6], end: [9, 28] },
};

/** When Denmark's clocks change in a year. Summer time ran without a break from 1940 to 1942. */
export function summerTime(year: number): SummerTime {
  const lastSunday = (month: number, lastDay: number): ClockChange =>
    changeOn(weekdayOnOrBefore(gregorian.dayOf(year, month, lastDay), SUNDAY));
  if (year > 1980) return { start: lastSunday(3, 31), end: year <= 1995 ? lastSunday(9, 30) : lastSunday(10, 31) };
  const { start, end } = EARLY_YEARS[year] ?? {};
  const listed = ([month, day, hour]: Change): ClockChange => changeOn(gregorian.dayOf(year, month, day), hour);
  return { ...(start && { start: listed(start) }), ...(end && { end: listed(end) }) };
}

export function isSummerTime(instant: Instant): boolean {
  const year = yearOf(instant.day);
  const { start, end } = summerTime(year);
  const hasPassed = (change: ClockChange): boolean => secondsBetween(change.instant, instant) >= 0;
  const hasStarted = start ? hasPassed(start) : year === 1941 || year === 1942;
  return hasStarted && !(end && hasPassed(end));
}

/** Seconds that Danish clocks are ahead of UTC. Before 1894 it is Copenhagen's mean solar time. */
export function danishOffset(instant: Instant): number {
  const zoneTimeBegan = instantAt(gregorian.dayOf(1894, 1, 1), -COPENHAGEN_MEAN_TIME);
  if (secondsBetween(zoneTimeBegan, instant) < 0) return COPENHAGEN_MEAN_TIME;
  return isSummerTime(instant) ? 2 * HOUR : HOUR;
}

/** The day and the second that a Danish clock shows. */
export function danishClock(instant: Instant): { day: Day; second: number } {
  return instantAt(instant.day, instant.second + danishOffset(instant));
}

function changeOn(day: Day, hour = 2): ClockChange {
  return { day, instant: instantAt(day, (hour - 1) * HOUR) };
}
