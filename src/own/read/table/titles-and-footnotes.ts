// Titles, totals and footnotes: the rows of a table that are no days.
import { monthNamed } from '../../../core/date/names.ts';
import { attempt, Refusal } from '../../../core/refusal.ts';
import { quoted, type Text } from '../../../core/text.ts';
import { firstOf, listed } from '../../messages.ts';
import { placeName, remarkOn, type BadRow } from '../reading.ts';
import { isDate, mentionsDate, periodIn } from './cells.ts';
import { cellIn, type Layout } from './columns.ts';
import { looksLikeDay } from './header.ts';
import type { FoundLayout } from './layout.ts';
import { badRow, filledCells, type Row, type Table } from './table-shape.ts';

const TOTAL = /^(?:i ?alt|total|sum|antal|number of)\b|\b(?:i alt|total):?$/i;
const FOOTNOTE = /^(?:[*¹²³†#(]|\d\)|(?:nb|obs|noter?|notes|bemærk|kilde|source)\b)/i;
const STAMP =
  /^(?:(?:senest|sidst|last) )?(?:opdateret|revideret|godkendt|vedtaget|udskrevet|eksporteret|genereret|exported|generated|updated|revised|approved|printed)(?:$|:| \d| (?:den|d|pr|af|on|by)\b)/i;
const RULED_LINE = /^[-=_:`]+$/;
const SEASON =
  /^(?:forår|efterår|sommer|vinter|spring|autumn|summer|winter|skoleåret|skoleår|school year|år|året|year)$/i;
/** The dates that version 1.0 read. */
const CLASSIC_DATE = /^(?:\d{4}-\d\d-\d\d|\d\d?[-.]\d\d?[-.]\d{4}|\d\d?\.? \p{L}+ \d{4})(?: 00:00)?$/u;
const YEARS = /\b\d{4}(?: ?[-–/] ?(?:\d\d){1,2})?\b/;

/** Whether a row that gave no day was never meant to be one. A name without its date, or a date gone wrong, was. */
export function isTitleOrFootnote({ header, rows }: Table, index: number, layout: Layout): boolean {
  const row = rows[index] as Row;
  const [first = '', ...others] = filledCells(row);
  if (row.problem || row.faults?.[layout.date?.index ?? -1]) return false;
  if (header && filledCells(header).join() === filledCells(row).join()) return true;
  const date = cellIn(row, layout.date);
  if (isStamp(row) || STAMP.test(date) || RULED_LINE.test(row.cells.join(''))) return true;
  if (row.cells.some(isDate)) return false;
  // A total or a footnote.
  const isMarked = TOTAL.test(first) || TOTAL.test(cellIn(row, layout.name)) || FOOTNOTE.test(first);
  if (isMarked && (date === first || !mentionsDate(date))) return true;
  // Anything else must stand alone on its row.
  if (others.length > 0) return false;
  if (isSectionTitle(first)) return true;
  if (mentionsDate(first)) return false;
  if (/^\d+$/.test(first) && first !== date) return true;
  if (first === date) return /\p{L}{3}/u.test(first) || !/\d/.test(first);
  const followsGap = (rows[index - 1] ?? header ?? row).line < row.line - 1;
  const startsNewTable = followsGap && rows[index + 1]?.cells[0] === header?.cells[0];
  return row.cells[0] === first && (isSentence(first) || startsNewTable);
}

/** Whether what passes for a footnote has a name, and a date or a spreadsheet's error where the date belongs. */
export function mayBeDay(row: Row, { date, year, name }: Layout): boolean {
  const when = [cellIn(row, year), cellIn(row, date)];
  return (
    cellIn(row, name) !== '' &&
    when.some((cell) => /^#[A-ZÆ]/.test(cell) || (cell.startsWith('*') && mentionsDate(cell)))
  );
}

/** "Opdateret 1/12-2026" has a date, and is no day. */
export function isStamp(row: Row): boolean {
  return STAMP.test(filledCells(row)[0] ?? '');
}

function isSentence(text: string): boolean {
  return /[.:!]$/.test(text) || text.split(' ').length > 5;
}

/** "2027", "Skoleåret 2027/28", "Marts". */
function isSectionTitle(text: string): boolean {
  const word = text.replace(YEARS, '').replace(/:$/, '').trim();
  return word === '' || SEASON.test(word) || (word.length > 3 && monthNamed(word) !== undefined);
}

/** What stands above the header is a title, unless it looks like a day. In a classic table, a whole day there is bad. */
export function readTitle(
  { title }: Table,
  { layout, optional }: FoundLayout,
): { rows: Row[]; badRows: BadRow[]; warnings: Text[] } {
  const misplaced = title.filter((row) => looksLikeDay(row) && !isStamp(row));
  const bad = title.filter((row) => {
    const date = cellIn(row, layout.date);
    const isDay = CLASSIC_DATE.test(date) && !(attempt(() => periodIn(date, undefined)) instanceof Refusal);
    return optional && isDay && cellIn(row, layout.name);
  });
  return {
    rows: title.filter((row) => !misplaced.includes(row)),
    badRows: bad.map((row) => badRow(row, aboveHeader(row))),
    warnings: firstOf(
      misplaced.filter((row) => !bad.includes(row)),
      (row) => remarkOn(row, aboveHeader(row)),
    ),
  };
}

function aboveHeader(row: Row): Text {
  const words = quoted(filledCells(row).join(' '));
  return {
    da: `${words} står over overskrifterne og læses ikke. Er det en dag, så flyt den ned under dem.`,
    en: `${words} stands above the header, and is not read. If it is a day, move it below.`,
  };
}

export function titlesNote(titles: readonly Row[]): Text[] {
  if (titles.length === 0) return [];
  const names = firstOf(titles, (row) => {
    const [place, words] = [placeName(row), quoted(filledCells(row).join(' '))];
    return { da: `${words} (${place.da})`, en: `${words} (${place.en})` };
  });
  const { da, en } = listed(names, ', ');
  const stop = en.endsWith('.') ? '' : '.';
  return [{ da: `Ikke læst som dage: ${da}${stop}`, en: `Not read as days: ${en}${stop}` }];
}
