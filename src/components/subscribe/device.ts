export type Device = 'apple' | 'android' | 'windows' | 'other';

/** An iPad calls itself a Macintosh, and subscribes as one does. */
export function deviceOf(userAgent: string): Device {
  if (/Android/.test(userAgent)) return 'android';
  if (/iPhone|iPad|Macintosh/.test(userAgent)) return 'apple';
  return /Windows/.test(userAgent) ? 'windows' : 'other';
}
