import { mod } from '../arithmetic.ts';

// Everything in the sky is in degrees, as the almanacs have it.
const RADIAN = 180 / Math.PI;

export const sin = (degrees: number): number => Math.sin(degrees / RADIAN);
export const cos = (degrees: number): number => Math.cos(degrees / RADIAN);
export const tan = (degrees: number): number => Math.tan(degrees / RADIAN);
export const asin = (value: number): number => Math.asin(value) * RADIAN;

/** In [0, 360). */
export function fullCircle(degrees: number): number {
  return mod(degrees, 360);
}

/** In [−180, 180). */
export function halfCircle(degrees: number): number {
  return mod(degrees + 180, 360) - 180;
}

/** Right ascension and declination of an ecliptic place. */
export function equatorial(longitude: number, latitude: number, obliquity: number): { ra: number; dec: number } {
  const x = cos(latitude) * cos(longitude);
  const y = cos(obliquity) * cos(latitude) * sin(longitude) - sin(obliquity) * sin(latitude);
  const z = sin(obliquity) * cos(latitude) * sin(longitude) + cos(obliquity) * sin(latitude);
  return { ra: fullCircle(Math.atan2(y, x) * RADIAN), dec: asin(z) };
}

/** `22° 50.7′`, as a navigator writes it. Rounded before it is split, so the minutes are never 60. */
export function degreesAndMinutes(degrees: number): string {
  const tenths = Math.round(Math.abs(degrees) * 600) % (360 * 600);
  const minutes = ((tenths % 600) / 10).toFixed(1).padStart(4, '0');
  return `${degrees < 0 && tenths > 0 ? '−' : ''}${Math.floor(tenths / 600)}° ${minutes}′`;
}
