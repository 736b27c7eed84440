// Lichtenberg's form of Gauss's formula (1997), which needs no exceptions. The product runs on it.
// No intermediate is negative, so `| 0` and `>> 2` round down.

export interface Lunation {
  readonly lunarYear: number;
  readonly daysToMoon: number;
  readonly correction: number;
  readonly fullMoon: number;
  readonly firstSunday: number;
  readonly daysToEaster: number;
  readonly easter: number;
}

/** His M: how far a century has moved the church's Moon. In the Julian calendar it is always 15. */
export function moonShiftOf(century: number): number {
  return 15 + ((3 * century + 3) >> 2) - (((8 * century + 13) / 25) | 0);
}

/** His S: the leap days that the centuries have left out, negated. In the Julian calendar it is 0. */
export function sunShiftOf(century: number): number {
  return 2 - ((3 * century + 3) >> 2);
}

export function lunationOf(year: number, moonShift: number, sunShift: number): Lunation {
  const lunarYear = year % 19; // A, [0, 18]
  const daysToMoon = (19 * lunarYear + moonShift) % 30; // D, [0, 29]
  const correction = daysToMoon === 29 || (daysToMoon === 28 && lunarYear >= 11) ? 1 : 0; // R
  const fullMoon = 21 + daysToMoon - correction; // OG, [21, 49]
  const firstSunday = 7 - ((year + (year >> 2) + sunShift) % 7); // SZ, [1, 7]
  const daysToEaster = 7 - ((fullMoon - firstSunday) % 7); // OE, [1, 7]
  return { lunarYear, daysToMoon, correction, fullMoon, firstSunday, daysToEaster, easter: fullMoon + daysToEaster };
}

export function gregorianLunation(year: number): Lunation {
  const century = (year / 100) | 0;
  return lunationOf(year, moonShiftOf(century), sunShiftOf(century));
}

export function julianLunation(year: number): Lunation {
  return lunationOf(year, 15, 0);
}
