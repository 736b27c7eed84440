import { attempt, Refusal } from '../../core/refusal.ts';
import { quoted, type Text } from '../../core/text.ts';
import { MOST_ROWS, tooManyRows } from '../limits.ts';
import { firstOf, located } from '../messages.ts';
import type { Reading } from '../reading.ts';
import { noDates, tableOf } from '../table/header.ts';
import { readTable, type TableOptions } from '../table/read-table.ts';
import { MOST_TITLE_LINES } from '../table/table-shape.ts';
import { sheetsOf, type Sheet } from './sheets.ts';

/** Reads every visible sheet that has days, and names the others. */
export async function readWorkbook(bytes: Uint8Array, options: TableOptions): Promise<Reading> {
  const sheets = (await sheetsOf(bytes)).filter(({ rows }) => rows.length > 0);
  if (sheets.reduce((sum, { rows }) => sum + rows.length, 0) > MOST_ROWS + MOST_TITLE_LINES) throw tooManyRows();
  const results = sheets.map((sheet) => ({ sheet, reading: attempt(() => readSheet(sheet, options)) }));
  const read = results.flatMap(({ sheet, reading }) => (reading instanceof Refusal ? [] : { sheet, ...reading }));
  const refused = results.flatMap(({ sheet, reading }) => (reading instanceof Refusal ? { sheet, reading } : []));
  const [first] = read;
  if (!first) throw (refused.find(({ sheet }) => !sheet.isHidden) ?? refused[0])?.reading ?? noDates();

  // What is said of a row names its sheet already.
  const about = ({ name }: Sheet, text: Text): Text =>
    read.length === 1 || text.en.includes(`heet "${name}"`)
      ? text
      : located({ da: `Ark "${name}"`, en: `Sheet "${name}"` }, text);
  return {
    rows: read.flatMap(({ rows }) => rows),
    badRows: read.flatMap(({ badRows }) => badRows),
    columns: first.columns,
    warnings: read.flatMap(({ sheet, warnings }) => warnings.map((warning) => about(sheet, warning))),
    notes: [
      ...read.flatMap(({ sheet, notes }) => notes.map((note) => about(sheet, note))),
      ...firstOf(refused, ({ sheet: { name }, reading: { text } }) => ({
        da: `Arket ${quoted(name)} læses ikke. ${text.da}`,
        en: `The sheet ${quoted(name)} is not read. ${text.en}`,
      })),
    ],
  };
}

function readSheet({ rows, isHidden }: Sheet, options: TableOptions): Reading {
  if (isHidden) throw new Refusal({ da: 'Skjulte ark springes over.', en: 'Hidden sheets are passed over.' });
  return readTable(tableOf(rows, options.columns), options);
}
