// Sorts a table's rows into days, bad rows, appointments and titles.
import { attempt, Refusal } from '../../../core/refusal.ts';
import { joined, quoted, type Text } from '../../../core/text.ts';
import { firstOf } from '../../messages.ts';
import { appointmentsWarning, keptAppointmentWarning, partDayWarning } from '../appointments.ts';
import { remarkOn, type BadRow, type DayRow } from '../reading.ts';
import { wordsSayOtherwise } from '../row-warnings.ts';
import { isDate, offIn } from './cells.ts';
import { cellIn, faultIn, type Layout } from './columns.ts';
import type { FoundLayout } from './layout.ts';
import { readRow, type Misfit } from './read-row.ts';
import { orderIn, type TableOrder } from './slash-order.ts';
import { badRow, type Row, type Table, type TableOptions } from './table-shape.ts';
import { extentOf } from './times-of-day.ts';
import { isStamp, isTitleOrFootnote, mayBeDay } from './titles-and-footnotes.ts';

interface SortedRows {
  readonly days: DayRow[];
  readonly badRows: BadRow[];
  readonly titles: Row[];
  readonly warnings: Text[];
}

const WITHOUT_CELL: Text = { da: 'Dagen er læst uden den celle.', en: 'The day is read without that cell.' };

/**
 * A cell that doesn't fit makes a bad row. But where an earlier version opened the file in spite of it, it only gets a
 * warning, unless the reading is strict or a person is there to correct it.
 */
export function readRows(table: Table, { layout, optional }: FoundLayout, options: TableOptions): SortedRows {
  const { days, badRows, titles, warnings }: SortedRows = { days: [], badRows: [], titles: [], warnings: [] };
  const [appointments, timeWarnings]: [string[], Text[]] = [[], []];
  const isLenient = !options.strict && !options.typed;
  const isTolerated = (row: Row, { use }: Misfit): boolean =>
    isLenient && Boolean(isWords(use) || optional?.[use] || faultIn(row, layout[use])?.isTolerated);

  let { order, conflict } = orderOf(table, layout, options);
  if (!order && isLenient && optional?.lastDate) {
    if (conflict) warnings.push(remarkOn(conflict.row, conflict.reason));
    ({ order, conflict } = orderOf(table, { date: layout.date }, options));
  }

  for (const [index, row] of table.rows.entries()) {
    const result = attempt(() => {
      checkSplit(row, table);
      if (row === conflict?.row) throw new Refusal(conflict.reason);
      const { day, misfits } = readRow(row, layout, order);
      const fatal = misfits.find((misfit) => !isTolerated(row, misfit));
      if (fatal) throw new Refusal(fatal.reason);
      return { day, misfits, extent: extentOf(row, layout, day.lastDay - day.day + 1) };
    });
    const isBad = result instanceof Refusal;
    const isTitle = isBad && isTitleOrFootnote(table, index, layout);
    // A classic table keeps every row that reads as a day, as it may be published already.
    if ((!optional && isStamp(row)) || (isTitle && !mayBeDay(row, layout))) titles.push(row);
    else if (!optional && (isBad ? isBadAppointment(row, layout) : result.extent === 'hours'))
      appointments.push(cellIn(row, layout.name));
    else if (isBad && isLenient && (isTitle || hasOnlyFormulas(row))) warnings.push(remarkOn(row, result.text));
    else if (isBad)
      badRows.push({ ...badRow(row, result.text), ...(options.typed && { guess: guessAt(row, layout) }) });
    else {
      const { day, misfits, extent } = result;
      days.push(day);
      for (const { use, reason } of misfits)
        warnings.push(remarkOn(row, isWords(use) ? reason : joined(reason, WITHOUT_CELL)));
      if (extent !== 'whole') timeWarnings.push(extent === 'hours' ? keptAppointmentWarning(day) : partDayWarning(day));
    }
  }
  const shown = [warnings, timeWarnings].flatMap((kind) => firstOf(kind, (warning) => warning));
  const inWords = options.typed || layout.off || layout.halfDay ? [] : wordsSayOtherwise(days);
  return { days, badRows, titles, warnings: [...appointmentsWarning(appointments), ...shown, ...inWords] };
}

/** What a bad row's cells say, so that a person need only mend the one that is wrong. */
function guessAt(row: Row, layout: Layout): BadRow['guess'] {
  const cell = (use: keyof Layout): string => cellIn(row, layout[use]).trim();
  const [off, length] = [attempt(() => offIn(cell('off'))), parseInt(cell('days'))];
  const dates = [cell('date'), cell('lastDate')].filter(Boolean).join(' – ');
  return {
    name: cell('name'),
    description: cell('description'),
    when: length > 1 && !cell('lastDate') ? `${dates}, ${length} dage` : dates,
    ...(!(off instanceof Refusal) && { off }),
  };
}

/** A classic table's "Til" may hold names, so an optional column is passed over where most of its cells don't fit. */
export function withoutMisfitColumns(table: Table, found: FoundLayout, options: TableOptions): FoundLayout {
  const uses = (['lastDate', 'days', 'off', 'halfDay'] as const).filter((use) => found.optional?.[use]);
  if (uses.length === 0) return found;
  const { order } = orderOf(table, found.layout, options);
  const read = table.rows.flatMap((row) => {
    const result = attempt(() => readRow(row, found.layout, order ?? 'day-first'));
    return result instanceof Refusal ? [] : { row, misfits: result.misfits };
  });
  const misfitting = uses.flatMap((use) => {
    const column = found.layout[use];
    const filled = read.filter(({ row }) => cellIn(row, column));
    const faults = filled.flatMap(({ row, misfits }) =>
      misfits.filter((misfit) => misfit.use === use).map(({ reason }) => badRow(row, reason)),
    );
    const [first] = faults;
    return column && first && faults.length * 2 > filled.length ? { use, column, first } : [];
  });
  const dropped = Object.fromEntries(misfitting.map(({ use }) => [use, undefined]));
  return { ...found, layout: { ...found.layout, ...dropped }, optional: { ...found.optional, ...dropped }, misfitting };
}

function orderOf({ rows }: Table, { date, lastDate }: Layout, { slashes }: TableOptions): TableOrder {
  return orderIn(rows, [date, lastDate]) ?? { order: slashes };
}

function isWords(use: Misfit['use']): boolean {
  return use === 'name' || use === 'description';
}

/** What is wrong with an appointment doesn't matter, as it is left out. */
function isBadAppointment(row: Row, layout: Layout): boolean {
  const date = cellIn(row, layout.date);
  return isDate(date) && ['', date].includes(cellIn(row, layout.lastDate)) && extentOf(row, layout, 1) === 'hours';
}

function hasOnlyFormulas({ cells, faults }: Row): boolean {
  return cells.every((cell, index) => !cell || faults?.[index]?.isTolerated);
}

function checkSplit({ cells, problem }: Row, { header, delimiter }: Table): void {
  if (problem) throw new Refusal(problem);
  if (!header || !delimiter || !cells.slice(header.cells.length).some(Boolean)) return;
  const source = quoted(cells.join(delimiter));
  throw new Refusal({
    da: `${source} har flere celler, end der er overskrifter. Står der komma eller semikolon i en tekst, så sæt teksten i anførselstegn. Giv ellers kolonnen en overskrift.`,
    en: `${source} has more cells than the header. Put quotes around a cell that holds the separator, or give the column a heading.`,
  });
}
