// Times of day in a table. A row with them is held to the same rule as a calendar file's event.
import { SECONDS_PER_DAY } from '../../../core/time/instant.ts';
import { LAST_MINUTE, type Extent } from '../appointments.ts';
import { answerIn, isMidnight } from './cells.ts';
import { cellIn, type Layout } from './columns.ts';
import type { Use } from './headings.ts';
import type { Row } from './table-shape.ts';

const STARTS_WITH_TIME = /^(?:(?:fra|from) )?(?:kl\.?\s?)?\d\d?(?:[:.]\d\d){0,2}(?:$|\s?[-–]|\s?[AP]M| til | to )/i;
const CLOCK = /(\d\d?)(?:[:.](\d\d)(?:[:.]\d\d)?)?\s?(?:([AP])M)?/gi;

/** How much of its `length` days a row fills. */
export function extentOf(row: Row, layout: Layout, length: number): Extent {
  const cell = (use: Use): string => cellIn(row, layout[use]);
  if (!layout.startTime && !layout.endTime && !layout.allDay) return 'whole';
  // A row that says how much of it is off is meant as a day.
  if (cell('off') || answerIn(cell('halfDay'))) return 'whole';
  const [from, until] = secondsIn(cell('startTime'));
  const start = from ?? 0;
  const end = (secondsIn(cell('endTime'))[0] ?? until) || SECONDS_PER_DAY;
  const allDay = answerIn(cell('allDay'));
  // Outlook moves an all-day row by some hours when it comes from another time zone.
  if (allDay === 1) return start === end && length > 1 ? 'part-days' : 'whole';
  if (allDay === 0 && from === undefined && length === 1) return 'hours';
  if (start === 0 && end >= LAST_MINUTE) return 'whole';
  return (length - 1) * SECONDS_PER_DAY + end - start < SECONDS_PER_DAY ? 'hours' : 'part-days';
}

/** Outlook ends a row at the midnight that begins the next day. */
export function endsAtMidnight(row: Row, layout: Layout): boolean {
  const cell = (use: Use): string => cellIn(row, layout[use]).replace(/^[-–—]$/, '');
  const isTimed = answerIn(cell('allDay')) === 1 || (cell('startTime') !== '' && cell('endTime') !== '');
  return isTimed && isMidnight(cell('endTime') || cell('lastDate'));
}

/** Each time in a cell such as `9:30 AM` or `kl. 9-11`, in seconds from midnight. */
function secondsIn(cell: string): number[] {
  if (!STARTS_WITH_TIME.test(cell)) return [];
  return [...cell.slice(0, 50).matchAll(CLOCK)].map(([, hour, minute = 0, half]) => {
    const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour);
    return hours * 3600 + Number(minute) * 60;
  });
}
