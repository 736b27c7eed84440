import { newYear } from '../../date/gregorian.ts';
import type { YearRange } from '../../refusal.ts';

/** Day types and bank days start after Struensee's reform of 1770, which left the holidays much as they are. */
export const WORKDAY_YEARS: YearRange = { firstYear: 1771, lastYear: 9999 };

/** From this day a description can tell how the day stands. */
export const AFTER_THE_REFORM = newYear(WORKDAY_YEARS.firstYear);
