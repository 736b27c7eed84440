import { attempt, Refusal } from '../../core/refusal.ts';
import { quoted } from '../../core/text.ts';
import type { BadRow, Reading } from '../reading.ts';
import { mentionsDate, periodIn } from './cells.ts';
import { looksLikeDay, noDates, tableOf } from './header.ts';
import { classicRole, isHeadingOf } from './headings.ts';
import { proseCells, proseRows } from './prose.ts';
import { readClassicTable, readTable, type TableOptions } from './read-table.ts';
import { badRow } from './rows.ts';
import { cellsOf, splitRows } from './split.ts';
import { MOST_TITLE_LINES, type Row, type Table } from './table.ts';

const SEPARATOR_LINE = /^"?sep=(.)/i;

/** Reads CSV, cells copied from a sheet, or lines of prose. */
export function readText(text: string, options: TableOptions): Reading {
  if (!text.includes('\v')) return readLines(text.split('\n'), options);
  // Word's soft line break may stand inside a cell or between rows.
  const inCells = attempt(() => readLines(text.split('\n'), options));
  const betweenRows = attempt(() => readLines(text.split(/[\n\v]/), options));
  const isBetter =
    !(betweenRows instanceof Refusal) &&
    (inCells instanceof Refusal ||
      (betweenRows.rows.length > inCells.rows.length && betweenRows.badRows.length <= inCells.badRows.length));
  const reading = isBetter ? betweenRows : inCells;
  if (reading instanceof Refusal) throw reading;
  return reading;
}

function readLines(written: readonly string[], options: TableOptions): Reading {
  const announced = SEPARATOR_LINE.exec(written[0] ?? '')?.[1];
  const lines = announced ? ['', ...written.slice(1)] : written;
  const classic = classicTable(lines, announced ?? ';\t,');
  if (classic) {
    const reading = readClassicTable(classic, options);
    const misplaced = daysAboveHeader(classic, reading);
    return { ...reading, badRows: [...misplaced, ...reading.badRows] };
  }
  const delimiter = announced ?? likeliestDelimiter(lines);
  if (delimiter) return readTable({ ...tableOf(splitRows(lines, delimiter), options.columns), delimiter }, options);
  const rows = proseRows(lines);
  if (!rows.some(({ cells }) => cells.some(mentionsDate))) throw noDates();
  const reading = readTable({ title: [], header: undefined, rows }, { ...options, columns: PROSE });
  return { ...reading, columns: [] };
}

const PROSE = { date: 1, name: 2, description: 3, lastDate: null, days: null, off: null };

/** The table under the first line that has a classic heading for both date and name. */
function classicTable(lines: readonly string[], delimiters: string): Table | undefined {
  for (const [index, line] of lines.slice(0, MOST_TITLE_LINES).entries()) {
    for (const delimiter of delimiters) {
      const cells = cellsOf(line, delimiter);
      const roles = cells.map(classicRole);
      if (!roles.includes('date') || !roles.includes('name')) continue;
      const above = lines.slice(0, index).map((text, place) => ({ line: place + 1, cells: cellsOf(text, delimiter) }));
      const title = above.filter((row) => row.cells.some(Boolean));
      return { title, header: { line: index + 1, cells }, rows: splitRows(lines, delimiter, index + 1), delimiter };
    }
  }
  return undefined;
}

/** A full date and a name, each in its column. Whatever else stands above the header only gets a warning. */
function daysAboveHeader({ title }: Table, { columns }: Reading): BadRow[] {
  const cell = ({ cells }: Row, wanted: string): string =>
    cells[(columns.find(({ role }) => role === wanted)?.number ?? 0) - 1] ?? '';
  const isFullDate = (date: string): boolean =>
    /^(?:\d{4}-\d\d-\d\d|\d\d?[-.]\d\d?[-.]\d{4}|\d\d?\.? \p{L}+ \d{4})(?: 00:00)?$/u.test(date) &&
    !(attempt(() => periodIn(date, undefined)) instanceof Refusal);
  return title
    .filter((row) => cell(row, 'name') && isFullDate(cell(row, 'date')))
    .map((row) =>
      badRow(row, {
        da: `${quoted(cell(row, 'date'))} ligner en dag over overskrifterne. Flyt den ned under dem.`,
        en: `${quoted(cell(row, 'date'))} looks like a day above the header. Move it below.`,
      }),
    );
}

/** The one that makes the most lines into days or a header. None, where reading them as prose makes more. */
function likeliestDelimiter(lines: readonly string[]): string | undefined {
  const sample = lines.filter((line) => line.trim()).slice(0, 2 * MOST_TITLE_LINES);
  const worth = (cells: string[]): number => {
    if (cells.filter(Boolean).length < 2) return 0;
    if (cells.some((cell) => isHeadingOf('date', cell))) return 2;
    if (looksLikeDay({ line: 0, cells })) return 1;
    return cells.some((cell) => mentionsDate(cell) && cell.length < 12) ? 0.1 : 0;
  };
  const [best] = [...'\t;,|']
    .map((delimiter) => ({ delimiter, score: sample.reduce((sum, line) => sum + worth(cellsOf(line, delimiter)), 0) }))
    .sort((a, b) => b.score - a.score);
  const asProse = sample.filter((line) => !/[\t;]/.test(line) && proseCells(line.trim())).length;
  return best && best.score > 0 && best.score >= asProse ? best.delimiter : undefined;
}
