import type { SlashOrder } from '../../../core/date/parse.ts';
import { Refusal } from '../../../core/refusal.ts';
import { quoted, type Text } from '../../../core/text.ts';
import { MOST_ROWS, tooManyRows } from '../../limits.ts';
import { firstOf } from '../../messages.ts';
import { remarkOn, ROLES, type Columns, type Reading, type Role } from '../reading.ts';
import { asidesNote, isStamp } from './asides.ts';
import { dayOutside, doubtAbout } from './doubts.ts';
import { looksLikeDay, noDates } from './header.ts';
import { isHeadingOf, namesDayOutside } from './headings.ts';
import { hoursWarnings, withoutAppointments } from './hours.ts';
import { freeColumns, guessedLayout, headedAs, namedLayout, withClassic, withHeaded } from './layout.ts';
import { blankOffWarning, doubtWarning, guessNote, lengthWarning, misfitWarning, unreadWarnings } from './remarks.ts';
import { headingOf, readRows, type FullLayout, type Rows } from './rows.ts';
import { surveyColumns, type Survey } from './survey.ts';
import { filledCells, type Layout, type Row, type Table } from './table-shape.ts';

export interface TableOptions {
  readonly columns?: Columns | undefined;
  readonly slashes?: SlashOrder | undefined;
}

/** A table's days, and how they were come by. */
interface Outcome extends Rows {
  readonly layout: FullLayout;
  readonly guessed: Layout;
  /** Columns that a warning has named already. */
  readonly explained: readonly Survey[];
  readonly warnings: readonly Text[];
}

type OptionalColumn = [Role | 'weekday' | 'halfDay', Survey];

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
  if (outside && (layout.date === undefined || lacksEnd)) throw new Refusal(dayOutside(outside.heading));
  if (layout.date === undefined) throw noDates();

  const doubtOf = (role: Role): Text | undefined =>
    open.includes(role) ? doubtAbout(role, headingOf(table, layout[role])) : undefined;
  const isFilled = (role: Role): boolean => surveys.some(({ index, kind }) => index === layout[role] && kind);
  const doubt = (['date', 'lastDate', 'off'] as const).filter(isFilled).map(doubtOf).find(Boolean);
  if (doubt) throw new Refusal(doubt);
  const lengthDoubt = isFilled('days') ? doubtOf('days') : undefined;

  const full = {
    ...layout,
    ...helpersOf(layout, surveys),
    ...(lengthDoubt && { days: undefined }),
    weekday: weekdayColumn(layout, surveys)?.index,
    halfDay: halfDayColumn(layout, surveys)?.index,
  };
  const read = readRows({ ...table, rows: table.rows.filter((row) => !isStamp(row)) }, full, slashes);
  // A length in hours or working days can be spared only where the dates give it too.
  if (lengthDoubt && !isFilled('lastDate') && read.days.every(({ day, lastDay }) => day === lastDay))
    throw new Refusal(lengthDoubt);
  const asides = [...read.asides, ...table.rows.filter(isStamp)].sort((a, b) => a.line - b.line);
  const explained = surveys.filter(({ index }) => index === layout.days);
  return readingOf(table, surveys, columns, {
    ...withoutAppointments(read, table, full),
    asides,
    layout: full,
    guessed,
    explained,
  });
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
    const doubt = role !== 'weekday' && role !== 'halfDay' && survey.kind && doubtAbout(role, survey.heading);
    if (doubt) {
      explained.push(survey);
      if (role !== 'days' || layout.lastDate === undefined) warnings.push(doubtWarning(survey, doubt));
      continue;
    }
    const tried = readRows(table, { ...layout, ...helpers, [role]: survey.index }, slashes);
    const wereBad = new Set(rows.badRows.map(({ line }) => line));
    const misfit = tried.badRows.find(({ line }) => !wereBad.has(line));
    if (misfit) {
      explained.push(survey);
      warnings.push(role === 'weekday' ? remarkOn(misfit, misfit.reason) : misfitWarning(survey, misfit));
    } else if (tried.days.length >= rows.days.length) [layout, rows] = [{ ...layout, [role]: survey.index }, tried];
  }
  const full = { ...layout, ...helpers };
  warnings.push(...hoursWarnings(rows, table, full));
  const reading = readingOf(table, surveys, columns, { ...rows, layout: full, guessed: {}, explained, warnings });
  return {
    ...reading,
    hasOptionalColumns: Object.keys(full).length > Object.keys(certain).length,
  };
}

function optionalColumns(layout: Layout, surveys: readonly Survey[], open: readonly Role[]): OptionalColumn[] {
  // Beside an unread "Fra", "Til" ends something else than what the date begins.
  const hasOtherStart = headedAs('date', layout, surveys)?.kind === 'date';
  const roles = (['lastDate', 'days', 'off'] as const).filter(
    (role) => open.includes(role) && layout[role] === undefined && (role === 'off' || !hasOtherStart),
  );
  const columns = [
    ...roles.map((role) => [role, headedAs(role, layout, surveys)]),
    ['halfDay', halfDayColumn(layout, surveys)],
    ['weekday', weekdayColumn(layout, surveys)],
  ];
  return columns.filter((pair): pair is OptionalColumn => pair[1] !== undefined);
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
  const free = freeColumns(layout, surveys);
  const helpers: FullLayout = {};
  for (const [helper, role] of [['startTime', 'date'], ['endTime', 'lastDate'], ['allDay']] as const) {
    const column =
      free.find(({ heading, kind }) => isHeadingOf(helper, heading) && kind !== 'date' && kind !== 'length') ??
      // "Fra" and "Til" can stand over times too.
      free.find(({ heading, kind }) => role && kind === 'time' && isHeadingOf(role, heading));
    if (column) helpers[helper] = column.index;
  }
  return helpers;
}

/** "Ja" under it is half a day, also where the owner has named it as `off`. */
function halfDayColumn(layout: Layout, surveys: readonly Survey[]): Survey | undefined {
  return freeColumns({ ...layout, off: undefined }, surveys).find(({ heading }) => isHeadingOf('halfDay', heading));
}

/** The first column of weekdays, unless it stands nearer the last dates. */
function weekdayColumn(layout: Layout, surveys: readonly Survey[]): Survey | undefined {
  const column = freeColumns(layout, surveys).find(({ kind }) => kind === 'weekday');
  const away = (index = Infinity): number => Math.abs((column?.index ?? 0) - index);
  return away(layout.date) <= away(layout.lastDate) ? column : undefined;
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
