import { HOLIDAYS } from './dk-holidays.ts';
import type { Day } from '../../date/day.ts';
import { DENMARK } from '../../date/denmark.ts';
import { writtenDate } from '../../date/reckoning.ts';
import { fallsOn, holdsIn, type Timing } from '../../rules/entry.ts';
import { danish } from '../../rules/tradition.ts';
import { afterEaster, daysOf, fixed } from '../../rules/vocabulary.ts';

export const CONSTITUTION_DAY: Timing = { on: fixed(6, 5), years: [{ from: 1849 }] };

/** What closes the banks besides weekends. No start is known for 5 June and 24 December as closing days. */
export const BANK_CLOSURES: readonly Timing[] = [
  ...HOLIDAYS,
  CONSTITUTION_DAY,
  { on: fixed(12, 24) },
  { on: fixed(12, 31), years: [{ from: 2003 }] },
  { on: afterEaster(40), years: [{ from: 2009 }] }, // by market calendars; no notice has been found
];

export function isAmong(timings: readonly Timing[], day: Day): boolean {
  const year = danish(writtenDate(day, DENMARK).year);
  return timings.some((timing) => fallsOn(timing, day, year));
}

export function isPublicHoliday(day: Day): boolean {
  return isAmong(HOLIDAYS, day);
}

/** The days that `timings` have in a Danish year, in no order, and twice where two meet. */
export function daysAmong(timings: readonly Timing[], year: number): Day[] {
  const ruleYear = danish(year);
  const days: Day[] = [];
  for (const timing of timings) if (holdsIn(timing, year)) days.push(...daysOf(timing.on, ruleYear));
  return days;
}
