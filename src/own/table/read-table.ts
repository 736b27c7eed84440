import type { SlashOrder } from '../../core/date/parse.ts';
import { Refusal } from '../../core/refusal.ts';
import { quoted, type Text } from '../../core/text.ts';
import { appointmentsWarning } from '../appointments.ts';
import { MOST_ROWS, tooManyRows } from '../limits.ts';
import { firstOf } from '../messages.ts';
import { remarkOn, ROLES, type Columns, type Reading, type Role } from '../reading.ts';
import { asidesNote, isStamp } from './asides.ts';
import { answerIn, isDate, isMidnight } from './cells.ts';
import { looksLikeDay, noDates } from './header.ts';
import { isHeadingOf, namesDayOutside } from './headings.ts';
import { freeColumns, guessedLayout, headedAs, namedLayout, withClassic, withHeaded } from './layout.ts';
import { blankOffWarning, guessNote, lengthWarning, misfitWarning, unreadWarnings } from './remarks.ts';
import { cellIn, readRows, type FullLayout, type Rows } from './rows.ts';
import { surveyColumns, type Survey } from './survey.ts';
import { filledCells, type Layout, type Row, type Table } from './table-shape.ts';

export interface TableOptions {
  readonly columns?: Columns | undefined;
  readonly slashes?: SlashOrder | undefined;
}

/** A table's days, and how they were come by. */
interface Outcome extends Rows {
  readonly layout: Layout;
  readonly guessed: Layout;
  /** Columns that a warning has named already. */
  readonly explained: readonly Survey[];
  readonly warnings: readonly Text[];
}

/** Any table: its columns are found by their headings or guessed, and a cell that doesn't fit makes a bad row. */
export function readTable(table: Table, { columns = {}, slashes }: TableOptions): Reading {
  const surveys = surveyed(table);
  const open = openRoles(columns);
  const { description, ...headed } = withHeaded(namedLayout(surveys, columns), surveys, open);
  const known = { ...headed, ...(description !== undefined && { description }) };
  const guessed = guessedLayout(table, known, surveys, open);
  let layout = { ...known, ...guessed };
  // With no other text, the description is the name.
  if (layout.name === undefined && description !== undefined) layout = { ...headed, ...guessed, name: description };
  const outside = freeColumns(layout, surveys).find(({ kind, heading }) => kind === 'date' && namesDayOutside(heading));
  const lacksEnd = open.includes('lastDate') && layout.lastDate === undefined && layout.days === undefined;
  if (outside && (layout.date === undefined || lacksEnd)) throw dayOutside(outside);
  if (layout.date === undefined) throw noDates();

  const full = { ...layout, ...helpersOf(layout, surveys), weekday: weekdayColumn(layout, surveys)?.index };
  const isAppointment = (row: Row): boolean => lastsHours(row, full);
  const [appointments, stamps] = [table.rows.filter(isAppointment), table.rows.filter(isStamp)];
  const rows = readRows(
    { ...table, rows: table.rows.filter((row) => !isAppointment(row) && !isStamp(row)) },
    full,
    slashes,
  );
  const asides = [...rows.asides, ...stamps].sort((a, b) => a.line - b.line);
  const warnings = appointmentsWarning(appointments.map((row) => cellIn(row, layout.name)));
  return readingOf(table, surveys, columns, { ...rows, asides, layout, guessed, explained: [], warnings });
}

/**
 * A table with the classic headings for date and name, which must go on opening as it always has. Nothing is guessed,
 * and another column is read only if every cell of it fits.
 */
export function readClassicTable(table: Table, { columns = {}, slashes }: TableOptions): Reading {
  const surveys = surveyed(table);
  const open = openRoles(columns);
  const certain = withClassic(namedLayout(surveys, columns), surveys, open);
  if (certain.date === undefined || certain.name === undefined) return readTable(table, { columns, slashes });

  const helpers = helpersOf(certain, surveys);
  let layout: FullLayout = certain;
  let rows = readRows(table, { ...layout, ...helpers }, slashes);
  const [explained, warnings]: [Survey[], Text[]] = [[], []];
  for (const [role, survey] of optionalColumns(certain, surveys, open)) {
    const tried = readRows(table, { ...layout, ...helpers, [role]: survey.index }, slashes);
    const wereBad = new Set(rows.badRows.map(({ line }) => line));
    const misfit = tried.badRows.find(({ line }) => !wereBad.has(line));
    if (misfit) {
      explained.push(survey);
      warnings.push(role === 'weekday' ? remarkOn(misfit, misfit.reason) : misfitWarning(survey, misfit));
    } else if (tried.days.length >= rows.days.length) [layout, rows] = [{ ...layout, [role]: survey.index }, tried];
  }
  const reading = readingOf(table, surveys, columns, { ...rows, layout, guessed: {}, explained, warnings });
  return {
    ...reading,
    hasOptionalColumns: Object.keys({ ...layout, ...helpers }).length > Object.keys(certain).length,
  };
}

function optionalColumns(
  layout: Layout,
  surveys: readonly Survey[],
  open: readonly Role[],
): [Role | 'weekday', Survey][] {
  // Beside an unread "Fra", "Til" ends something else than what the date begins.
  const hasOtherStart = headedAs('date', layout, surveys)?.kind === 'date';
  const roles = (['lastDate', 'days', 'off'] as const).filter(
    (role) => open.includes(role) && layout[role] === undefined && (role === 'off' || !hasOtherStart),
  );
  const columns = [
    ...roles.map((role) => [role, headedAs(role, layout, surveys)]),
    ['weekday', weekdayColumn(layout, surveys)],
  ];
  return columns.filter((pair): pair is [Role | 'weekday', Survey] => pair[1] !== undefined);
}

function surveyed(table: Table): Survey[] {
  if (table.rows.length > MOST_ROWS) throw tooManyRows();
  return surveyColumns(table);
}

/** The roles that the owner has not spoken of. A key is never looked for, as it would change UIDs. */
function openRoles(columns: Columns): Role[] {
  return ROLES.filter((role) => role !== 'key' && columns[role] === undefined);
}

function helpersOf(layout: Layout, surveys: readonly Survey[]): FullLayout {
  const helpers: FullLayout = {};
  for (const helper of ['startTime', 'endTime', 'allDay'] as const) {
    const column = freeColumns(layout, surveys).find(({ heading }) => isHeadingOf(helper, heading));
    if (column) helpers[helper] = column.index;
  }
  return helpers;
}

/** The first column of weekdays, unless it stands nearer the last dates. */
function weekdayColumn(layout: Layout, surveys: readonly Survey[]): Survey | undefined {
  const column = freeColumns(layout, surveys).find(({ kind }) => kind === 'weekday');
  const away = (index = Infinity): number => Math.abs((column?.index ?? 0) - index);
  return away(layout.date) <= away(layout.lastDate) ? column : undefined;
}

/** In a calendar's export, a row that is not all-day, and ends on the day that it starts. */
function lastsHours(row: Row, layout: FullLayout): boolean {
  const cell = (role: keyof FullLayout): string => cellIn(row, layout[role]);
  const hasHours = cell('startTime') !== '' && !(isMidnight(cell('startTime')) && isMidnight(cell('endTime')));
  return (
    answerIn(cell('allDay')) === 0 && hasHours && isDate(cell('date')) && ['', cell('date')].includes(cell('lastDate'))
  );
}

function readingOf(table: Table, surveys: readonly Survey[], columns: Columns, outcome: Outcome): Reading {
  const { layout, guessed, days, badRows } = outcome;
  const unread = freeColumns(layout, surveys).filter((survey) => !outcome.explained.includes(survey));
  const isMisplaced = (row: Row): boolean => looksLikeDay(row) && !isStamp(row);
  return {
    rows: days,
    badRows,
    columns: surveys.map(({ index, heading, cells }) => ({
      number: index + 1,
      heading,
      sample: cells[0] ?? '',
      role: ROLES.find((role) => layout[role] === index),
      isGuessed: Object.values(guessed).includes(index),
    })),
    warnings: [
      ...firstOf(table.title.filter(isMisplaced), aboveHeader),
      ...outcome.warnings,
      ...unreadWarnings(unread, layout, columns),
      ...lengthWarning(table, layout, days),
      ...blankOffWarning(table, layout, days),
    ],
    notes: [
      ...guessNote(guessed, surveys),
      ...asidesNote([...table.title.filter((row) => !isMisplaced(row)), ...outcome.asides]),
    ],
  };
}

function aboveHeader(row: Row): Text {
  const words = quoted(filledCells(row).join(' '));
  return remarkOn(row, {
    da: `${words} står over overskrifterne og læses ikke. Er det en dag, så flyt den ned under dem.`,
    en: `${words} stands above the header, and is not read. If it is a day, move it below.`,
  });
}

function dayOutside(outside: Survey): Refusal {
  return new Refusal({
    da: `${quoted(outside.heading)} er måske ikke selv en fridag. Skriv første og sidste fridag under overskrifterne "Fra" og "Til".`,
    en: `${quoted(outside.heading)} may not itself be a day off. Put the first and last days off under the headings "From" and "To".`,
  });
}
