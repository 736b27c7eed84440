import { shift, type Day } from '../../../date/day.ts';
import { yearOf } from '../../../date/gregorian.ts';
import { isWeekend, SATURDAY, SUNDAY, weekdayOf, weekdayOnOrAfter, type Weekday } from '../../../date/weekday.ts';
import { daysAmong, type Timing } from '../../../rules/entry.ts';
import { danish } from '../../../rules/tradition.ts';
import type { Text } from '../../../text.ts';
import { christmasEve, constitutionDay, newYearsEve } from '../agreed-days-off.ts';
import { bankDays } from '../banks/bank-days.ts';
import { publicHolidays } from '../dk-holidays.ts';
import { codedMayDay } from './dk-day-types.ts';

export interface Tally {
  readonly total: number;
  readonly sundays: number;
  readonly holidaySaturdays: number;
  /** Those that are no holiday. */
  readonly saturdays: number;
  readonly holidayWeekdays: number;
  /** Mondays to Fridays that are no holiday: the sum of the next five. */
  readonly weekdays: number;
  readonly mayDays: number;
  readonly constitutionDays: number;
  readonly christmasEves: number;
  readonly newYearsEves: number;
  readonly otherWeekdays: number;
  readonly bankDays: number;
}

/** In the order of Søltoft's table 8.2. */
export const TALLY_LABELS: Readonly<Record<keyof Tally, Text>> = {
  total: { da: 'Dage i alt', en: 'Days in all' },
  sundays: { da: 'Søndage', en: 'Sundays' },
  holidaySaturdays: { da: 'Helligdage på lørdage', en: 'Holidays on Saturdays' },
  saturdays: { da: 'Andre lørdage', en: 'Other Saturdays' },
  holidayWeekdays: { da: 'Helligdage på hverdage', en: 'Holidays on weekdays' },
  weekdays: { da: 'Arbejdsdage', en: 'Working days' },
  mayDays: { da: '– heraf 1. maj', en: '– of which 1 May' },
  constitutionDays: { da: '– heraf grundlovsdag', en: '– of which 5 June' },
  christmasEves: { da: '– heraf juleaftensdag', en: '– of which 24 December' },
  newYearsEves: { da: '– heraf nytårsaftensdag', en: '– of which 31 December' },
  otherWeekdays: { da: '– heraf andre hverdage', en: '– of which other weekdays' },
  bankDays: { da: 'Bankdage', en: 'Bank days' },
};

/** Søltoft's table 8.2. The ends may come in either order; the earlier is counted and the later is not. */
export function tally(from: Day, toExclusive: Day): Tally {
  const open = Math.abs(bankDays.count(from, toExclusive));
  const [first, end] = from <= toExclusive ? [from, toExclusive] : [toExclusive, from];
  const holidays = new Set(daysWithin(publicHolidays, first, end));
  const isWorkingDay = (day: Day): boolean => !isWeekend(day) && !holidays.has(day);
  const working = (timing: Timing): number => daysWithin([timing], first, end).filter(isWorkingDay).length;
  const all = (weekday: Weekday): number => Math.floor((end - weekdayOnOrAfter(first, weekday) + 6) / 7);

  const holidaySaturdays = [...holidays].filter((day) => weekdayOf(day) === SATURDAY).length;
  const holidayWeekdays = [...holidays].filter((day) => !isWeekend(day)).length;
  const weekdays = end - first - all(SUNDAY) - all(SATURDAY) - holidayWeekdays;
  const oftenOff = {
    mayDays: working(codedMayDay),
    constitutionDays: working(constitutionDay),
    christmasEves: working(christmasEve),
    newYearsEves: working(newYearsEve),
  };
  return {
    total: end - first,
    sundays: all(SUNDAY),
    holidaySaturdays,
    saturdays: all(SATURDAY) - holidaySaturdays,
    holidayWeekdays,
    weekdays,
    ...oftenOff,
    otherWeekdays: Object.values(oftenOff).reduce((rest, count) => rest - count, weekdays),
    bankDays: open,
  };
}

function daysWithin(timings: readonly Timing[], first: Day, end: Day): Day[] {
  const days: Day[] = [];
  for (let year = yearOf(first); year <= yearOf(shift(end, -1)); year++) days.push(...daysAmong(timings, danish(year)));
  return days.filter((day) => day >= first && day < end);
}
