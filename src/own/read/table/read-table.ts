// A table is read in three steps: what its columns hold, which of them to use, and then its rows.
import { Refusal } from '../../../core/refusal.ts';
import { joined, type Text } from '../../../core/text.ts';
import { MOST_ROWS, tooManyRows } from '../../limits.ts';
import { firstOf } from '../../messages.ts';
import { ROLES, type Reading, type Role } from '../reading.ts';
import { ambiguityOf } from './ambiguous-headings.ts';
import { blankOffWarning, guessNote, lengthWarning, unreadColumns } from './column-warnings.ts';
import { columnsOf } from './columns.ts';
import { findLayout } from './layout.ts';
import { readRows, withoutMisfitColumns } from './rows.ts';
import { badRow, type Table, type TableOptions } from './table-shape.ts';
import { readTitle, titlesNote } from './titles-and-footnotes.ts';

export type { TableOptions };

/** Refuses a table in which the days cannot be found. Any other fault is a bad row or a warning. */
export function readTable(table: Table, options: TableOptions): Reading {
  if (table.rows.length > MOST_ROWS) throw tooManyRows();
  const { columns: choices = {}, strict } = options;
  const columns = columnsOf(table);
  const found = withoutMisfitColumns(table, findLayout(table, columns, choices), options);
  const { layout, guessed, optional, ambiguous } = found;
  const { days, badRows, titles, warnings } = readRows(table, found, options);
  const title = readTitle(table, found);

  // A length in hours or working days can be spared only where the dates give it too.
  const hasEnds = layout.lastDate?.kind !== undefined || days.some(({ day, lastDay }) => lastDay > day);
  const otherUnit = !optional && !hasEnds && ambiguous.days && ambiguityOf('days', ambiguous.days.heading);
  if (otherUnit) throw new Refusal(otherUnit);

  // An owner who has chosen a role's column, or `null`, needs no word of other columns for it.
  const unread = unreadColumns(columns, found).filter(({ role }) => choices[role] === undefined);
  const stopping = unread.filter(({ changesDays }) => strict && changesDays);
  const top = table.header ?? table.rows[0] ?? { line: 1, cells: [] };
  return {
    rows: days,
    badRows: [
      ...title.badRows,
      ...stopping.map(({ role, warning }) => badRow(top, joined(warning, howToLeaveUnread(role)))),
      ...badRows,
    ],
    columns: columns.map((column) => ({
      number: column.index + 1,
      heading: column.heading,
      sample: column.sample[0] ?? '',
      role: ROLES.find((role) => layout[role] === column),
      isGuessed: Object.values(guessed).includes(column),
    })),
    warnings: [
      ...title.warnings,
      ...warnings,
      ...firstOf(
        unread.filter((column) => !stopping.includes(column)),
        ({ warning }) => warning,
      ),
      ...lengthWarning(table, layout, days),
      ...blankOffWarning(table, layout, days),
    ],
    notes: [...guessNote(columns, guessed), ...titlesNote([...title.rows, ...titles])],
    ...(optional && { hasOptionalColumns: Object.values(optional).some(Boolean) }),
  };
}

function howToLeaveUnread(role: Role): Text {
  return {
    da: `Skal kolonnen ikke læses, så angiv "${role}" under "columns" i indstillingerne, eventuelt som null.`,
    en: `To leave it unread, give "${role}" under "columns" in the settings, if only as null.`,
  };
}
