import type { SlashOrder } from '../../../core/date/parse.ts';
import type { Text } from '../../../core/text.ts';
import type { BadRow, Columns, SourceLine } from '../reading.ts';

/** A row that is not empty, with its cells trimmed. */
export interface Row extends SourceLine {
  readonly cells: readonly string[];
  /** Why it could not be split into cells. */
  readonly problem?: Text | undefined;
  /** A workbook's cells that have no value, by their index. */
  readonly faults?: Readonly<Record<number, CellFault>> | undefined;
}

/** An error such as `#REF!`, or a formula with no result. */
export interface CellFault {
  readonly reason: Text;
  /** Version 1.1 took it for an empty cell, so a stored workbook must still open. */
  readonly isTolerated: boolean;
}

export interface Table {
  /** What stands above the header, or above the first day where there is none. */
  readonly title: readonly Row[];
  readonly header: Row | undefined;
  readonly rows: readonly Row[];
  /** In text, a cell beyond the header's may be the rest of a cell that held the separator. A workbook has none. */
  readonly delimiter?: string | undefined;
  /** It has the headings that version 1.0 read. */
  readonly isClassic?: boolean;
}

export interface TableOptions {
  readonly columns?: Columns | undefined;
  readonly slashes?: SlashOrder | undefined;
  readonly strict?: boolean | undefined;
  readonly typed?: boolean | undefined;
}

/** The header is looked for among so many lines. */
export const MOST_TITLE_LINES = 100;

export function filledCells({ cells }: Row): string[] {
  return cells.filter(Boolean);
}

export function badRow({ line, sheet, cells }: Row, reason: Text): BadRow {
  return { line, ...(sheet !== undefined && { sheet }), cells, reason };
}
