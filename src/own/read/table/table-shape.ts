import type { Text } from '../../../core/text.ts';
import type { Place, Role } from '../reading.ts';

/** A row that is not empty, with its cells trimmed. */
export interface Row extends Place {
  readonly cells: readonly string[];
  /** Why it could not be split into cells. */
  readonly problem?: Text | undefined;
}

export interface Table {
  /** What stands above the header, or above the first day where there is none. */
  readonly title: readonly Row[];
  readonly header: Row | undefined;
  readonly rows: readonly Row[];
  /** In text, a cell beyond the header's may be the rest of a cell that held the separator. A workbook has none. */
  readonly delimiter?: string | undefined;
}

/** Each role's column, from 0. */
export type Layout = Partial<Record<Role, number>>;

/** The header is looked for among so many lines. */
export const MOST_TITLE_LINES = 100;

export function filledCells({ cells }: Row): string[] {
  return cells.filter(Boolean);
}
