import { endOfYear, newYear } from '../date/gregorian.ts';
import type { Weekday } from '../date/weekday.ts';
import type { YearRange } from '../refusal.ts';

export interface Closures {
  readonly weekend: readonly Weekday[];
  /** Sets to 1 each closed day of those years, weekends too, in a table that starts with the first New Year. */
  readonly close: (firstYear: number, lastYear: number, closed: Uint8Array) => void;
}

export interface RunningCount extends YearRange {
  /** The first New Year, and the day after the last year. */
  readonly origin: number;
  readonly end: number;
  /** For each day from the first New Year: 1 if it is closed. */
  readonly closed: Uint8Array;
  /** For each of those days, and for the day after the last: how many open days came before it. */
  readonly openBefore: Int32Array;
  /** The inverse: the open days in order. */
  readonly openDays: Int32Array;
}

/** With these tables, counting is a subtraction and adding is a look-up, however far apart the days are. */
export function runningCount(firstYear: number, lastYear: number, close: Closures['close']): RunningCount {
  const origin = newYear(firstYear);
  const length = endOfYear(lastYear) - origin + 1;
  const closed = new Uint8Array(length);
  close(firstYear, lastYear, closed);

  const openBefore = new Int32Array(length + 1);
  const openDays = new Int32Array(length);
  let open = 0;
  for (let index = 0; index < length; index++) {
    if (closed[index] === 0) openDays[open++] = origin + index;
    openBefore[index + 1] = open;
  }
  return {
    firstYear,
    lastYear,
    origin,
    end: origin + length,
    closed,
    openBefore,
    openDays: openDays.subarray(0, open),
  };
}

/** The table before any question. Its `end` lies before its `origin`, so that every look-up misses. */
export const NO_YEARS: RunningCount = { ...runningCount(1, 0, () => undefined), end: 0 };
