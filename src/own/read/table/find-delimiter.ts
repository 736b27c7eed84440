import { isDate, mentionsDate } from './cells.ts';
import { looksLikeDay } from './header.ts';
import { namesDates } from './headings.ts';
import { proseCells } from './prose.ts';
import { cellsOf } from './split.ts';
import { MOST_TITLE_LINES } from './table-shape.ts';

/** The one that makes a header, or the most days. None, where reading the lines as prose makes more. */
export function likeliestDelimiter(lines: readonly string[]): string | undefined {
  const sample = lines.filter((line) => line.trim()).slice(0, 2 * MOST_TITLE_LINES);
  const [best] = [...'\t;,|']
    .map((delimiter) => ({ delimiter, score: sample.reduce((sum, line) => sum + worth(line, delimiter), 0) }))
    .sort((a, b) => b.score - a.score);
  const asProse = sample.filter((line) => !/[\t;]/.test(line) && proseCells(line.trim())?.[1]).length;
  return best && best.score > 0 && best.score >= asProse ? best.delimiter : undefined;
}

function worth(line: string, delimiter: string): number {
  const cells = line.includes(delimiter) ? cellsOf(line.slice(0, 10_000), delimiter).filter(Boolean) : [];
  const [first = '', second] = cells;
  if (second === undefined) return 0;
  if (namesDates(cells) && !cells.some(mentionsDate)) return 1e6;
  // In "Kristi himmelfart 6., 7. maj 2027" the comma lists days.
  if (delimiter === ',' && line.includes(', ') && / \d\d?\.?$/.test(first) && !isDate(first)) return -1000;
  if (looksLikeDay({ line: 0, cells })) return 1;
  return cells.some((cell) => cell.length < 12 && mentionsDate(cell)) ? 0.1 : 0;
}
