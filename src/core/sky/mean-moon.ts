import { instantFromJulianDate, julianDateOf, type Instant } from '../time/instant.ts';

const SYNODIC_MONTH = 29.530588;

/** The mean new moon of the lunation around an instant, within about a day of the true one (Technical Note 67, §1). */
export function meanNewMoon(instant: Instant): Instant {
  return instantFromJulianDate((Math.floor(julianDateOf(instant) / SYNODIC_MONTH) + 0.33) * SYNODIC_MONTH);
}
