import Papa from 'papaparse';
import { quoted } from '../core/text.ts';
import { mistake } from './mistake.ts';

export type Column = 'date' | 'name' | 'lastDate' | 'description';

/** A row's cells as they are written, or why it could not be split. */
export interface TableRow extends Record<Column, string> {
  readonly line: number;
  readonly problem?: string | undefined;
}

interface Header {
  readonly index: number;
  readonly delimiter: string;
  readonly columns: readonly (Column | undefined)[];
}

const MOST_ROWS = 100_000;
const MOST_TITLE_LINES = 100;

const HEADINGS: Record<Column, readonly string[]> = {
  date: ['date', 'dato', 'startdate', 'startdato', 'firstdate'],
  name: ['name', 'navn'],
  lastDate: ['lastdate', 'slutdato', 'enddate', 'sidstedato'],
  description: ['description', 'beskrivelse'],
};

/** Finds the header below any title, and splits the rows after it. Empty rows and unknown columns are passed over. */
export function readTable(text: string, label: string): TableRow[] {
  const lines = text.split('\n');
  const { index, delimiter, columns } = findHeader(lines, label);
  const body = lines.slice(index + 1).join('\n');
  const rows: TableRow[] = [];
  let [line, start] = [index + 2, 0];
  Papa.parse<string[]>(body, {
    delimiter,
    newline: '\n',
    step({ data: cells, errors, meta }) {
      const source = body.slice(start, meta.cursor);
      if (cells.some((cell) => cell.trim() !== '') || errors.length > 0) {
        const cell = (column: Column): string => cells[columns.indexOf(column)]?.trim() ?? '';
        const problem = splitProblem(source, errors.length > 0, cells.slice(columns.length));
        rows.push({
          line,
          problem,
          date: cell('date'),
          name: cell('name'),
          lastDate: cell('lastDate'),
          description: cell('description'),
        });
        if (rows.length > MOST_ROWS)
          throw mistake(`${label} has more than 100,000 rows, which is the limit. Split it, or take out old rows.`);
      }
      [line, start] = [line + source.split('\n').length - 1, meta.cursor];
    },
  });
  return rows;
}

function findHeader(lines: readonly string[], label: string): Header {
  const announced = /^"?sep=(.)/i.exec(lines[0] ?? '')?.[1];
  for (const [index, line] of lines.slice(0, MOST_TITLE_LINES).entries()) {
    for (const delimiter of announced ?? ';\t,') {
      const columns = (Papa.parse<string[]>(line, { delimiter }).data[0] ?? []).map(columnNamed);
      if (!columns.includes('date') || !columns.includes('name')) continue;
      const twice = columns.find((column, place) => column && columns.indexOf(column) < place);
      if (twice)
        throw mistake(`${label}, line ${index + 1}: two columns are the ${twice}. Rename or remove one of them.`);
      checkTitle(lines.slice(0, index), delimiter, label);
      return { index, delimiter, columns };
    }
  }
  throw mistake(`${label}, line 1: no header was found. Put "dato;navn" or "date,name" on a line above the days.`);
}

/** A day that was sorted to above the header must not pass for a title. */
function checkTitle(lines: readonly string[], delimiter: string, label: string): void {
  const isDay = (line: string): boolean => {
    const cells = line
      .split(delimiter)
      .map((cell) => cell.replaceAll('"', '').trim())
      .filter(Boolean);
    return cells.length > 1 && /^\d{1,4}[-./]\d\d?[-./]\d{1,4}$/.test(cells[0] ?? '');
  };
  const index = lines.findIndex(isDay);
  if (index >= 0)
    throw mistake(
      `${label}, line ${index + 1}: ${quoted(lines[index])} looks like a day above the header. Move it below.`,
    );
}

function columnNamed(heading: string): Column | undefined {
  const letters = heading.toLowerCase().replace(/[^\p{L}\d]/gu, '');
  return (Object.keys(HEADINGS) as Column[]).find((column) => HEADINGS[column].includes(letters));
}

function splitProblem(source: string, hasBadQuotes: boolean, surplus: readonly string[]): string | undefined {
  const row = (): string => quoted(source.split('\n', 1)[0]);
  if (hasBadQuotes)
    return `${row()} has a quotation mark out of place. Put the whole cell in quotes, and double those inside it.`;
  if (surplus.some((cell) => cell.trim() !== '')) {
    return `${row()} has more cells than the header. Put quotes around a cell that holds the separator, or give the column a heading.`;
  }
  return undefined;
}
