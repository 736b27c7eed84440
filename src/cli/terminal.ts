import type { Day } from '../core/date/day.ts';
import { weekdayName } from '../core/date/names.ts';
import { dateOf, type Reckoning } from '../core/date/reckoning.ts';
import { weekdayOf } from '../core/date/weekday.ts';
import { dateInWords } from '../core/date/write.ts';

export function warn(message: string): void {
  console.error(`almanak: warning: ${message}`);
}

/** Lines up cells in columns. An owner's text cannot move the cursor, as control characters become spaces. */
export function columns(rows: readonly (readonly (string | number)[])[]): string {
  const cells = rows.map((row) => row.map((cell) => String(cell).replace(/\p{Cc}/gu, ' ')));
  const widths: number[] = [];
  for (const row of cells) row.forEach((cell, index) => (widths[index] = Math.max(widths[index] ?? 0, cell.length)));
  return cells
    .map((row) =>
      row
        .map((cell, index) => cell.padEnd(widths[index] ?? 0))
        .join('  ')
        .trimEnd(),
    )
    .join('\n');
}

export function dayInWords(day: Day, reckoning?: Reckoning): string {
  return `${weekdayName(weekdayOf(day)).en} ${dateInWords(dateOf(day, reckoning)).en}`;
}
