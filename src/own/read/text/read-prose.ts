// Days as a mail, a web page or a PDF lists them. Text goes one way: lines, their Whens and words, years, and rows.
import { yearOf } from '../../../core/date/gregorian.ts';
import type { SlashOrder } from '../../../core/date/parse.ts';
import type { Period } from '../../../core/date/periods.ts';
import { capitalised, quoted, shortened, type Text } from '../../../core/text.ts';
import { MOST_ROWS, tooManyRows } from '../../limits.ts';
import { inOrder, overlap, writtenYear } from '../../when/period.ts';
import type { BadRow, DayRow, Reading, ReadOptions } from '../reading.ts';
import { wordsSayOtherwise } from '../row-warnings.ts';
import { mentionsDate } from '../table/cells.ts';
import { noDates } from '../table/header.ts';
import { namesDates } from '../table/headings.ts';
import { titlesNote } from '../table/titles-and-footnotes.ts';
import { asInAFile, asTyped } from './days-off.ts';
import { badRowOf, rowOf, type Entry } from './entry.ts';
import { isOneHoliday, isTitle, yearHeadingsIn } from './headings.ts';
import { withWholeHolidays } from './holidays.ts';
import { withoutTabs, type Line } from './lines.ts';
import { closes, closingWordIn, isSentence, senseOf } from './meaning.ts';
import { outlineOf, type Mention } from './mentions.ts';
import { withPeriod } from './questions.ts';
import { asBirthday, isBirthday, ruleIn } from './repeating.ts';
import { withYearSlips } from './slips.ts';
import { withYears } from './years.ts';

const LONGEST_LINE = 2000;
/** Every calendar has these already. */
const PUBLIC_HOLIDAY = /^\P{L}*(?:påske|pinse|kr\S* ?himmelfarts)dag\P{L}*$/iu;
const SEASONS = /sommer|efterår|jul|vinter|påske|pinse|himmelfart|bededag|summer|autumn|christmas|winter|easter/gi;

export function readProse(lines: readonly Line[], options: ReadOptions): Reading {
  const { today, typed = false } = options;
  if (lines.length > MOST_ROWS) throw tooManyRows();
  const apart = lines.map((line) => tooLong(line) ?? (typed ? ruleIn(line, options) : undefined));
  const outline = outlineOf(
    lines.filter(({ text }, index) => !apart[index] && text.length <= LONGEST_LINE),
    typed,
  );
  const placed = withYears(inOneOrder(outline.mentions, options.slashes), typed ? today : undefined);
  const dated = (typed ? asTyped(placed) : placed.map(asInAFile)).map((entry) => withPeriod(entry, typed));
  const entries = joined(withWholeHolidays(withYearSlips(withoutKnownDays(dated)), typed));

  const isFamily = !entries.some(({ off }) => off === 1);
  const results = entries.map((entry) => resultOf(entry, options, isFamily, outline.title));
  const unread = unreadClosings(outline.unused, entries);
  const all = [
    ...results,
    ...apart.filter((row) => row !== undefined),
    ...unread.filter((row) => typed || mentionsDate(row.cells.join())),
  ];
  if (all.length === 0) throw noDates();
  all.sort((one, other) => one.line - other.line);
  const isHeading = (text: string): boolean =>
    text === outline.title || namesDates(text.split('\t')) || (text.length < 40 && yearHeadingsIn(text).length > 0);
  const asked = new Set(all.map(({ line }) => line));
  const passedOver = outline.unused
    .filter(({ line, text }) => !asked.has(line) && !(typed && isHeading(text)))
    .map(({ line, text }) => ({ line, cells: [withoutTabs(text)] }));
  const rows = all.filter((row) => 'day' in row);
  return {
    rows,
    badRows: all.filter((row) => 'reason' in row),
    columns: [],
    warnings: typed ? [] : wordsSayOtherwise(rows),
    notes: [
      ...yearNotes(entries.filter((_, index) => !('yearly' in (results[index] ?? {})))),
      ...(outline.hasNamesBelow ? [NAMES_BELOW] : []),
      ...titlesNote(passedOver),
    ],
    ...(outline.title && { title: outline.title.split('\t')[0] }),
  };
}

function tooLong({ line, text }: Line): BadRow | undefined {
  if (text.length <= LONGEST_LINE || !mentionsDate(text.slice(0, LONGEST_LINE))) return undefined;
  const reason = {
    da: `${quoted(text)} er over 2.000 tegn lang. Giv hver dag sin egen linje.`,
    en: `${quoted(text)} is over 2,000 characters long. Give each day a line of its own.`,
  };
  return { line, cells: [text], reason };
}

/** One `28/3` shows how to read every `3/4` in the text, unless another shows the opposite. */
function inOneOrder(mentions: readonly Mention[], slashes: SlashOrder | undefined): Mention[] {
  const shown = (['day-first', 'month-first'] as const).filter((order) =>
    mentions.some(({ span }) => span.first.order === order || span.last.order === order),
  );
  const order = shown.length > 1 ? undefined : (shown[0] ?? slashes);
  return mentions.map((mention) => ({ ...mention, span: inOrder(mention.span, order) }));
}

/** A day that is named without a date adds nothing where the plan has it in figures. */
function withoutKnownDays(entries: readonly Entry[]): readonly Entry[] {
  const named = entries.filter(({ role }) => role === 'named').slice(0, 100);
  const dated = entries.flatMap(({ role, period }) => (role !== 'named' && period) || []);
  const known = new Set(named.filter(({ period }) => period && dated.some((other) => overlap(period, other))));
  return entries.filter((entry) => !known.has(entry));
}

/** Days of one list that follow each other are one period. */
function joined(entries: readonly Entry[]): Entry[] {
  return entries.reduce<Entry[]>((all, entry) => {
    const last = all.at(-1);
    const goesOn =
      last?.line === entry.line &&
      last.name === entry.name &&
      last.off === entry.off &&
      !last.question &&
      !entry.question;
    if (goesOn && last.period && entry.period?.first === last.period.last + 1)
      all[all.length - 1] = { ...last, period: { first: last.period.first, last: entry.period.last } };
    else all.push(entry);
    return all;
  }, []);
}

/** In a file, a doubt is only a warning, as a file that has opened must go on opening. */
function resultOf(entry: Entry, { typed, today }: ReadOptions, isFamily: boolean, title = ''): DayRow | BadRow {
  const { period, question, span } = entry;
  const isBad = question && (!period || (!question.isMild && (typed || question.isRefusal || entry.lacks)));
  if (isBad) return badRowOf(entry, question);
  const row = rowOf(entry, period as Period);
  if (typed && span.first === span.last && isBirthday(entry, title, isFamily, today))
    return asBirthday(row, writtenYear(span) !== undefined, today);
  const doubt = question ?? (entry.isGuess ? isItOff(row) : undefined);
  return doubt ? { ...row, question: { text: doubt.text, suggestions: doubt.suggestions } } : row;
}

function isItOff(row: DayRow): NonNullable<DayRow['question']> {
  return {
    text: {
      da: `${quoted(row.name)} er regnet som fri. Er det rigtigt?`,
      en: `${quoted(row.name)} is taken as a day off. Is that right?`,
    },
    suggestions: [{ label: { da: 'Nej, kun markeret', en: 'No, only marked' }, rows: [{ ...row, off: 0 }] }],
  };
}

/** The lines that seem to be about a day or a closing, and gave none. */
function unreadClosings(unused: readonly Line[], entries: readonly Entry[]): BadRow[] {
  const seasonsIn = (text: string): string[] => text.toLowerCase().match(SEASONS) ?? [];
  const known = new Set(unused.length > 0 ? entries.flatMap(({ text, name }) => seasonsIn(`${text} ${name}`)) : []);
  return unused.flatMap(({ line, text }): BadRow[] => {
    const sense = senseOf(text);
    const isAboutClosing = sense === 'closed' || (closes(sense) && !isSentence(text));
    const namesHoliday = isOneHoliday(text) && !isTitle(text) && seasonsIn(text).some((season) => !known.has(season));
    const hasFigures =
      /(?<![\d/–-])\d\d?(?!\d)/.test(text) && (text.includes('\t') || mentionsDate(text) || /: ?\d/.test(text));
    if (!isAboutClosing || PUBLIC_HOLIDAY.test(text) || !(namesHoliday || (hasFigures && !isTitle(text)))) return [];
    const reason = {
      da: `${quoted(withoutTabs(text))} har ingen dato, der kan læses. Hvilke dage gælder det?`,
      en: `${quoted(withoutTabs(text))} has no date that can be read. Which days are meant?`,
    };
    return [
      { line, cells: [text], reason, guess: { name: capitalised(closingWordIn(text) ?? shortened(text)), off: 1 } },
    ];
  });
}

const NAMES_BELOW: Text = {
  da: 'Navnene er taget fra linjen under hver dato.',
  en: 'The names are taken from the line below each date.',
};

/** Which years the dates without one were given. */
function yearNotes(entries: readonly Entry[]): Text[] {
  const given = entries.flatMap(({ span, period }) =>
    period && !writtenYear(span) ? [period.first, period.last] : [],
  );
  const years = [...new Set(given.map(yearOf))].sort((one, other) => one - other);
  if (years.length === 0) return [];
  const [first, last] = [years[0], years.at(-1)];
  const [da, en] =
    years.length > 2 ? [`${first}–${last}`, `${first}–${last}`] : [years.join(' og '), years.join(' and ')];
  return [{ da: `Datoer uden årstal er lagt i ${da}.`, en: `Dates without a year are put in ${en}.` }];
}
