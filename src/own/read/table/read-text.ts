import { attempt, Refusal } from '../../../core/refusal.ts';
import type { Reading } from '../reading.ts';
import { likeliestDelimiter } from './find-delimiter.ts';
import { tableOf } from './header.ts';
import { classicRole } from './headings.ts';
import { readProse } from './prose.ts';
import { readTable, type TableOptions } from './read-table.ts';
import { cellsOf, splitRows } from './split.ts';
import { MOST_TITLE_LINES, type Table } from './table-shape.ts';

/** Reads CSV, cells copied from a sheet, or lines of prose. */
export function readText(text: string, options: TableOptions): Reading {
  const lines = text.split('\n');
  if (!text.includes('\v')) return readLines(lines, options);
  // Word's soft line break may stand inside a cell or between rows.
  const inCells = attempt(() => readLines(lines, options));
  if (inCells instanceof Refusal) return readLines(text.split(/[\n\v]/), options);
  const opensAsItIs = inCells.rows.length > 0 && inCells.badRows.length === 0 && classicTable(lines);
  const betweenRows = opensAsItIs ? inCells : attempt(() => readLines(text.split(/[\n\v]/), options));
  if (betweenRows instanceof Refusal) return inCells;
  const isBetter =
    betweenRows.rows.length > inCells.rows.length && betweenRows.badRows.length <= inCells.badRows.length;
  return isBetter ? betweenRows : inCells;
}

function readLines(written: readonly string[], options: TableOptions): Reading {
  const classic = classicTable(written);
  if (classic) return readTable(classic, options);
  const announced = announcedDelimiter(written);
  const lines = announced ? written.with(0, '') : written;
  const delimiter = announced ?? likeliestDelimiter(lines);
  if (delimiter) return readTable({ ...tableOf(splitRows(lines, delimiter), options.columns), delimiter }, options);
  return readProse(lines, options.slashes);
}

function announcedDelimiter([first = '']: readonly string[]): string | undefined {
  return /^"?sep=(.)/i.exec(first)?.[1];
}

/** The table under the first line that has a classic heading for both date and name. */
function classicTable(lines: readonly string[]): Table | undefined {
  const announced = announcedDelimiter(lines);
  for (const [index, line] of lines.slice(0, MOST_TITLE_LINES).entries()) {
    for (const delimiter of announced ?? ';\t,') {
      const cells = cellsOf(line, delimiter);
      const roles = cells.map(classicRole);
      if (!roles.includes('date') || !roles.includes('name')) continue;
      const above = lines.slice(0, index).map((text, place) => ({ line: place + 1, cells: cellsOf(text, delimiter) }));
      const title = above.slice(announced ? 1 : 0).filter((row) => row.cells.some(Boolean));
      return { title, header: { line: index + 1, cells }, rows: splitRows(lines, delimiter, index + 1), delimiter };
    }
  }
  return undefined;
}
