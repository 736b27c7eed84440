// What was understood of a file, a pasted text or a link, before it is saved.
import type { Day } from '../../core/date/day.ts';
import { attempt, Refusal } from '../../core/refusal.ts';
import type { Text } from '../../core/text.ts';
import { readDays } from '../../own/read/read-days.ts';
import {
  placeName,
  type BadRow,
  type Column,
  type Columns,
  type Place,
  type Reading,
  type Role,
} from '../../own/read/reading.ts';
import { offIn } from '../../own/read/table/cells.ts';
import { dateContext } from '../shared/forms/fields.ts';
import type { Page } from '../shared/page.ts';
import { withYears, yearsGiven } from './add-years.ts';
import { checkCount } from './collection.ts';
import { identityOf, isSame, myDayOf, ownDayOf } from './my-day.ts';
import type { MyDay } from './stored-form.ts';
import { typedLines } from './typed-lines.ts';
import { startOf } from './year-headings.ts';

export interface DraftRow {
  /** The same for as long as its source says the same, so that a correction outlasts the next reading. */
  readonly id: string;
  readonly place?: Text;
  /** For a row with a `mistake`, a guess to start the correction from. */
  readonly day: MyDay;
  readonly mistake?: Text;
  /** From its heading, for a correction that is typed without a year. */
  readonly yearStart?: Day;
}

export interface Draft {
  readonly rows: readonly DraftRow[];
  readonly columns: readonly Column[];
  readonly warnings: readonly Text[];
  readonly notes: readonly Text[];
  readonly yearsGiven?: readonly Text[];
}

/** By a row's id: the day to take in its place, or `null` to leave it out. */
export type Corrections = ReadonlyMap<string, MyDay | null>;

const NOTHING: Reading = { rows: [], badRows: [], columns: [], warnings: [], notes: [] };

/** A longer text is read as a file is. */
const MOST_TYPED_LINES = 300;

export async function readDraft(input: Uint8Array | string, columns: Columns | undefined, page: Page): Promise<Draft> {
  const context = dateContext(page);
  const { typed, rest } = isTyped(input) ? typedLines(input, context, page.language) : { typed: [] };
  const lines = rest === undefined ? [] : withYears(rest.split('\n'), page);
  const dated = rest === undefined ? input : lines.map(({ text }) => text).join('\n');
  const reading = await readDays(dated, { today: page.today, columns, slashes: context.order }).catch(
    (error: unknown): Reading => {
      const knowsMore = typed.length > 0 || lines.some(({ mistake }) => mistake);
      if (!(error instanceof Refusal) || !knowsMore) throw error;
      return { ...NOTHING, badRows: unreadLines(String(dated)) };
    },
  );
  checkCount(reading.rows.length);
  const rows: (Place & Pick<DraftRow, 'day' | 'mistake'>)[] = [
    ...reading.rows.map((row) => ({ ...row, day: myDayOf(row) })),
    ...typed,
    ...reading.badRows.map((row) => ({
      ...row,
      day: guessAt(row, reading.columns),
      mistake: lines[row.line - 1]?.mistake ?? row.reason,
    })),
  ];
  return {
    ...reading,
    rows: rows.map((row) => {
      const heading = lines[row.line - 1]?.heading;
      return {
        ...rowOf(row.day),
        place: placeName(row),
        mistake: row.mistake,
        yearStart: heading && startOf(heading),
      };
    }),
    yearsGiven: yearsGiven(lines),
  };
}

function isTyped(input: Uint8Array | string): input is string {
  return typeof input === 'string' && !/^\s*BEGIN:/i.test(input) && input.split('\n').length <= MOST_TYPED_LINES;
}

export function draftOf(days: readonly MyDay[]): Draft {
  return { ...NOTHING, rows: days.map(rowOf) };
}

/** The rows as they now stand. Equal days count once, and one that clashes with an earlier one gets a mistake. */
export function corrected({ rows }: Draft, corrections: Corrections): DraftRow[] {
  const firsts = new Map<string, MyDay>();
  return rows.flatMap((written): DraftRow[] => {
    const correction = corrections.get(written.id);
    if (correction === null) return [];
    const row = correction ? { ...written, day: correction, mistake: undefined } : written;
    if (row.mistake) return [row];
    const checked = attempt(() => ownDayOf(row.day));
    if (checked instanceof Refusal) return [{ ...row, mistake: checked.text }];
    const first = firsts.get(identityOf(row.day));
    if (first) return isSame(first, row.day) ? [] : [{ ...row, mistake: CLASH }];
    firsts.set(identityOf(row.day), row.day);
    return [row];
  });
}

export const CLASH: Text = {
  da: 'En anden dag har samme navn og samme første dag. Giv den ene et andet navn, eller fjern den.',
  en: 'Another day has the same name and the same first day. Rename one of them, or remove it.',
};

function rowOf(day: MyDay): DraftRow {
  return { id: JSON.stringify(day), day };
}

function unreadLines(text: string): BadRow[] {
  const reason = {
    da: 'Linjen har hverken en dato, en periode eller en regel.',
    en: 'No date, period or rule can be found in the line.',
  };
  return text.split('\n').flatMap((words, index) => (words.trim() ? { line: index + 1, reason, cells: [words] } : []));
}

function guessAt({ cells }: BadRow, columns: readonly Column[]): MyDay {
  if (columns.length === 0) return guessAtLine(cells);
  const cell = (role: Role): string =>
    cells[(columns.find((column) => column.role === role)?.number ?? 0) - 1]?.trim() ?? '';
  const off = attempt(() => offIn(cell('off')));
  return {
    name: cell('name'),
    on: [cell('date'), cell('lastDate')].filter(Boolean).join(' – '),
    length: parseInt(cell('days')) || undefined,
    off: off instanceof Refusal ? undefined : off,
    description: cell('description'),
  };
}

/** A line of prose comes as its date, name and description, or whole if it could not be parted. */
function guessAtLine([first = '', name, description]: readonly string[]): MyDay {
  if (name !== undefined) return { name, on: first, description };
  const [, words = '', on = ''] = /^([^\d:]*):?(.*)$/s.exec(first) ?? [];
  return { name: words.trim(), on: on.trim() };
}
