import type { Day } from '../date/day.ts';
import { endOfYear, newYear } from '../date/gregorian.ts';

/** Calls `close` for each run of closed days that touches those years. Runs may overlap. */
export type Closures = (firstYear: number, lastYear: number, close: (first: Day, last: Day) => void) => void;

export interface RunningCount {
  /** For each day from the first New Year, and for the day after the last: how many open days came before it. */
  readonly openBefore: Int32Array;
  /** The inverse: the open days in order. */
  readonly openDays: Int32Array;
}

/** With these two tables, counting is a subtraction and adding is a look-up, however far apart the days are. */
export function runningCount(firstYear: number, lastYear: number, closures: Closures): RunningCount {
  const origin = newYear(firstYear);
  const length = endOfYear(lastYear) - origin + 1;
  const closedThrough = new Int32Array(length);
  closures(firstYear, lastYear, (first, last) => {
    const index = Math.max(first - origin, 0);
    if (index < length) closedThrough[index] = Math.max(closedThrough[index] as number, last);
  });

  const openBefore = new Int32Array(length + 1);
  const openDays = new Int32Array(length);
  let open = 0;
  let lastClosed = 0;
  for (let index = 0; index < length; index++) {
    const day = origin + index;
    lastClosed = Math.max(lastClosed, closedThrough[index] as number);
    if (day > lastClosed && day % 7 < 5) openDays[open++] = day; // day 0 was a Monday
    openBefore[index + 1] = open;
  }
  return { openBefore, openDays: openDays.subarray(0, open) };
}
