import { checkWhole, Refusal } from '../refusal.ts';
import { ordinal } from '../text.ts';
import { dayFromNumber, shift, type Day } from './day.ts';
import { monthName, weekdayName } from './names.ts';
import { checkDateYear, dateOf, GREGORIAN, schemesOf, writtenDate, type Reckoning } from './reckoning.ts';
import { nthWeekdayIn, type Weekday } from './weekday.ts';

/** A run of days, both ends included. */
export interface Period {
  readonly first: Day;
  readonly last: Day;
}

export interface YearShape {
  readonly kind: 'common' | 'leap' | 'changeover';
  readonly days: number;
}

/** The first day whose date is in that month or later. A changeover may have skipped the month's first dates. */
export function startOfMonth(year: number, month: number, reckoning: Reckoning): Day {
  const candidates = [
    ...schemesOf(reckoning).map((scheme) => scheme.dayOf(year, month, 1)),
    ...reckoning.changeovers.map(({ day }) => day),
  ];
  const isLateEnough = (day: Day): boolean => {
    const date = writtenDate(day, reckoning);
    return date.year > year || (date.year === year && date.month >= month);
  };
  return Math.min(...candidates.filter(isLateEnough)) as Day;
}

export function monthPeriod(year: number, month: number, reckoning: Reckoning = GREGORIAN): Period {
  checkDateYear(year);
  checkWhole(month, 1, 12);
  const next = month === 12 ? startOfMonth(year + 1, 1, reckoning) : startOfMonth(year, month + 1, reckoning);
  return { first: startOfMonth(year, month, reckoning), last: shift(next, -1) };
}

export function yearPeriod(year: number, reckoning: Reckoning = GREGORIAN): Period {
  return { first: monthPeriod(year, 1, reckoning).first, last: monthPeriod(year, 12, reckoning).last };
}

/** The kind and length of a year: Denmark's 1700 is a changeover year of 355 days. */
export function yearShape(year: number, reckoning: Reckoning = GREGORIAN): YearShape {
  const { first, last } = yearPeriod(year, reckoning);
  const days = last - first + 1;
  const isIrregular = reckoning.changeovers.some(({ day }) => day > first && day <= last) || days < 365;
  return { kind: isIrregular ? 'changeover' : days === 366 ? 'leap' : 'common', days };
}

export function dayOfYear(day: Day, reckoning: Reckoning = GREGORIAN): number {
  return day - startOfMonth(dateOf(day, reckoning).year, 1, reckoning) + 1;
}

export function dayFromDayOfYear(year: number, number: number, reckoning: Reckoning = GREGORIAN): Day {
  const { first, last } = yearPeriod(year, reckoning);
  return dayFromNumber(first + checkWhole(number, 1, last - first + 1) - 1);
}

/** The nth such weekday of a month; −1 is the last. Refuses a fifth that the month doesn't have. */
export function nthWeekday(
  year: number,
  month: number,
  nth: number,
  weekday: Weekday,
  reckoning: Reckoning = GREGORIAN,
): Day {
  const { first, last } = monthPeriod(year, month, reckoning);
  checkWhole(weekday, 1, 7);
  const day = nthWeekdayIn(first, last, checkWhole(nth, -5, 5), weekday);
  if (day !== undefined) return dayFromNumber(day);
  const [name, which, what] = [monthName(month), ordinal(Math.abs(nth)), weekdayName(weekday)];
  throw new Refusal({
    da: `Der er ingen ${which.da} ${what.da} i ${name.da} ${year}.`,
    en: `There is no ${which.en} ${what.en} in ${name.en} ${year}.`,
  });
}
