// Which column holds what: by the owner's word, then by its heading, then by what it holds.
import { attempt, Refusal } from '../../../core/refusal.ts';
import { quoted } from '../../../core/text.ts';
import { ROLES, type Columns, type Role } from '../reading.ts';
import { answerIn, isDate, mentionsDate, periodIn, type Kind } from './cells.ts';
import { doubtAbout } from './doubts.ts';
import { classicRole, isHeadingOf, lettersOf, namesDayOutside, rankAs } from './headings.ts';
import type { Survey } from './survey.ts';
import type { Layout, Table } from './table-shape.ts';

/** What a column may hold and still be what its heading says: "Til" can also stand over times. */
const KINDS: Record<Role, readonly (Kind | undefined)[]> = {
  date: ['date', 'number', 'text', undefined],
  lastDate: ['date', 'number', 'text', undefined],
  days: ['length', 'number', 'text', undefined],
  name: ['text', 'weekday', 'number', 'length', undefined],
  description: ['text', 'weekday', 'number', 'length', 'answer', 'time', undefined],
  off: ['answer', 'number', 'time', 'text', undefined],
  key: [],
};

/** The columns that the owner named. Refuses one that the table doesn't have. */
export function namedLayout(surveys: readonly Survey[], columns: Columns): Layout {
  const layout: Layout = {};
  for (const role of ROLES) {
    const choice = columns[role];
    if (choice === undefined || choice === null) continue;
    const isMeant = ({ index, heading }: Survey): boolean =>
      typeof choice === 'number' ? index + 1 === choice : heading !== '' && lettersOf(heading) === lettersOf(choice);
    const matches = surveys.filter(isMeant);
    const column = matches.find(({ heading }) => heading === choice) ?? matches[0];
    // A numbered column may be empty this year.
    const index = column?.index ?? (typeof choice === 'number' && role !== 'date' ? choice - 1 : undefined);
    if (index === undefined) throw noSuchColumn(choice, surveys);
    if (Object.values(layout).includes(index)) throw namedTwice(choice);
    layout[role] = index;
  }
  return layout;
}

/** Adds the columns that have a classic heading. Refuses two for one role. */
export function withClassic(layout: Layout, surveys: readonly Survey[], open: readonly Role[]): Layout {
  const found = { ...layout };
  for (const { index, heading } of freeColumns(layout, surveys)) {
    const role = classicRole(heading);
    if (!role || !open.includes(role)) continue;
    if (found[role] !== undefined) throw headedTwice(heading);
    found[role] = index;
  }
  return found;
}

/** The column whose heading names the role best. */
export function headedAs(role: Role, layout: Layout, surveys: readonly Survey[]): Survey | undefined {
  const rank = ({ heading }: Survey): number => rankAs(role, heading) + (doubtAbout(role, heading) ? 1000 : 0);
  return freeColumns(layout, surveys)
    .filter(({ heading }) => isHeadingOf(role, heading))
    .sort((a, b) => rank(a) - rank(b))[0];
}

/** Adds the columns whose headings we know, where their cells don't speak against it. */
export function withHeaded(layout: Layout, surveys: readonly Survey[], open: readonly Role[]): Layout {
  const found = withClassic(layout, surveys, open);
  for (const role of open.filter((each) => found[each] === undefined)) {
    const column = headedAs(
      role,
      found,
      surveys.filter((survey) => canHold(role, survey)),
    );
    if (column) found[role] = column.index;
  }
  return found;
}

function canHold(role: Role, { kind, cells }: Survey): boolean {
  if (role === 'name' && kind === 'text') return !cells.every((cell) => answerIn(cell) !== undefined);
  // "Periode" can stand over names, and "Fridag" too.
  if (role === 'date' && kind === 'text') return cells.some(mentionsDate);
  if (role === 'off' && kind === 'text') return cells.some((cell) => answerIn(cell) !== undefined);
  return KINDS[role].includes(kind);
}

/** The columns that are told by what they hold, for the roles that are still open. */
export function guessedLayout(table: Table, layout: Layout, surveys: readonly Survey[], open: readonly Role[]): Layout {
  const guessed: Layout = {};
  const guess = (role: Role, ...tests: ((survey: Survey) => boolean)[]): void => {
    if (!open.includes(role) || layout[role] !== undefined) return;
    const free = freeColumns({ ...layout, ...guessed }, surveys).filter(({ heading }) => !isHeadingOf('key', heading));
    const column = tests.map((test) => free.find(test)).find(Boolean);
    if (column) guessed[role] = column.index;
  };
  const isOwnDate = ({ heading }: Survey): boolean => !namesDayOutside(heading);
  const holdsDates = (survey: Survey): boolean => survey.kind === 'date' && isOwnDate(survey);
  // Also a column of 181226, which is taken for numbers.
  const hasDates = (survey: Survey): boolean => survey.cells.some(isDate) && isOwnDate(survey);
  const isText = ({ kind }: Survey): boolean => kind === 'text';

  guess(
    'date',
    holdsDates,
    hasDates,
    ({ cells, kind }) => kind !== 'date' && cells.filter(mentionsDate).length * 2 > cells.length,
  );
  const date = layout.date ?? guessed.date ?? -1;
  guess(
    'lastDate',
    (survey) => survey.kind !== 'text' && hasDates(survey) && survey.index > date && endsPeriods(table, date, survey),
  );
  guess('days', ({ kind, heading }) => kind === 'length' && !namesDayOutside(heading));
  const fullest = Math.max(
    0,
    ...freeColumns({ ...layout, ...guessed }, surveys)
      .filter(isText)
      .slice(0, 50)
      .map(({ cells }) => cells.length),
  );
  guess(
    'name',
    (survey) => isText(survey) && survey.cells.length * 2 > fullest,
    ({ kind, heading }) => kind === 'answer' && !isHeadingOf('halfDay', heading),
  );
  // Under a heading that we don't know, "ja" may mean the opposite, and a text may be private.
  if (!table.header) {
    guess('off', ({ kind }) => kind === 'answer');
    guess('description', isText);
  }
  return guessed;
}

/** Whether its dates mostly lie a little after the first ones. A column for each year does not. */
function endsPeriods({ rows }: Table, date: number, { index }: Survey): boolean {
  const pairs = rows.filter(({ cells }) => isDate(cells[index] ?? '')).slice(0, 100);
  const fitting = pairs.filter(({ cells }) =>
    (['day-first', 'month-first'] as const).some((order) => {
      const [from, to] = [date, index].map((column) => attempt(() => periodIn(cells[column] ?? '', order)));
      if (!from || !to || from instanceof Refusal || to instanceof Refusal) return false;
      return from.first === from.last && to.first === to.last && to.first >= from.first && to.first - from.first < 300;
    }),
  );
  return fitting.length * 2 >= pairs.length;
}

export function freeColumns(layout: Layout, surveys: readonly Survey[]): Survey[] {
  const taken = Object.values(layout);
  return surveys.filter(({ index }) => !taken.includes(index));
}

function noSuchColumn(choice: string | number, surveys: readonly Survey[]): Refusal {
  const names = surveys
    .slice(0, 20)
    .map(({ index, heading }) => (heading ? quoted(heading) : index + 1))
    .join(', ');
  const name = typeof choice === 'number' ? choice : quoted(choice);
  return new Refusal({
    da: `Tabellen har ingen kolonne ${name}. Vælg mellem ${names}.`,
    en: `The table has no column ${name}. Choose from ${names}.`,
  });
}

function namedTwice(choice: string | number): Refusal {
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
