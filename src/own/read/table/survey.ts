import { quoted, type Text } from '../../../core/text.ts';
import { MOST_COLUMNS } from '../../limits.ts';
import { kindOf, type Kind } from './cells.ts';
import { classicRole } from './headings.ts';
import type { Table } from './table-shape.ts';

/** A column, and what it seems to hold. */
export interface Survey {
  readonly index: number;
  readonly heading: string;
  /** Its first filled cells. */
  readonly cells: readonly string[];
  /** What most of them are. An empty column has no kind. */
  readonly kind: Kind | undefined;
}

const SAMPLE = 100;

/** Every column that has a heading or a cell. */
export function surveyColumns({ header, rows }: Table): Survey[] {
  const samples = new Map<number, string[]>();
  header?.cells.forEach((heading, index) => {
    if (heading && (index < MOST_COLUMNS || classicRole(heading))) samples.set(index, []);
  });
  for (const { cells } of rows) {
    cells.forEach((cell, index) => {
      if (!cell || index >= MOST_COLUMNS) return;
      const sample = samples.get(index) ?? [];
      if (sample.length < SAMPLE) samples.set(index, sample).get(index)?.push(cell);
    });
  }
  return [...samples]
    .sort(([a], [b]) => a - b)
    .map(([index, cells]) => ({ index, heading: header?.cells[index] ?? '', cells, kind: commonestKind(cells) }));
}

/** Text wins no tie, as titles and footnotes add to it. */
function commonestKind(cells: readonly string[]): Kind | undefined {
  const counts = new Map<Kind, number>();
  for (const kind of cells.map(kindOf)) counts.set(kind, (counts.get(kind) ?? (kind === 'text' ? -0.5 : 0)) + 1);
  return [...counts].sort(([, a], [, b]) => b - a)[0]?.[0];
}

export function columnName({ index, heading }: Survey): Text {
  if (heading) return { da: `kolonnen ${quoted(heading)}`, en: `the column ${quoted(heading)}` };
  return { da: `kolonne ${index + 1}`, en: `column ${index + 1}` };
}
