// A merged cell has its value in its first row only, but speaks for them all.
import type { Row } from '../table/table-shape.ts';

const MERGE = /<(?:\w+:)?mergeCell\s[^<>]*?\bref=["']([A-Z]{1,3})(\d{1,7}):[A-Z]{1,3}(\d{1,7})["']/g;

/** From 1, for `A`. */
export function columnNumber(letters: string): number {
  return [...letters].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0);
}

/** Fills downwards only: a title that is merged across a table is still one cell. */
export function withMergesFilled(rows: readonly Row[], sheetXml: string): Row[] {
  const lastLines = new Map<number, Map<number, number>>();
  for (const [, letters = '', first, last] of sheetXml.matchAll(MERGE)) {
    const inRow = lastLines.get(Number(first)) ?? new Map<number, number>();
    lastLines.set(Number(first), inRow.set(columnNumber(letters) - 1, Number(last)));
  }
  const above = new Map<number, { cell: string; lastLine: number }>();
  return rows.map((row) => {
    const cells = row.cells.map((cell, column) => {
      const lastLine = lastLines.get(row.line)?.get(column);
      if (lastLine) above.set(column, { cell, lastLine });
      const merged = above.get(column);
      // A merged cell may hide an old value.
      return merged && row.line <= merged.lastLine ? merged.cell : cell;
    });
    return { ...row, cells };
  });
}
