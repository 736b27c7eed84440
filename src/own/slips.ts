// What reads without fault, but is seldom meant.
import { formatDay } from '../core/date/write.ts';
import { quoted, type Text } from '../core/text.ts';
import { firstOf } from './messages.ts';
import { remarkOn, type DayRow } from './reading.ts';

const DATE = String.raw`\d{1,4}[-./]\d\d?[-./]\d{1,4}|\d\d?\.? \p{L}{3,9}\.? \d{4}`;
/** A later line that has a date as a cell of its own. */
const SWALLOWED_ROW = new RegExp(String.raw`\n(?:(?:${DATE})(?:[;,\t]|$)|[^\n]*[;\t](?:${DATE})(?:[;\t\n]|$))`, 'u');

export function slipsIn(rows: readonly DayRow[]): Text[] {
  const long = rows.filter(({ day, lastDay }) => lastDay - day >= 366);
  const greedy = rows.filter(({ name, description }) => SWALLOWED_ROW.test(name) || SWALLOWED_ROW.test(description));
  return [...firstOf(long, overAYear), ...firstOf(greedy, swallowed)];
}

function overAYear(row: DayRow): Text {
  const [name, first, last] = [quoted(row.name), formatDay(row.day), formatDay(row.lastDay)];
  return remarkOn(row, {
    da: `${name} varer over et år, fra ${first} til ${last}. Er årstallene rigtige?`,
    en: `${name} lasts more than a year, from ${first} to ${last}. Are the years right?`,
  });
}

function swallowed(row: DayRow): Text {
  return remarkOn(row, {
    da: `${quoted(row.name)} ser ud til at have slugt de næste rækker. Se efter et anførselstegn for meget.`,
    en: `${quoted(row.name)} seems to have swallowed the next rows. Look for a stray quotation mark.`,
  });
}
