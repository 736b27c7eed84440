import Papa from 'papaparse';
import { quoted } from '../core/text.ts';
import { mistake } from './mistake.ts';

export type Column = 'date' | 'name' | 'lastDate' | 'description';

/** A row's cells as they are written, or why it could not be split. */
export interface TableRow extends Record<Column, string> {
  readonly line: number;
  readonly problem: string | undefined;
  readonly isCutShort: boolean;
  /** The filled cells under headings that mean nothing to us. */
  readonly others: readonly (readonly [heading: string, cell: string])[];
}

export interface Table {
  /** What stands above the header. */
  readonly title: readonly TableRow[];
  readonly rows: readonly TableRow[];
}

interface Header {
  readonly index: number;
  readonly delimiter: string;
  readonly headings: readonly string[];
  readonly columns: readonly (Column | undefined)[];
}

const MOST_ROWS = 100_000;
const MOST_TITLE_LINES = 100;
const MOST_STRAY_QUOTES = 50;

const HEADINGS: Record<Column, readonly string[]> = {
  date: ['date', 'dato', 'startdate', 'startdato', 'firstdate', 'fradato'],
  name: ['name', 'navn'],
  lastDate: ['lastdate', 'slutdato', 'enddate', 'sidstedato', 'tildato', 'lastday', 'sidstedag'],
  description: ['description', 'beskrivelse'],
};

/** Finds the header below any title, and splits the rows on both sides of it. Empty rows are passed over. */
export function readTable(text: string, label: string): Table {
  const lines = text.split('\n');
  const header = findHeader(lines, label);
  const title = lines.slice(0, header.index).flatMap((line, index) => rowsFrom(line, index + 1, header, label));
  const rows = rowsFrom(lines.slice(header.index + 1).join('\n'), header.index + 2, header, label);
  // A stray quotation mark swallows what follows it, where there may be more to mend.
  for (let tries = 0; tries < MOST_STRAY_QUOTES && rows.at(-1)?.isCutShort; tries++) {
    const { line } = rows.at(-1) as TableRow;
    const rest = rowsFrom(lines.slice(line).join('\n'), line + 1, header, label);
    if (rest.length === 0) break;
    for (const row of rest) rows.push(row);
  }
  return { title, rows };
}

function rowsFrom(
  text: string,
  firstLine: number,
  { delimiter, columns, headings }: Header,
  label: string,
): TableRow[] {
  const rows: TableRow[] = [];
  let [line, start] = [firstLine, 0];
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    step({ data, errors, meta }, parser) {
      const [source, cells, isCutShort] = [
        text.slice(start, meta.cursor),
        data.map((cell) => cell.trim()),
        errors.length > 0,
      ];
      if (cells.some(Boolean) || isCutShort) {
        const cell = (column: Column): string => cells[columns.indexOf(column)] ?? '';
        rows.push({
          line,
          isCutShort,
          problem: splitProblem(source, isCutShort, cells.slice(columns.length)),
          date: cell('date'),
          name: cell('name'),
          lastDate: cell('lastDate'),
          description: cell('description'),
          others: headings.flatMap((heading, place) =>
            !columns[place] && cells[place] ? [[heading, cells[place]] as const] : [],
          ),
        });
      }
      if (rows.length > MOST_ROWS)
        throw mistake(`${label} has more than 100,000 rows, which is the limit. Split it, or take out old rows.`);
      if (isCutShort) parser.abort();
      [line, start] = [line + source.split('\n').length - 1, meta.cursor];
    },
  });
  return rows;
}

function findHeader(lines: readonly string[], label: string): Header {
  const announced = /^"?sep=(.)/i.exec(lines[0] ?? '')?.[1];
  for (const [index, line] of lines.slice(0, MOST_TITLE_LINES).entries()) {
    for (const delimiter of announced ?? ';\t,') {
      const headings = Papa.parse<string[]>(line, { delimiter }).data[0] ?? [];
      const columns = headings.map(columnNamed);
      if (!columns.includes('date') || !columns.includes('name')) continue;
      const twice = headings.find((_, place) => columns[place] && columns.indexOf(columns[place]) < place);
      if (twice)
        throw mistake(
          `${label}, line ${index + 1}: ${quoted(twice)} means the same as another column. Rename or remove one of them.`,
        );
      return { index, delimiter, headings, columns };
    }
  }
  throw mistake(`${label}, line 1: no header was found. Put "dato;navn" or "date,name" on a line above the days.`);
}

function columnNamed(heading: string): Column | undefined {
  const letters = heading.toLowerCase().replace(/[^\p{L}\d]/gu, '');
  return (Object.keys(HEADINGS) as Column[]).find((column) => HEADINGS[column].includes(letters));
}

function splitProblem(source: string, hasBadQuotes: boolean, surplus: readonly string[]): string | undefined {
  const row = (): string => quoted(source.split('\n', 1)[0]);
  if (hasBadQuotes)
    return `${row()} has a quotation mark out of place. Put the whole cell in quotes, and double those inside it.`;
  if (surplus.some((cell) => cell !== '')) {
    return `${row()} has more cells than the header. Put quotes around a cell that holds the separator, or give the column a heading.`;
  }
  return undefined;
}
