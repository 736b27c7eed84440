// A table's rows as days, once it is known which column holds what.
import { shift } from '../../../core/date/day.ts';
import { weekdayName } from '../../../core/date/names.ts';
import { slashOrderOf, type SlashOrder } from '../../../core/date/parse.ts';
import type { Period } from '../../../core/date/periods.ts';
import { weekdayOf } from '../../../core/date/weekday.ts';
import { attempt, Refusal } from '../../../core/refusal.ts';
import { quoted, type Text } from '../../../core/text.ts';
import { checkCalendarDay, checkWords } from '../../day-limits.ts';
import { placeName, type BadRow, type DayRow, type Role } from '../reading.ts';
import { isAside } from './asides.ts';
import {
  answerIn,
  isHalfDay,
  isMidnight,
  keyIn,
  lengthIn,
  offIn,
  periodIn,
  weekdayIn,
  withoutEndOfDay,
  withoutMidnight,
} from './cells.ts';
import { endsBefore, unitOf, type Helper } from './headings.ts';
import { filledCells, type Row, type Table } from './table-shape.ts';

/** A layout with the columns that tell how to read the dates. */
export type FullLayout = Partial<Record<Role | Helper | 'weekday', number>>;

export interface Rows {
  readonly days: DayRow[];
  readonly badRows: BadRow[];
  readonly asides: Row[];
}

/** A cell that shows whether the day or the month comes first. */
interface Witness {
  readonly row: Row;
  readonly cell: string;
  readonly order: SlashOrder;
}

/** How the table as a whole writes its periods. */
interface Manner {
  readonly order: SlashOrder | undefined;
  /** The days in a length of 1. */
  readonly unit: number;
  readonly isEndCounted: boolean;
}

const BARE_SLASHES = /^[\d\s/]+$/;
const NOTHING = /^[-–—]$/;

export function readRows(table: Table, layout: FullLayout, slashes: SlashOrder | undefined): Rows {
  const read: Rows = { days: [], badRows: [], asides: [] };
  const all = table.rows.flatMap((row) => witnessesIn(row, layout));
  // Stored tables may have a date behind a weekday in the other order, so it counts only where no bare date does.
  const bare = all.filter(({ cell }) => BARE_SLASHES.test(withoutMidnight(cell)));
  const witnesses = bare.length > 0 ? bare : all;
  const [first] = witnesses;
  const contrary = witnesses.find(({ order }) => order !== first?.order);
  const order = contrary ? undefined : (first?.order ?? slashes);
  const manner = {
    order,
    unit: unitOf(headingOf(table, layout.days)),
    isEndCounted: !endsBefore(headingOf(table, layout.lastDate)),
  };
  table.rows.forEach((row, index) => {
    const day = attempt(() => {
      checkSplit(row, table);
      if (first && row === contrary?.row && bare.length > 0) throw bothOrders(first, contrary);
      return dayOf(row, layout, manner);
    });
    if (!(day instanceof Refusal)) read.days.push(day);
    else if (isAside(table, index, layout)) read.asides.push(row);
    else read.badRows.push(badRow(row, day.text));
  });
  return read;
}

export function badRow({ line, sheet, cells }: Row, reason: Text): BadRow {
  return { line, ...(sheet !== undefined && { sheet }), cells, reason };
}

export function cellIn({ cells }: Row, column: number | undefined): string {
  return column === undefined ? '' : (cells[column] ?? '');
}

export function headingOf({ header }: Table, column: number | undefined): string {
  return header ? cellIn(header, column) : '';
}

/** One `28/3/2027` shows how to read every `3/4/2027` in the table. */
function witnessesIn(row: Row, { date, lastDate }: FullLayout): Witness[] {
  return [cellIn(row, date), cellIn(row, lastDate)].flatMap((cell) => {
    const order = cell.includes('/') && slashOrderOf(withoutMidnight(cell));
    return order ? { row, cell, order } : [];
  });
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

function dayOf(row: Row, layout: FullLayout, manner: Manner): DayRow {
  const cell = (role: keyof FullLayout): string => cellIn(row, layout[role]);
  const value = (role: keyof FullLayout): string => cell(role).replace(NOTHING, '');
  if (!cell('date')) throw noDate(cell('name') || filledCells(row)[0]);
  const { first, last } = periodOf(value, manner);
  const weekday = weekdayIn(cell('weekday'));
  if (weekday && weekday !== weekdayOf(first))
    throw wrongWeekday(cell('weekday'), cell('date'), weekdayName(weekdayOf(first)));
  checkWords(cell('name'), cell('description'), cell('date'));
  // Word's soft line break.
  const [name, description] = [cell('name').replaceAll('\v', '\n'), cell('description').replaceAll('\v', '\n')];
  return {
    line: row.line,
    ...(row.sheet !== undefined && { sheet: row.sheet }),
    day: first,
    lastDay: last,
    name,
    description,
    off: isHalfDay(value('halfDay')) ? 0.5 : offIn(layout.off === layout.halfDay ? '' : cell('off')),
    ...(cell('key') && { key: keyIn(cell('key')) }),
    ...(name !== cell('name') && { writtenName: cell('name') }),
  };
}

function periodOf(cell: (role: keyof FullLayout) => string, { order, unit, isEndCounted }: Manner): Period {
  const [date, lastDate, days] = [cell('date'), cell('lastDate'), cell('days')];
  const { first, last } = periodIn(date, order);
  if (!lastDate) {
    if (!days || last > first) return { first, last };
    return { first, last: checkCalendarDay(shift(first, lengthIn(days, unit) - 1), `${date} + ${days}`) };
  }
  const written = periodIn(withoutEndOfDay(lastDate), order).last;
  if (written < first) throw backwards(date, lastDate);
  if (written === first && !isEndCounted) throw noDayLeft(lastDate);
  const end = isEndCounted ? written : shift(written, -1);
  if (last > first && last !== end) throw twoEnds(date, lastDate);
  // Outlook ends a row at the midnight that begins the next day.
  const isTimed = answerIn(cell('allDay')) === 1 || (cell('startTime') !== '' && cell('endTime') !== '');
  const endsAtMidnight = isTimed && isEndCounted && end > first && isMidnight(cell('endTime') || lastDate);
  return { first, last: endsAtMidnight ? shift(end, -1) : end };
}

function noDayLeft(lastDate: string): Refusal {
  return new Refusal({
    da: `Slutdatoen ${quoted(lastDate)} tæller ikke med, så der er ingen dage tilbage. Skriv dagen efter, eller lad cellen stå tom.`,
    en: `The last date ${quoted(lastDate)} is not counted, which leaves no day. Write the day after, or leave the cell empty.`,
  });
}

function noDate(name: string | undefined): Refusal {
  return new Refusal({
    da: `${quoted(name)} mangler en dato. Skriv en, eller fjern rækken.`,
    en: `${quoted(name)} has no date. Give it one, or remove the row.`,
  });
}

function backwards(date: string, lastDate: string): Refusal {
  return new Refusal({
    da: `Slutdatoen ${quoted(lastDate)} ligger før startdatoen ${quoted(date)}. Byt om på dem, eller ret dem.`,
    en: `The last date ${quoted(lastDate)} is before the date ${quoted(date)}. Swap or correct them.`,
  });
}

function twoEnds(period: string, lastDate: string): Refusal {
  return new Refusal({
    da: `${quoted(period)} slutter ikke på slutdatoen ${quoted(lastDate)}. Ret den ene.`,
    en: `${quoted(period)} does not end on the last date, ${quoted(lastDate)}. Correct one of them.`,
  });
}

function wrongWeekday(written: string, date: string, right: Text): Refusal {
  return new Refusal({
    da: `${quoted(date)} er en ${right.da}, ikke ${quoted(written)}. Ret ugedagen eller datoen.`,
    en: `${quoted(date)} is a ${right.en}, not ${quoted(written)}. Correct the weekday or the date.`,
  });
}

function bothOrders(first: Witness, second: Witness): Refusal {
  const [place, one, other] = [placeName(first.row), quoted(first.cell), quoted(second.cell)];
  const parts = [
    { da: 'dagen', en: 'day' },
    { da: 'måneden', en: 'month' },
  ];
  const [there, here] = (first.order === 'day-first' ? parts : parts.reverse()) as [Text, Text];
  return new Refusal({
    da: `${other} har ${here.da} først, men ${one} (${place.da}) har ${there.da} først. Skriv alle datoer som 2027-03-28.`,
    en: `${other} has the ${here.en} first, but ${one} (${place.en}) has the ${there.en} first. Write all dates as 2027-03-28.`,
  });
}
