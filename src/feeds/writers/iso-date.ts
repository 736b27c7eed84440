import type { Day } from '../../core/date/day.ts';
import { gregorian } from '../../core/date/gregorian.ts';

/** Reads back a date that `formatDay` wrote. It needs none of the checks, and none of the time, of a typed one. */
export function dayOfIso(date: string): Day {
  return gregorian.dayOf(Number(date.slice(0, 4)), Number(date.slice(5, 7)), Number(date.slice(8, 10)));
}
