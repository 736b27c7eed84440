import type { Day } from '../core/date/day.ts';
import { parseTypedDay } from '../core/date/parse.ts';
import { GREGORIAN, type Reckoning } from '../core/date/reckoning.ts';
import { now, today } from '../core/edge/clock.ts';
import type { Instant } from '../core/time/instant.ts';
import { parseInstant } from '../core/time/parse-time.ts';

/** A date argument. In any calendar but the Gregorian it is taken to be historical. */
export function dayArgument(text: string, reckoning: Reckoning = GREGORIAN): Day {
  return reckoning === GREGORIAN ? parseTypedDay(text, { today: today() }) : historicalDayArgument(text, reckoning);
}

/** A date from an old source, which needs its year in full. */
export function historicalDayArgument(text: string, reckoning: Reckoning): Day {
  return parseTypedDay(text, { today: today(), historical: reckoning });
}

export function instantArgument(text: string): Instant {
  return /^(now|nu)$/i.test(text) ? now() : parseInstant(text, { today: today() });
}
