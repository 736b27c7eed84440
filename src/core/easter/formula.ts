// Lichtenberg's form of Gauss's formula (1997), which needs no exceptions. The product runs on it.
// No intermediate is negative, so `| 0` and `>> 2` round down. Dates are days of March: 32 is 1 April.

/** In the Julian calendar M is always 15, and S is 0. */
export const JULIAN_MOON_SHIFT = 15;

/** His M: how far a century has moved the church's Moon. */
export function moonShiftOf(century: number): number {
  return 15 + ((3 * century + 3) >> 2) - (((8 * century + 13) / 25) | 0);
}

/** His S: the leap days that the centuries have left out, negated. */
export function sunShiftOf(century: number): number {
  return 2 - ((3 * century + 3) >> 2);
}

/** His D, in [0, 29]. */
export function daysToMoonOf(year: number, moonShift: number): number {
  return (19 * (year % 19) + moonShift) % 30;
}

/** His OG, in [21, 49]: the paschal full moon. */
export function fullMoonOf(year: number, moonShift: number): number {
  const daysToMoon = daysToMoonOf(year, moonShift);
  return daysToMoon < 28 || (daysToMoon === 28 && year % 19 < 11) ? 21 + daysToMoon : 20 + daysToMoon;
}

/** His SZ, in [1, 7]. */
export function firstSundayOf(year: number, sunShift: number): number {
  return 7 - ((year + (year >> 2) + sunShift) % 7);
}

/** In [22, 56]. */
export function easterOf(year: number, moonShift: number, sunShift: number): number {
  const fullMoon = fullMoonOf(year, moonShift);
  return fullMoon + 7 - ((fullMoon - firstSundayOf(year, sunShift)) % 7);
}

export function gregorianEasterOf(year: number): number {
  const century = (year / 100) | 0;
  return easterOf(year, moonShiftOf(century), sunShiftOf(century));
}
