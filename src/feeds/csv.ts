import Papa from 'papaparse';
import { formatDay } from '../core/date/write.ts';
import { dayRows } from './day-rows.ts';
import type { Selection } from './selection.ts';

const DIALECTS = {
  da: { delimiter: ';', fields: ['dato', 'navn', 'beskrivelse'] },
  en: { delimiter: ',', fields: ['date', 'name', 'description'] },
};

/** Papa's own pattern misses a formula that has a line break in it. */
const FORMULA = /^\s*[=+\-@]|^[\t\r]/;

/** A row for each day, so that NETWORKDAYS counts right, and a BOM, without which Excel misreads æøå. */
export function toCsv(selection: Selection): string {
  const { language } = selection;
  const { delimiter, fields } = DIALECTS[language];
  const rows = dayRows(selection).map(({ day, event }) => [
    formatDay(day),
    event.name[language],
    event.description[language],
  ]);
  // Either mark is quoted in both dialects, as a spreadsheet may be set to split at both.
  const quotes = (cell: string): boolean => /[;,\t]/.test(cell);
  return `\ufeff${Papa.unparse([fields, ...rows], { delimiter, quotes, newline: '\r\n', escapeFormulae: FORMULA })}\r\n`;
}
