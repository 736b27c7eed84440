import { checkWhole, Refusal } from '../refusal.ts';
import { dayFromNumber, shift, type Day } from './day.ts';
import { startOfMonth } from './periods.ts';
import { checkDateYear, GREGORIAN, writtenDate, type Reckoning } from './reckoning.ts';
import { startOfWeek, THURSDAY, weekdayOf, weekdayOnOrAfter, type Weekday } from './weekday.ts';

export interface WeekDate {
  readonly weekYear: number;
  readonly week: number;
  readonly weekday: Weekday;
}

/** ISO 8601: a week belongs to the year of its Thursday, so 2027-01-01 lies in week 53 of 2026. */
export function weekOf(day: Day, reckoning: Reckoning = GREGORIAN): WeekDate {
  const monday = startOfWeek(dayFromNumber(day));
  const weekYear = writtenDate(shift(monday, 3), reckoning).year;
  return { weekYear, week: (monday - firstMonday(weekYear, reckoning)) / 7 + 1, weekday: weekdayOf(day) };
}

export function weeksInYear(year: number, reckoning: Reckoning = GREGORIAN): number {
  checkDateYear(year);
  return (firstMonday(year + 1, reckoning) - firstMonday(year, reckoning)) / 7;
}

/** Refuses a week that the year doesn't have. */
export function dayFromWeek({ weekYear, week, weekday }: WeekDate, reckoning: Reckoning = GREGORIAN): Day {
  const weeks = weeksInYear(weekYear, reckoning);
  if (!Number.isInteger(week) || week < 1 || week > weeks) {
    throw new Refusal({
      da: `${weekYear} har ugerne 1–${weeks}, men ingen uge ${week}.`,
      en: `${weekYear} has weeks 1–${weeks}, and no week ${week}.`,
    });
  }
  return dayFromNumber(firstMonday(weekYear, reckoning) + 7 * (week - 1) + checkWhole(weekday, 1, 7) - 1);
}

/** The Monday of week 1, which may lie in the December before. */
export function firstMonday(year: number, reckoning: Reckoning = GREGORIAN): Day {
  return startOfWeek(weekdayOnOrAfter(startOfMonth(year, 1, reckoning), THURSDAY));
}
