import { HOLIDAYS } from './dk-holidays.ts';
import { shift, type Day } from '../../date/day.ts';
import { endOfYear, newYear } from '../../date/gregorian.ts';
import type { Period } from '../../date/periods.ts';
import { isWeekend } from '../../date/weekday.ts';
import { checkYear, type YearRange } from '../../refusal.ts';
import { fixed } from '../../rules/vocabulary.ts';
import { daysAmong } from './closures.ts';

/** Working days between days off, and the break that taking them off gives. */
export interface Bridge extends Period {
  readonly break: Period;
}

/** A bridge day presumes free Saturdays. */
export const BRIDGE_YEARS: YearRange = { firstYear: 1971, lastYear: 4099 };

const DAYS_OFF = [...HOLIDAYS, { on: fixed(12, 24) }, { on: fixed(12, 31) }];
const LONGEST_BRIDGE = 3;

/** A year's bridges of one to three days. Days off are weekends, public holidays, 24 and 31 December. */
export function bridgesOf(year: number): Bridge[] {
  checkYear(BRIDGE_YEARS, year, { da: 'Listen over klemmedage', en: 'The list of bridges' });
  const daysOff = new Set([year - 1, year, year + 1].flatMap((nearby) => daysAmong(DAYS_OFF, nearby)));
  const isOff = (day: Day): boolean => isWeekend(day) || daysOff.has(day);
  const endOfRun = (day: Day, step: number): Day =>
    isOff(shift(day, step)) === isOff(day) ? endOfRun(shift(day, step), step) : day;

  const bridges: Bridge[] = [];
  for (let first = newYear(year); first <= endOfYear(year); first = shift(endOfRun(first, 1), 1)) {
    const last = endOfRun(first, 1);
    if (isOff(first) || last - first >= LONGEST_BRIDGE) continue;
    bridges.push({ first, last, break: { first: endOfRun(shift(first, -1), -1), last: endOfRun(shift(last, 1), 1) } });
  }
  return bridges;
}
