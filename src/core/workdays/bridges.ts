import { shift, type Day } from '../date/day.ts';
import { endOfYear, newYear } from '../date/gregorian.ts';
import type { Period } from '../date/periods.ts';
import type { WorkingDays } from './working-days.ts';

/** Working days between days off, and the break that taking them off gives. */
export interface Bridge extends Period {
  readonly break: Period;
}

const LONGEST_BRIDGE = 3;

/** A year's runs of one to three working days. */
export function bridgesIn({ has }: WorkingDays, year: number): Bridge[] {
  const endOfRun = (day: Day, step: number): Day =>
    has(shift(day, step)) === has(day) ? endOfRun(shift(day, step), step) : day;

  const bridges: Bridge[] = [];
  for (let first = newYear(year); first <= endOfYear(year); first = shift(endOfRun(first, 1), 1)) {
    const last = endOfRun(first, 1);
    if (!has(first) || last - first >= LONGEST_BRIDGE) continue;
    bridges.push({ first, last, break: { first: endOfRun(shift(first, -1), -1), last: endOfRun(shift(last, 1), 1) } });
  }
  return bridges;
}
