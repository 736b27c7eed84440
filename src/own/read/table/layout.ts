// Which column holds what: by the owner's choice, then by its heading, then by its cells.
import { attempt, Refusal } from '../../../core/refusal.ts';
import { quoted } from '../../../core/text.ts';
import { ROLES, type BadRow, type Columns, type Role } from '../reading.ts';
import { ambiguityOf, dayOutside, namesDayOutside } from './ambiguous-headings.ts';
import { answerIn, isDate, mentionsDate, periodIn, type Kind } from './cells.ts';
import { cellIn, unusedColumns, type Layout, type TableColumn } from './columns.ts';
import { classicRole, isHeadingOf, lettersOf, rankAs, type Use } from './headings.ts';
import { noDates } from './header.ts';
import type { Table } from './table-shape.ts';

export interface FoundLayout {
  readonly layout: Layout;
  /** The part of it that is told by the cells alone. */
  readonly guessed: Layout;
  /** Only in a classic table: the part that version 1.0 did not read, and that must not keep the table from opening. */
  readonly optional?: Layout;
  /** Columns that are headed for a role and not used, as the heading may mean something else. */
  readonly ambiguous: Layout;
  /** Optional columns that are not used, as most of their cells don't fit. */
  readonly misfitting?: readonly { use: Role | 'halfDay'; column: TableColumn; first: BadRow }[];
}

/** What a column may hold and still be what its heading says: "Til" can also stand over times. */
const KINDS: Record<Role, readonly Kind[]> = {
  date: ['date', 'number', 'text'],
  lastDate: ['date', 'number', 'text'],
  days: ['length', 'number', 'text'],
  name: ['text', 'weekday', 'number', 'length'],
  description: ['text', 'weekday', 'number', 'length', 'answer', 'time'],
  off: ['answer', 'number', 'time', 'text'],
  key: [],
};

/** Refuses a table with no dates, and one whose dates may be other days than the days off. */
export function findLayout(table: Table, columns: readonly TableColumn[], choices: Columns): FoundLayout {
  const layout = chosenLayout(columns, choices);
  // A key is never looked for, as it would change UIDs.
  const open = ROLES.filter((role) => role !== 'key' && choices[role] === undefined);
  for (const column of unusedColumns(columns, layout)) {
    const role = classicRole(column.heading);
    if (!role || !open.includes(role)) continue;
    if (layout[role]) throw headedTwice(column.heading);
    layout[role] = column;
  }
  Object.assign(layout, dateParts(columns, layout));
  const missing = open.filter((role) => !layout[role]);
  return table.isClassic && layout.date && layout.name
    ? classicLayout(columns, layout, missing)
    : generalLayout(table, columns, layout, missing);
}

function chosenLayout(columns: readonly TableColumn[], choices: Columns): Layout {
  const layout: Layout = {};
  for (const role of ROLES) {
    const choice = choices[role];
    if (choice === undefined || choice === null) continue;
    const column = chosenColumn(columns, role, choice);
    if (Object.values(layout).some((other) => other?.index === column.index)) throw chosenTwice(choice);
    layout[role] = column;
  }
  return layout;
}

function chosenColumn(columns: readonly TableColumn[], role: Role, choice: string | number): TableColumn {
  const column =
    typeof choice === 'number'
      ? columns.find(({ index }) => index === choice - 1)
      : (columns.find(({ heading }) => heading && heading === choice) ??
        columns.find(({ heading }) => heading && lettersOf(heading) === lettersOf(choice)));
  if (column) return column;
  // A numbered column may be empty this year.
  if (typeof choice === 'number' && role !== 'date') return { index: choice - 1, heading: '', sample: [] };
  throw noSuchColumn(choice, columns);
}

/** A column of years completes the dates. With one of months too, and no whole dates, the days stand for the date. */
function dateParts(columns: readonly TableColumn[], layout: Layout): Layout {
  const unused = unusedColumns(columns, layout);
  const [year, month] = [headedAs('year', unused), headedAs('month', unused)];
  const date = layout.date ?? headedAs('dayOfMonth', unused);
  const hasWholeDates = date?.sample.some(isDate) || (!layout.date && unused.some(({ kind }) => kind === 'date'));
  const hasDays = date?.sample.some((cell) => parseInt(cell) <= 31);
  if (year && month && hasDays && !hasWholeDates) return { year, month, date };
  return year?.kind === 'number' ? { year } : {};
}

/** Nothing is guessed, so that the days keep the names, descriptions and UIDs that they have always had. */
function classicLayout(columns: readonly TableColumn[], certain: Layout, missing: readonly Role[]): FoundLayout {
  const times = timeColumns(unusedColumns(columns, certain));
  const unused = unusedColumns(columns, { ...certain, ...times });
  // Beside an unread "Fra", "Til" ends something else than what the date begins.
  const hasOtherStart = headedAs('date', unused)?.kind === 'date';
  const [optional, ambiguous]: [Layout, Layout] = [times, {}];
  for (const role of hasOtherStart ? (['off'] as const) : (['lastDate', 'days', 'off'] as const)) {
    const column = missing.includes(role) ? headedAs(role, unused) : undefined;
    if (column) (isAmbiguous(role, column) ? ambiguous : optional)[role] = column;
  }
  Object.assign(optional, halfDayAndWeekday(columns, { ...certain, ...optional }));
  return { layout: { ...certain, ...optional }, guessed: {}, optional, ambiguous };
}

function generalLayout(
  table: Table,
  columns: readonly TableColumn[],
  certain: Layout,
  missing: readonly Role[],
): FoundLayout {
  const layout = { ...certain };
  for (const role of missing) {
    const candidates = unusedColumns(columns, layout).filter((column) => canHold(role, column));
    layout[role] = headedAs(role, candidates);
  }
  const guessed = guessedLayout(table, columns, layout, missing);
  Object.assign(layout, guessed);
  // With no other text, the description is the name.
  if (!layout.name) [layout.name, layout.description] = [layout.description, undefined];

  const unused = unusedColumns(columns, layout);
  const outside = unused.find(({ kind, heading }) => kind === 'date' && namesDayOutside(heading));
  const lacksEnd = missing.includes('lastDate') && !layout.lastDate && !layout.days;
  if (outside && (!layout.date || lacksEnd)) throw new Refusal(dayOutside(outside.heading));
  if (!layout.date) throw noDates();

  const ambiguous: Layout = {};
  for (const role of missing) {
    const column = layout[role];
    const ambiguity = column && isAmbiguous(role, column) && ambiguityOf(role, column.heading);
    // A length can be spared where the dates give it too, which only the rows can show.
    if (ambiguity && role === 'days') [ambiguous.days, layout.days] = [column, undefined];
    else if (ambiguity) throw new Refusal(ambiguity);
  }
  return { layout: { ...layout, ...timeColumns(unused), ...halfDayAndWeekday(columns, layout) }, guessed, ambiguous };
}

/** The column whose heading names the use best. */
function headedAs(use: Use, columns: readonly TableColumn[]): TableColumn | undefined {
  const rank = ({ heading }: TableColumn): number => rankAs(use, heading) + (ambiguityOf(use, heading) ? 1000 : 0);
  return columns.filter(({ heading }) => isHeadingOf(use, heading)).sort((a, b) => rank(a) - rank(b))[0];
}

function isAmbiguous(role: Role, { kind, heading }: TableColumn): boolean {
  return kind !== undefined && ambiguityOf(role, heading) !== undefined;
}

function canHold(role: Role, { kind, sample, hasFaults }: TableColumn): boolean {
  const isAnswer = (cell: string): boolean => answerIn(cell) !== undefined;
  if (role === 'name' && kind === 'text') return !sample.every(isAnswer);
  // "Periode" can stand over names, and "Fridag" too.
  if (role === 'date' && kind === 'text') return sample.some(mentionsDate);
  if (role === 'off' && (kind === 'text' || (!kind && hasFaults))) return sample.some(isAnswer);
  return kind === undefined || KINDS[role].includes(kind);
}

function guessedLayout(table: Table, columns: readonly TableColumn[], known: Layout, missing: readonly Role[]): Layout {
  const guessed: Layout = {};
  const unused = (): TableColumn[] => unusedColumns(columns, { ...known, ...guessed });
  /** Takes the first column that passes the first test that any passes. */
  const guess = (role: Role, ...tests: ((column: TableColumn) => boolean)[]): void => {
    if (!missing.includes(role) || known[role]) return;
    const candidates = unused().filter(({ heading }) => !isHeadingOf('key', heading));
    const column = tests.map((test) => candidates.find(test)).find(Boolean);
    if (column) guessed[role] = column;
  };
  // Also a column of 181226, which is taken for numbers.
  const hasDates = ({ sample, heading }: TableColumn): boolean => sample.some(isDate) && !namesDayOutside(heading);
  const isText = ({ kind }: TableColumn): boolean => kind === 'text';

  guess(
    'date',
    (column) => column.kind === 'date' && hasDates(column),
    hasDates,
    ({ sample, kind }) => kind !== 'date' && sample.filter(mentionsDate).length * 2 > sample.length,
  );
  const date = known.date ?? guessed.date;
  if (date) guess('lastDate', (column) => !isText(column) && hasDates(column) && endsPeriods(table, date, column));
  guess('days', ({ kind, heading }) => kind === 'length' && !namesDayOutside(heading));
  const textCounts = unused()
    .filter(isText)
    .map(({ sample }) => sample.length);
  const mostTexts = Math.max(0, ...textCounts.slice(0, 50));
  guess(
    'name',
    (column) => isText(column) && column.sample.length * 2 > mostTexts,
    ({ kind, heading }) => kind === 'answer' && !isHeadingOf('halfDay', heading),
  );
  // Under a heading that we don't know, "ja" may mean the opposite, and a text may be private.
  if (!table.header) {
    guess('off', ({ kind }) => kind === 'answer');
    guess('description', isText);
  }
  return guessed;
}

/** Whether the dates in `ends` mostly lie a little after those in `starts`. With a column for each year, they don't. */
function endsPeriods({ rows }: Table, starts: TableColumn, ends: TableColumn): boolean {
  if (ends.index < starts.index) return false;
  const pairs = rows.filter((row) => isDate(cellIn(row, ends))).slice(0, 100);
  const fitting = pairs.filter((row) =>
    (['day-first', 'month-first'] as const).some((order) => {
      const [from, to] = [starts, ends].map((column) => attempt(() => periodIn(cellIn(row, column), order)));
      if (!from || !to || from instanceof Refusal || to instanceof Refusal) return false;
      return from.first === from.last && to.first === to.last && to.first >= from.first && to.first - from.first < 300;
    }),
  );
  return fitting.length * 2 >= pairs.length;
}

function timeColumns(unused: readonly TableColumn[]): Layout {
  const headed = (use: Use): TableColumn | undefined =>
    unused.find(({ heading, kind }) => isHeadingOf(use, heading) && kind !== 'date' && kind !== 'length');
  // "Fra" and "Til" can stand over times too.
  const timesUnder = (role: Role): TableColumn | undefined =>
    unused.find(({ heading, kind }) => kind === 'time' && isHeadingOf(role, heading));
  return {
    startTime: headed('startTime') ?? timesUnder('date'),
    endTime: headed('endTime') ?? timesUnder('lastDate'),
    allDay: headed('allDay'),
  };
}

function halfDayAndWeekday(columns: readonly TableColumn[], layout: Layout): Layout {
  const unused = unusedColumns(columns, layout);
  const weekday = unused.find(({ kind }) => kind === 'weekday');
  const distance = (column?: TableColumn): number => Math.abs((weekday?.index ?? 0) - (column?.index ?? Infinity));
  return {
    // "Ja" under "Halv dag" is half a day, also where the owner has chosen that column for `off`.
    halfDay: [layout.off, ...unused].find((column) => column && isHeadingOf('halfDay', column.heading)),
    // Weekdays that stand nearer the last dates are theirs.
    weekday: distance(layout.date) <= distance(layout.lastDate) ? weekday : undefined,
  };
}

function noSuchColumn(choice: string | number, columns: readonly TableColumn[]): Refusal {
  const names = columns
    .slice(0, 20)
    .map(({ index, heading }) => (heading ? quoted(heading) : index + 1))
    .join(', ');
  const name = typeof choice === 'number' ? choice : quoted(choice);
  return new Refusal({
    da: `Tabellen har ingen kolonne ${name}. Vælg mellem ${names}.`,
    en: `The table has no column ${name}. Choose from ${names}.`,
  });
}

function chosenTwice(choice: string | number): Refusal {
  return new Refusal({
    da: `Kolonnen ${quoted(choice)} er valgt til to ting, men kan kun bruges til én.`,
    en: `The column ${quoted(choice)} is named for two things. Name it for one only.`,
  });
}

function headedTwice(heading: string): Refusal {
  return new Refusal({
    da: `${quoted(heading)} betyder det samme som en anden kolonne. Omdøb eller fjern en af dem.`,
    en: `${quoted(heading)} means the same as another column. Rename or remove one of them.`,
  });
}
