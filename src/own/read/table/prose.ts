// Days as a mail, a web page or a PDF lists them: "Vinterferie: 13.-21. februar 2027".
import { weekdayNamed } from '../../../core/date/names.ts';
import type { SlashOrder } from '../../../core/date/parse.ts';
import type { Text } from '../../../core/text.ts';
import { MOST_ROWS, tooManyRows } from '../../limits.ts';
import type { Reading } from '../reading.ts';
import { answerIn, isDate, mentionsDate } from './cells.ts';
import { noDates } from './header.ts';
import { endsBefore, excludes } from './headings.ts';
import { dayLeftOut, faultOf, partOfWeek } from './prose-faults.ts';
import { readTable } from './read-table.ts';
import type { Row } from './table-shape.ts';

type Cells = [date: string, name: string, description: string, off: string];

const COLUMNS = { date: 1, name: 2, description: 3, off: 4, lastDate: null, days: null };
/** As in "fra og med lørdag den 13. februar 2027 til og med søndag den 21. februar 2027". */
const MOST_WORDS = 16;
const BULLET = /^[-–•·▪●○]\s+/;
const REMARK = /\s\(([^()]*)\)\.?$/;
const WEEK = /\(?\b(?:uge|week) \d\d?(?: ?[-–] ?\d\d?)?\)?/i;
const WHOLE_WEEK = /m[ao]nda[gy] ?(?:[-–]|til|to) ?(?:fr[ei]|søn|sun)da[gy]/i;
/** A word that ties the name to more dates than were read. */
const LOOSE_END =
  /(?:^|\s)(?:fra|til|og|med|indtil|efter|før|samt|from|to|until|and|after|before|&|\d\d?\.?,?)$|^(?:til|og|indtil|samt|to|until|and|&)(?:\s|$)/i;
/** A time that belongs to the date before it, and not to a name. */
const LEADING_TIME = /^(?:(?:fra|til|from|until|at) )?(?:kl(?:\.|okken)? ?\d|\d\d?:\d\d|\d\d?(?:\.\d\d)? ?[ap]m\b)/i;
/** A year does not make a title: "Sommerferie 2027" is a name. */
const TITLE = /plan|kalender|calendar|oversigt|skoleår|school year|(?:dage|days|ferier|dates)\b|^\P{L}+$/iu;
/** Under these headings, two dates side by side are the days around a holiday. */
const SCHOOL_DAYS = /(?:første|sidste) skoledag|(?:first|last) (?:school day|day of (?:school|term))/i;

export function readProse(lines: readonly string[], slashes: SlashOrder | undefined): Reading {
  const filled = lines.map((text, index) => ({ text: text.trim(), line: index + 1 })).filter(({ text }) => text);
  if (filled.length > MOST_ROWS) throw tooManyRows();
  if (!filled.some(({ text }) => mentionsDate(text))) throw noDates();
  const joinsDates = !filled.some(({ text }) => SCHOOL_DAYS.test(text) && !mentionsDate(text));
  const { rows, notes, warnings } = withNamesFromNeighbours(
    filled.map(({ text, line }): Row => {
      const cells = parted(text, joinsDates);
      return Array.isArray(cells) ? { line, cells } : { line, cells: [text], problem: cells };
    }),
  );
  const reading = readTable({ title: [], header: undefined, rows }, { columns: COLUMNS, slashes });
  return { ...reading, columns: [], notes: [...notes, ...reading.notes], warnings: [...warnings, ...reading.warnings] };
}

export function proseCells(text: string): Cells | undefined {
  const cells = parted(text, true);
  return Array.isArray(cells) ? cells : undefined;
}

/** The longest date or period at either end of the line, and the rest as its name. Or else, if it mentions one, why not. */
function parted(text: string, joinsDates: boolean): Cells | Text | undefined {
  if (!mentionsDate(text)) return undefined;
  if (text.length > 2000) return faultOf(text.slice(0, 2000), undefined);
  const [remark = '', description = ''] = REMARK.exec(text) ?? [];
  const line = text.slice(0, text.length - remark.length).replace(BULLET, '');
  const words = line.replace(/(?<=\d{4})\.$/, '').split(/\s+/);
  const first = dateAtAnEnd(words);
  if (!first) return faultOf(text, undefined);
  // A table copied from a PDF has its first and last day side by side.
  const second = joinsDates ? dateAtAnEnd(first.rest, first.isLast) : undefined;
  const period = second && (first.isLast ? `${second.date} – ${first.date}` : `${first.date} – ${second.date}`);
  const { date, rest, hasColon } = period && isDate(period) ? { ...second, date: period } : first;
  const name = rest.join(' ').replace(/^[-–—:,]\s*|\s?[-–—:,]$/g, '');
  // A name with part of a date in it may be the half of a period that was not understood.
  const bare = WEEK.test(date) ? name : name.replace(WEEK, '').trim();
  const isLoose = !hasColon && (LOOSE_END.test(bare) || mentionsDate(bare));
  const hasTime = LEADING_TIME.test(description) || (!first.isLast && LEADING_TIME.test(name));
  if (isLoose || hasTime) return faultOf(text, name);
  if (WEEK.test(date) && namesPartOfWeek(`${name} ${description}`)) return partOfWeek(text);
  const namesSchoolDay = SCHOOL_DAYS.test(description) && !/\d/.test(description);
  if (namesSchoolDay || endsBefore(description) || (excludes(description) && /dag|day|\d/.test(description)))
    return dayLeftOut(text);
  return [date, name, description, answerIn(description) === 0.5 ? description : ''];
}

/** "Motionsdag fredag" is not the whole week that it stands beside. A short word is no proof: "fri" is Danish. */
export function namesPartOfWeek(words: string): boolean {
  return words
    .replace(WHOLE_WEEK, '')
    .split(/\P{L}+/u)
    .some((word) => word.length > 5 && weekdayNamed(word));
}

interface Parting {
  readonly date: string;
  readonly rest: readonly string[];
  readonly isLast: boolean;
  readonly hasColon: boolean;
}

function dateAtAnEnd(words: readonly string[], onlyLast?: boolean): Parting | undefined {
  for (let count = Math.min(words.length, MOST_WORDS); count > 0; count--) {
    const [head, tail] = [words.slice(0, count).join(' '), words.slice(-count).join(' ')];
    if (onlyLast !== false && isDate(tail)) {
      const rest = words.slice(0, -count);
      return { date: tail, rest, isLast: true, hasColon: rest.at(-1)?.endsWith(':') ?? false };
    }
    const date = head.replace(/[:,]$/, '');
    if (onlyLast !== true && isDate(date))
      return { date, rest: words.slice(count), isLast: false, hasColon: head.endsWith(':') };
  }
  return undefined;
}

/** A date alone on its line has its name on the line above, or below where the list starts with a date. */
function withNamesFromNeighbours(rows: readonly Row[]): { rows: readonly Row[]; notes: Text[]; warnings: Text[] } {
  const isBare = (row: Row): boolean => row.cells.length > 1 && row.cells[1] === '';
  const textIn = (row: Row | undefined): string => (row?.cells.length === 1 && !row.problem && row.cells[0]) || '';
  const above = textIn(rows[rows.findIndex(isBare) - 1]);
  const below = textIn(rows[rows.findLastIndex(isBare) + 1]);
  const couldBeEither = above !== '' && !above.endsWith(':') && /^[^.!*]{1,40}$/.test(below);
  const isBelow = !above || (couldBeEither && TITLE.test(above));
  const taken = new Set<Row | undefined>();
  const named = rows.map((row, index) => {
    const next = rows[index + (isBelow ? 1 : -1)];
    if (!isBare(row) || !textIn(next)) return row;
    taken.add(next);
    return { ...row, cells: row.cells.with(1, textIn(next).replace(BULLET, '').replace(/:$/, '')) };
  });
  const note = {
    da: `Navnene er taget fra linjen ${isBelow ? 'under' : 'over'} hver dato.`,
    en: `The names are taken from the line ${isBelow ? 'below' : 'above'} each date.`,
  };
  const doubt = {
    da: `${note.da} Tjek dem, for der står også tekst på den anden side.`,
    en: `${note.en} Check them, as there is text on the other side too.`,
  };
  const kept = named.filter((row) => !taken.has(row));
  if (couldBeEither && !isBelow) return { rows: kept, notes: [], warnings: [doubt] };
  return { rows: kept, notes: taken.size > 0 ? [note] : [], warnings: [] };
}
