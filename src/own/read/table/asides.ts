// Titles, totals and footnotes: the rows of a table that are no days.
import { monthNamed } from '../../../core/date/names.ts';
import { quoted, type Text } from '../../../core/text.ts';
import { firstOf, listed } from '../../messages.ts';
import { placeName } from '../reading.ts';
import { isDate, mentionsDate } from './cells.ts';
import { filledCells, type Layout, type Row, type Table } from './table-shape.ts';

const TOTAL = /^(?:i ?alt|total|sum|antal|number of)\b|\b(?:i alt|total):?$/i;
const FOOTNOTE = /^(?:[*¹²³†#(]|\d\)|(?:nb|obs|noter?|notes|bemærk|kilde|source)\b)/i;
const STAMP =
  /^(?:(?:senest|sidst|last) )?(?:opdateret|revideret|godkendt|vedtaget|udskrevet|eksporteret|genereret|exported|generated|updated|revised|approved|printed)(?:$|:| \d| (?:den|d|pr|af|on|by)\b)/i;
const RULED_LINE = /^[-=_:`]+$/;
const SEASON =
  /^(?:forår|efterår|sommer|vinter|spring|autumn|summer|winter|skoleåret|skoleår|school year|år|året|year)$/i;
const YEARS = /\b\d{4}(?: ?[-–/] ?(?:\d\d){1,2})?\b/;

/** Whether a row that gave no day was never meant to be one. A name without its date, or a date gone wrong, was. */
export function isAside({ header, rows }: Table, index: number, layout: Layout): boolean {
  const row = rows[index] as Row;
  const [first = '', ...others] = filledCells(row);
  if (row.problem) return false;
  if (header && filledCells(header).join() === filledCells(row).join()) return true;
  const date = row.cells[layout.date ?? -1] ?? '';
  if (isStamp(row) || STAMP.test(date) || RULED_LINE.test(row.cells.join(''))) return true;
  if (row.cells.some(isDate)) return false;
  const isMarked = TOTAL.test(first) || FOOTNOTE.test(first);
  if (isMarked && (date === first || !mentionsDate(date))) return true;
  const isSetOff = (rows[index - 1] ?? header ?? row).line < row.line - 1;
  if (others.length > 0) return false;
  if (isSectionTitle(first)) return true;
  if (mentionsDate(first)) return false;
  if (/^\d+$/.test(first) && first !== date) return true;
  if (first === date) return /\p{L}{3}/u.test(first) || !/\d/.test(first);
  return row.cells[0] === first && (isSentence(first) || (isSetOff && rows[index + 1]?.cells[0] === header?.cells[0]));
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

export function asidesNote(asides: readonly Row[]): Text[] {
  if (asides.length === 0) return [];
  const names = firstOf(asides, (row) => {
    const [place, words] = [placeName(row), quoted(filledCells(row).join(' '))];
    return { da: `${words} (${place.da})`, en: `${words} (${place.en})` };
  });
  const { da, en } = listed(names, ', ');
  const stop = en.endsWith('.') ? '' : '.';
  return [{ da: `Ikke læst som dage: ${da}${stop}`, en: `Not read as days: ${en}${stop}` }];
}
