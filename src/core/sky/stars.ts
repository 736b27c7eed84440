// Yallop and Hohenkerk, NAO Technical Note 67, §4.
import { yearOf } from '../date/gregorian.ts';
import { checkYear, type YearRange } from '../refusal.ts';
import type { Instant } from '../time/instant.ts';
import { cos, equatorial, fullCircle, sin, tan } from './angles.ts';
import { centuriesOf, nutation } from './epoch.ts';
import { STAR_ROWS, type StarRow } from './star-table.ts';

/** Angles are in degrees. */
export interface Star {
  readonly name: string;
  readonly ra: number;
  readonly dec: number;
  readonly gha: number;
}

interface Ecliptic {
  readonly longitude: number;
  readonly latitude: number;
}

export const STAR_YEARS: YearRange = { firstYear: 0, lastYear: 4000 };

/** The apparent places of the 59 navigational stars: to 0.1′ from 900 to 3000, and 0.4′ from 0 to 4000. */
export function starsAt(instant: Instant): Star[] {
  checkYear(STAR_YEARS, yearOf(instant.day), { da: 'Stjernetabellen', en: 'The table of stars' });
  const t = centuriesOf(instant);
  const { inLongitude, inObliquity } = nutation(t);
  const obliquity = 23.4393 - 0.013 * t + inObliquity;
  const aries = 100.4606 + 36000.77005 * t + 0.000388 * t ** 2 + instant.second / 240 + inLongitude * cos(obliquity);
  return STAR_ROWS.map((row) => {
    const { longitude, latitude } = precessed(aberrated(moved(row, t), t), t);
    const { ra, dec } = equatorial(longitude + inLongitude, latitude, obliquity);
    return { name: row[0], ra, dec, gha: fullCircle(aries - ra) };
  });
}

function moved([, longitude, latitude]: StarRow, t: number): Ecliptic {
  const at = ([place, rate, secondOrder = 0]: typeof longitude): number => place + rate * t + secondOrder * t ** 2;
  return { longitude: at(longitude), latitude: at(latitude) };
}

function aberrated({ longitude, latitude }: Ecliptic, t: number): Ecliptic {
  const fromSun = longitude - (280.46 + 36000.77 * t);
  return {
    longitude: longitude - (0.0057 * cos(fromSun)) / cos(latitude),
    latitude: latitude + 0.0057 * sin(fromSun) * sin(latitude),
  };
}

function precessed({ longitude, latitude }: Ecliptic, t: number): Ecliptic {
  const general = 1.39697 * t + 0.000309 * t ** 2; // a
  const tilt = 0.0131 * t - 0.00001 * t ** 2; // b
  const fromNode = longitude + 5.1236 + 0.2416 * t; // λ + c
  const latitudeOfDate = latitude + tilt * sin(fromNode);
  return { longitude: longitude + general - tilt * cos(fromNode) * tan(latitudeOfDate), latitude: latitudeOfDate };
}
