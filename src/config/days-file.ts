import type { Day } from '../core/date/day.ts';
import { yearOf } from '../core/date/gregorian.ts';
import { parseDayIn, slashOrderOf, type SlashOrder } from '../core/date/parse.ts';
import { GREGORIAN } from '../core/date/reckoning.ts';
import { attempt, hasYear, Refusal } from '../core/refusal.ts';
import { CALENDAR_YEARS } from '../core/rules/calendar.ts';
import { quoted } from '../core/text.ts';
import { at, mistake } from './mistake.ts';
import { LONGEST_DESCRIPTION, LONGEST_NAME, type Warn } from './settings.ts';
import { readTable, type TableRow } from './table.ts';

export interface FileDay {
  readonly line: number;
  readonly day: Day;
  readonly lastDay: Day;
  readonly name: string;
  readonly description: string;
}

const MIDNIGHT = /(?:T|,?\s(?:kl\.?\s?)?)(?:0?0[:.]00(?:[:.]00(?:[.,]0+)?)?Z?|12:00(?::00)?\s?AM)$/i;

/** Reads an owner's table of days. It drops no row: it refuses the file, and lists every bad one. */
export function readDays(text: string, label: string, warn: Warn): FileDay[] {
  const { title, rows } = readTable(text, label);
  const { order, conflict } = slashOrderOfColumns(rows);
  const days = rows.map((row) => attempt(() => at(`line ${row.line}`, () => dayOfRow(row, order))));
  const problems = [
    ...title
      .filter(({ date, name }) => name && isDate(date))
      .map(({ line, date }) => `line ${line}: ${quoted(date)} looks like a day above the header. Move it below.`),
    ...(conflict ? [conflict] : []),
    ...days.flatMap((day) => (day instanceof Refusal ? day.message : [])),
  ];
  if (problems.length > 0) throw mistake(problems.map((problem) => `${label}, ${problem}`));

  const unread = rows.some(({ lastDate }) => lastDate)
    ? undefined
    : rows
        .slice(0, 100)
        .flatMap(({ others }) => others)
        .find(([, cell]) => isDate(cell));
  if (unread)
    warn(
      `${label}: the column ${quoted(unread[0])} has dates, but is not read. If they are last days, head it "slutdato" or "last date".`,
    );
  return days as FileDay[];
}

function isDate(cell: string): boolean {
  return typeof attempt(() => parseDayIn(withoutMidnight(cell), GREGORIAN, 'day-first')) === 'number';
}

export function checkCalendarDay(day: Day, written: string): Day {
  if (hasYear(CALENDAR_YEARS, yearOf(day))) return day;
  throw mistake(
    `${quoted(written)} is outside the years ${CALENDAR_YEARS.firstYear}–${CALENDAR_YEARS.lastYear}. Correct the year.`,
  );
}

/** One `28/3/2027` shows how to read every `3/4/2027` in the file. */
function slashOrderOfColumns(rows: readonly TableRow[]): { order?: SlashOrder; conflict?: string } {
  const witness = (order: SlashOrder): string | undefined => {
    const shows = (cell: string): boolean => slashOrderOf(withoutMidnight(cell)) === order;
    const row = rows.find(({ date, lastDate }) => shows(date) || shows(lastDate));
    return row && `line ${row.line}: ${quoted(shows(row.date) ? row.date : row.lastDate)}`;
  };
  const [dayFirst, monthFirst] = [witness('day-first'), witness('month-first')];
  if (dayFirst && monthFirst) {
    return {
      conflict: `${dayFirst} has the day first, but ${monthFirst} has the month first. Write all dates as 2027-03-28.`,
    };
  }
  return dayFirst ? { order: 'day-first' } : monthFirst ? { order: 'month-first' } : {};
}

function dayOfRow(row: TableRow, order: SlashOrder | undefined): FileDay {
  const { line, problem, date, lastDate, name, description } = row;
  if (problem) throw mistake(problem);
  if (!date) throw mistake(`${quoted(name || description || lastDate)} has no date. Give it one, or remove the row.`);
  const day = dayOfCell(date, order);
  const lastDay = lastDate ? dayOfCell(lastDate, order) : day;
  if (lastDay < day)
    throw mistake(`the last date ${quoted(lastDate)} is before the date ${quoted(date)}. Swap or correct them.`);
  if (!name) throw mistake(`${quoted(date)} has no name. Give it one, or remove the row.`);
  if (name.length > LONGEST_NAME || description.length > LONGEST_DESCRIPTION) {
    throw mistake(
      `${quoted(name)} is too long. A name may have ${LONGEST_NAME} characters, and a description ${LONGEST_DESCRIPTION}.`,
    );
  }
  return { line, day, lastDay, name, description };
}

function dayOfCell(cell: string, order: SlashOrder | undefined): Day {
  const date = withoutMidnight(cell);
  if (/^\d{5}$/.test(date))
    throw mistake(`${quoted(cell)} looks like Excel’s number for a date. Format the column as dates, and save again.`);
  if (/\d:\d\d/.test(date)) throw mistake(`${quoted(cell)} has a time of day, but days are whole. Remove the time.`);
  return checkCalendarDay(parseDayIn(date, GREGORIAN, order), cell);
}

function withoutMidnight(cell: string): string {
  return cell.replace(MIDNIGHT, '');
}
