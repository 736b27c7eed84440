import { danishClock } from '../core/date/danish-time.ts';
import type { Day } from '../core/date/day.ts';
import { gregorian } from '../core/date/gregorian.ts';
import { instantAt, type Instant } from '../core/date/instant.ts';
import { parseTypedDay } from '../core/date/parse.ts';
import { parseTypedInstant } from '../core/date/parse-time.ts';
import { GREGORIAN, type Reckoning } from '../core/date/reckoning.ts';

function now(): Instant {
  return instantAt(gregorian.dayOf(1970, 1, 1), Math.floor(Date.now() / 1000));
}

/** The date in Denmark, wherever the machine stands. */
function today(): Day {
  return danishClock(now()).day;
}

/** A date argument. In any calendar but the Gregorian it is taken to be historical. */
export function dayArgument(text: string, reckoning: Reckoning = GREGORIAN): Day {
  return reckoning === GREGORIAN ? parseTypedDay(text, { today: today() }) : historicalDayArgument(text, reckoning);
}

/** A date from an old source, which needs its year in full. */
export function historicalDayArgument(text: string, reckoning: Reckoning): Day {
  return parseTypedDay(text, { today: today(), historical: reckoning });
}

export function instantArgument(text: string): Instant {
  return /^(now|nu)$/i.test(text) ? now() : parseTypedInstant(text, { today: today() });
}
