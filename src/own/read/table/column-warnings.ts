// What the owner is told about a table's columns.
import { attempt, Refusal } from '../../../core/refusal.ts';
import { capitalised, joined, quoted, type Text } from '../../../core/text.ts';
import { listed } from '../../messages.ts';
import { placeName, remarkOn, ROLE_NAMES, ROLES, type DayRow, type Role } from '../reading.ts';
import { ambiguityOf } from './ambiguous-headings.ts';
import { answerIn, isDate, kindOf, lengthIn } from './cells.ts';
import { cellIn, columnName, unusedColumns, type Layout, type TableColumn } from './columns.ts';
import { isHeadingOf, namesNumbering, unitOf } from './headings.ts';
import type { FoundLayout } from './layout.ts';
import type { Table } from './table-shape.ts';

export interface UnreadColumn {
  /** What it seems to hold. */
  readonly role: Role;
  /** Whether it is of dates, lengths or `off`, which a strict reading must not pass over. */
  readonly changesDays: boolean;
  readonly warning: Text;
}

interface Suspicion extends Omit<UnreadColumn, 'warning'> {
  readonly holds: (column: TableColumn, layout: Layout) => boolean;
  readonly warning: (name: Text, layout: Layout) => Text;
}

/** What an unused column may hold that matters. The first that fits is told. */
const SUSPICIONS: readonly Suspicion[] = [
  {
    role: 'key',
    changesDays: false,
    holds: ({ heading, kind }) => kind !== undefined && isHeadingOf('key', heading),
    warning: ({ da, en }) => ({
      da: `Nøglerne i ${da} læses ikke. Angiv kolonnen som "key" under "columns" i indstillingerne, hvis de skal bruges.`,
      en: `The keys in ${en} are not read. To use them, name it as "key" under "columns" in the settings.`,
    }),
  },
  {
    role: 'lastDate',
    changesDays: true,
    // A weekday is often the date once more, in another format.
    holds: ({ sample }, { date }) =>
      sample.join() !== date?.sample.join() &&
      sample.some((cell) => kindOf(cell) === 'date' || (/^\d{6}$/.test(cell) && sample.every(isDate))),
    warning: ({ da, en }, { lastDate }) => ({
      da: `Der er datoer i ${da}, men den læses ikke.${lastDate ? '' : ' Er det slutdatoer, så kald kolonnen "Slutdato".'}`,
      en: `There are dates in ${en}, but it is not read.${lastDate ? '' : ' If they are last days, head it "Last date".'}`,
    }),
  },
  ...(['off', 'lastDate'] as const).map((role): Suspicion => ({
    role,
    changesDays: true,
    holds: ({ kind, hasFaults = false, heading }, layout) =>
      hasFaults && !kind && !layout[role] && (role === 'lastDate' || isHeadingOf(role, heading)),
    warning: ({ da, en }) => ({
      da: `Der er kun fejl eller formler uden resultat i ${da}, så den læses ikke. Åbn filen i et regneark, og gem den igen.`,
      en: `There are only errors or formulas with no result in ${en}, so it is not read. Open the file in a spreadsheet, and save it again.`,
    }),
  })),
  {
    role: 'days',
    changesDays: true,
    holds: (column, { days }) => !days && holdsLengths(column),
    warning: ({ da, en }) => ({
      da: `Der er tal i ${da}, men den læses ikke. Er det antal kalenderdage, så kald kolonnen "Antal dage".`,
      en: `There are numbers in ${en}, but it is not read. If they are lengths in calendar days, head it "Days".`,
    }),
  },
  {
    role: 'off',
    changesDays: true,
    holds: (column, { off }) => !off && holdsDaysOff(column),
    warning: ({ da, en }) => ({
      da: `Alle dage regnes som fridage, for ${da} læses ikke. Viser den, om der er fri, så kald den "Fri", og skriv ja, halv eller nej.`,
      en: `Every day counts as off, as ${en} is not read. If it says which are, head it "Off", and write yes, half or no.`,
    }),
  },
  {
    role: 'off',
    changesDays: false,
    holds: ({ kind }, { off }) => !off && kind === 'time',
    warning: ({ da, en }) => ({
      da: `Der er klokkeslæt i ${da}, men den læses ikke. Alle rækker regnes som hele fridage.`,
      en: `There are times in ${en}, but it is not read. Every row counts as whole days off.`,
    }),
  },
];

/** The columns that would change the days or their UIDs if they were read. */
export function unreadColumns(columns: readonly TableColumn[], found: FoundLayout): UnreadColumn[] {
  const { layout, optional, ambiguous, misfitting = [] } = found;
  const notRead = (role: Role, column: TableColumn, why: Text): UnreadColumn => {
    const { da, en } = columnName(column);
    const fact = { da: `${capitalised(da)} læses ikke.`, en: `${capitalised(en)} is not read.` };
    return { role, changesDays: true, warning: joined(fact, why) };
  };
  const byHeading = ROLES.flatMap((role) => {
    const column = ambiguous[role];
    const isSpared = role === 'days' && (!optional || layout.lastDate);
    const why = column && !isSpared && ambiguityOf(role, column.heading);
    return why ? notRead(role, column, why) : [];
  });
  const byCells = misfitting.map(({ use, column, first }) =>
    notRead(use === 'halfDay' ? 'off' : use, column, {
      da: `De fleste af cellerne passer ikke. Se ${placeName(first).da}: ${first.reason.da}`,
      en: `Most of its cells do not fit. See ${placeName(first).en}: ${first.reason.en}`,
    }),
  );
  const explained = [...Object.values(ambiguous), ...misfitting.map(({ column }) => column)];
  const suspected = unusedColumns(columns, layout).flatMap((column) => {
    const suspicion = explained.includes(column) ? undefined : SUSPICIONS.find(({ holds }) => holds(column, layout));
    return suspicion ? { ...suspicion, warning: suspicion.warning(columnName(column), layout) } : [];
  });
  return [...byHeading, ...byCells, ...suspected];
}

function holdsLengths({ heading, sample, kind }: TableColumn): boolean {
  if (kind === 'length' || (kind && isHeadingOf('days', heading))) return true;
  if (kind === 'number' && /\b(?:timer|hours|uger|weeks)\b/i.test(heading)) return true;
  const isCounting = sample.length > 2 && sample.every((cell, index) => Number(cell) === index + 1);
  const isLength = (cell: string): boolean => /^\d{1,3}$/.test(cell) && Number(cell) > 1 && Number(cell) <= 366;
  return kind === 'number' && !namesNumbering(heading) && !isCounting && sample.some(isLength);
}

function holdsDaysOff({ heading, sample, kind }: TableColumn): boolean {
  if (kind && isHeadingOf('off', heading)) return true;
  if (sample.some((cell) => answerIn(cell) === 0.5 && (kind === 'answer' || !/\d/.test(cell)))) return true;
  return kind === 'answer' && /åben|open|arbejd|work|fri|luk|off|clos|hal[vf]|½/i.test(heading);
}

export function guessNote(columns: readonly TableColumn[], guessed: Layout): Text[] {
  const guesses = columns.flatMap((column) => {
    const role = ROLES.find((each) => guessed[each] === column);
    const { da, en } = columnName(column);
    return role ? { da: `${da} som ${ROLE_NAMES[role].da}`, en: `${en} as the ${ROLE_NAMES[role].en}` } : [];
  });
  if (guesses.length === 0) return [];
  const { da, en } = listed(guesses, ', ');
  return [{ da: `Gættet ud fra indholdet: ${da}.`, en: `Guessed from what they hold: ${en}.` }];
}

/** "Antal dage" beside a last date often counts working days, so a difference is only warned of. */
export function lengthWarning({ rows }: Table, layout: Layout, days: readonly DayRow[]): Text[] {
  if (!layout.days) return [];
  const unit = unitOf(layout.days.heading);
  const lengths = new Map(rows.map((row) => [row.line, cellIn(row, layout.days)]));
  const differing = days.find(({ line, day, lastDay }) => {
    const cell = lengths.get(line);
    const length = cell ? attempt(() => lengthIn(cell, unit)) : undefined;
    // On a single day, a length that cannot be read has had its warning.
    return length instanceof Refusal ? lastDay > day : length !== undefined && length !== lastDay - day + 1;
  });
  if (!differing) return [];
  const [written, length] = [quoted(lengths.get(differing.line)), differing.lastDay - differing.day + 1];
  return [
    remarkOn(differing, {
      da: `Datoerne giver ${length} ${length === 1 ? 'kalenderdag' : 'kalenderdage'}, men der står ${written}. Det er datoerne, der gælder, også i de andre rækker.`,
      en: `The dates make ${length} calendar ${length === 1 ? 'day' : 'days'}, but the number of days is ${written}. The dates hold, in other rows too.`,
    }),
  ];
}

/** Where only the days off have a cross, an empty cell is probably meant as "no". */
export function blankOffWarning({ rows }: Table, { off }: Layout, days: readonly DayRow[]): Text[] {
  if (!off || days.some((day) => day.off === 0)) return [];
  const answers = new Map(rows.map((row) => [row.line, cellIn(row, off)]));
  const blank = days.find((day) => day.off === 1 && !answers.get(day.line));
  if (!blank || !days.some((day) => day.off === 1 && answers.get(day.line))) return [];
  return [
    remarkOn(blank, {
      da: `${quoted(blank.name)} regnes som fri, da cellen er tom. Skriv nej ved de dage, der ikke er fri.`,
      en: `${quoted(blank.name)} counts as off, as its cell is empty. Write no by the days that are not.`,
    }),
  ];
}
