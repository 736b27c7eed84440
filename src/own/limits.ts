import { Refusal } from '../core/refusal.ts';

export const LONGEST_NAME = 1000;
export const LONGEST_DESCRIPTION = 10_000;
/** Of a day's `length`. A longer period is written with both its ends. */
export const LONGEST_LENGTH = 366;
export const LARGEST_FILE = 10_000_000;
export const MOST_ROWS = 100_000;
/** As in Excel. */
export const MOST_COLUMNS = 16_384;
/** Of bad rows, and of each kind of warning, so many are shown and the rest counted. */
export const MOST_SHOWN = 20;

export function checkFileSize(bytes: number): void {
  if (bytes <= LARGEST_FILE) return;
  const megabytes = (Math.ceil(bytes / 1e5) / 10).toFixed(1);
  throw new Refusal({
    da: `Filen fylder ${megabytes.replace('.', ',')} MB, og grænsen er 10 MB. Del den op, eller fjern gamle rækker.`,
    en: `The file is ${megabytes} MB, and the limit is 10 MB. Split it, or take out old rows.`,
  });
}

export function tooManyRows(): Refusal {
  return new Refusal({
    da: 'Filen må højst have 100.000 rækker. Del den op, eller fjern gamle rækker.',
    en: 'The file has more than 100,000 rows, which is the limit. Split it, or take out old rows.',
  });
}
