// Rows with times of day, which are held to the same rule as a calendar file's events.
import { SECONDS_PER_DAY } from '../../../core/date/instant.ts';
import {
  appointmentsWarning,
  keptAppointmentWarning,
  LAST_MINUTE,
  raggedWarning,
  type Extent,
} from '../appointments.ts';
import type { Text } from '../../../core/text.ts';
import { firstOf } from '../../messages.ts';
import type { BadRow, DayRow } from '../reading.ts';
import { answerIn, isDate, secondsIn } from './cells.ts';
import { cellIn, type FullLayout, type Rows } from './rows.ts';
import type { Row, Table } from './table-shape.ts';

/** Leaves out the appointments of less than 24 hours, and counts them. */
export function withoutAppointments(rows: Rows, table: Table, layout: FullLayout): Rows & { warnings: Text[] } {
  const extents = rows.days.map(extentsIn(table, layout));
  const lasting = (...kinds: Extent[]): DayRow[] =>
    rows.days.filter((_, index) => kinds.includes(extents[index] as Extent));
  const cell = (row: BadRow, role: keyof FullLayout): string => cellIn(row, layout[role]);
  // What is wrong with an appointment doesn't matter.
  const isBadAppointment = (row: BadRow): boolean =>
    isDate(cell(row, 'date')) &&
    ['', cell(row, 'date')].includes(cell(row, 'lastDate')) &&
    extent(row, 1, layout) === 'hours';
  const appointments = [
    ...lasting('hours'),
    ...rows.badRows.filter(isBadAppointment).map((row) => ({ line: row.line, name: cell(row, 'name') })),
  ];
  return {
    ...rows,
    days: lasting('whole', 'ragged'),
    badRows: rows.badRows.filter((row) => !isBadAppointment(row)),
    warnings: [
      ...appointmentsWarning(appointments.sort((a, b) => a.line - b.line).map(({ name }) => name)),
      ...firstOf(lasting('ragged'), raggedWarning),
    ],
  };
}

/** A classic table keeps its appointments, which may be published already. */
export function hoursWarnings({ days }: Rows, table: Table, layout: FullLayout): Text[] {
  const extentOf = extentsIn(table, layout);
  return firstOf(
    days.filter((day) => extentOf(day) !== 'whole'),
    (day) => (extentOf(day) === 'hours' ? keptAppointmentWarning(day) : raggedWarning(day)),
  );
}

function extentsIn({ rows }: Table, layout: FullLayout): (day: DayRow) => Extent {
  if ((layout.startTime ?? layout.endTime ?? layout.allDay) === undefined) return () => 'whole';
  const byLine = new Map(rows.map((row) => [row.line, row]));
  return ({ line, day, lastDay }) => extent(byLine.get(line) as Row, lastDay - day + 1, layout);
}

/** How much of its `length` days a row fills. */
function extent(row: Row, length: number, layout: FullLayout): Extent {
  const cell = (role: keyof FullLayout): string => cellIn(row, layout[role]);
  // A row that says how much of it is off is meant as a day.
  if (cell('off') || answerIn(cell('halfDay'))) return 'whole';
  const [from, until] = secondsIn(cell('startTime'));
  const start = from ?? 0;
  const end = (secondsIn(cell('endTime'))[0] ?? until) || SECONDS_PER_DAY;
  const allDay = answerIn(cell('allDay'));
  // Outlook moves an all-day row by some hours when it comes from another time zone.
  if (allDay === 1) return start === end && length > 1 ? 'ragged' : 'whole';
  if (allDay === 0 && from === undefined && length === 1) return 'hours';
  if (start === 0 && end >= LAST_MINUTE) return 'whole';
  return (length - 1) * SECONDS_PER_DAY + end - start < SECONDS_PER_DAY ? 'hours' : 'ragged';
}
