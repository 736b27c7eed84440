import type { Day } from '../../date/day.ts';
import { yearOf } from '../../date/gregorian.ts';
import { fallsOn, type Timing } from '../../rules/entry.ts';
import { danish } from '../../rules/tradition.ts';

export { CLOSING_DAYS as BANK_CLOSURES } from './dk-bank-holidays.ts';

export function isAmong(timings: readonly Timing[], day: Day): boolean {
  return timings.some((timing) => fallsOn(timing, day, danish(yearOf(day))));
}
