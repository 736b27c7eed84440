import { mod } from '../arithmetic.ts';
import type { Day, Scheme } from '../date/day.ts';
import { gregorian } from '../date/gregorian.ts';
import { julian } from '../date/reckonings/julian.ts';
import { SUNDAY, weekdayOf } from '../date/weekday.ts';
import { checkEasterYear, FIRST_GREGORIAN_EASTER } from './easter.ts';
import { daysToMoonOf, fullMoonOf, JULIAN_MOON_SHIFT, moonShiftOf } from './formula.ts';

/** The numbers that old almanacs print on their first page. */
export interface Computus {
  readonly goldenNumber: number;
  /** The age of the church's Moon as the year begins, 0 to 29. */
  readonly epact: number;
  readonly paschalFullMoon: Day;
  /** Two letters in a leap year: one up to the leap day, and one after. */
  readonly dominicalLetter: string;
  readonly solarCycle: number;
  readonly indiction: number;
  /** Days that Gregorian dates are ahead of Julian ones, from March. */
  readonly calendarDifference: number;
}

export type ComputusStyle = 'gregorian' | 'julian';

/** The Western computus, unless `style` says otherwise: Julian up to 1582, then Gregorian. */
export function computusOf(year: number, style?: ComputusStyle): Computus {
  checkEasterYear(year);
  const isJulian = style ? style === 'julian' : year < FIRST_GREGORIAN_EASTER;
  const scheme = isJulian ? julian : gregorian;
  const moonShift = isJulian ? JULIAN_MOON_SHIFT : moonShiftOf(Math.floor(year / 100));
  return {
    goldenNumber: (year % 19) + 1,
    epact: mod(23 - daysToMoonOf(year, moonShift), 30),
    paschalFullMoon: scheme.dayOf(year, 3, fullMoonOf(year, moonShift)),
    dominicalLetter: dominicalLetter(year, scheme),
    solarCycle: mod(year + 8, 28) + 1,
    indiction: mod(year + 2, 15) + 1,
    calendarDifference: julian.dayOf(year, 3, 1) - gregorian.dayOf(year, 3, 1),
  };
}

/** The letters run A to G through a common year, so both 1 January and 1 October are A. */
function dominicalLetter(year: number, scheme: Scheme): string {
  const letterFrom = (month: number): string => 'ABCDEFG'.charAt(SUNDAY - weekdayOf(scheme.dayOf(year, month, 1)));
  const [january, october] = [letterFrom(1), letterFrom(10)];
  return january === october ? january : january + october;
}
