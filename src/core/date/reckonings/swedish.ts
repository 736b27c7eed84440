import { shift, type Scheme } from '../day.ts';
import { julian } from './julian.ts';

const THIRTIETH_OF_FEBRUARY = 2_346_425;

/** One day ahead of the Julian: Sweden left out the leap day of 1700, and put it back as 30 February 1712. */
export const swedish: Scheme = {
  dayOf: (year, month, day) => shift(julian.dayOf(year, month, day), -1),
  dateOf: (day) => (day === THIRTIETH_OF_FEBRUARY ? { year: 1712, month: 2, day: 30 } : julian.dateOf(shift(day, 1))),
};
