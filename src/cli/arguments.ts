import { danishClock } from '../core/date/danish-time.ts';
import type { Day } from '../core/date/day.ts';
import { gregorian } from '../core/date/gregorian.ts';
import { instantAt, type Instant } from '../core/date/instant.ts';
import { parseInstant } from '../core/date/parse-time.ts';
import { meansToday, parseDayIn } from '../core/date/parse.ts';
import { GREGORIAN, type Reckoning } from '../core/date/reckoning.ts';

function now(): Instant {
  return instantAt(gregorian.dayOf(1970, 1, 1), Math.floor(Date.now() / 1000));
}

/** A date argument. `today` is the date in Denmark, wherever the machine stands. */
export function dayArgument(text: string, reckoning: Reckoning = GREGORIAN): Day {
  return meansToday(text) ? danishClock(now()).day : parseDayIn(text, reckoning);
}

export function instantArgument(text: string): Instant {
  return /^(now|nu)$/i.test(text) ? now() : parseInstant(text);
}
