import type { Day } from '../core/date/day.ts';

export type Cell = string | number | null;

/** Rows under a header, each starting with its date: what CSV and XLSX both write. */
export interface Sheet {
  readonly name: string;
  readonly headings: readonly string[];
  readonly rows: readonly (readonly [Day, ...Cell[]])[];
  /** What a formula may call the column of dates. */
  readonly nameOfDates?: string | undefined;
}
