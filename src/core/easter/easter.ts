import type { Day } from '../date/day.ts';
import { gregorian } from '../date/gregorian.ts';
import { julian } from '../date/reckonings/julian.ts';
import { hasYear, yearRefusal, type YearRange } from '../refusal.ts';
import type { Text } from '../text.ts';
import { easterOf, gregorianEasterOf, JULIAN_MOON_SHIFT } from './formula.ts';

/** From the year after the Council of Nicaea. */
export const EASTER_YEARS: YearRange = { firstYear: 326, lastYear: 9999 };

export const FIRST_GREGORIAN_EASTER = 1583;
export const FIRST_DANISH_GREGORIAN_EASTER = 1700;

const EASTER: Text = { da: 'Påskeregningen', en: 'Easter' };

export function checkEasterYear(year: number): void {
  if (!hasYear(EASTER_YEARS, year)) throw yearRefusal(EASTER_YEARS, year, EASTER);
}

/** By the Gregorian computus from 1583, and the Julian before. Refuses years outside 326–9999. */
export function westernEaster(year: number): Day {
  checkEasterYear(year);
  return year < FIRST_GREGORIAN_EASTER ? orthodoxEaster(year) : gregorian.dayOf(year, 3, gregorianEasterOf(year));
}

/** By the Julian computus: `formatDay(orthodoxEaster(2100))` is `2100-05-02`. */
export function orthodoxEaster(year: number): Day {
  checkEasterYear(year);
  return julian.dayOf(year, 3, easterOf(year, JULIAN_MOON_SHIFT, 0));
}

/** As Denmark kept it: Julian up to 1699, and in 1744 a week early, by the Protestants' astronomical reckoning. */
export function danishEaster(year: number): Day {
  if (year === 1744) return gregorian.dayOf(1744, 3, 29);
  return year < FIRST_DANISH_GREGORIAN_EASTER ? orthodoxEaster(year) : westernEaster(year);
}
