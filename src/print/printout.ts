import { checkWhole, checkYear, Refusal } from '../core/refusal.ts';
import { CALENDAR_YEARS, type Calendar } from '../core/rules/calendar.ts';
import { quoted, type Language, type Text } from '../core/text.ts';
import { missingYears, select } from '../feeds/selection.ts';
import { sheetOf, type Sheet } from './sheet.ts';

export const LAYOUTS = ['half-years', 'year', 'months'] as const;
export type Layout = (typeof LAYOUTS)[number];

export const PAPERS = ['a4', 'a3'] as const;
export type Paper = (typeof PAPERS)[number];

const LONGEST_TITLE = 200;

/** What to print: twelve months from `fromMonth` of `year`. */
export interface PrintChoice {
  readonly year: number;
  readonly fromMonth: number;
  readonly layout: Layout;
  readonly paper: Paper;
  readonly calendars: readonly Calendar[];
  /** Empty for the plain "Calendar 2027". */
  readonly title: string;
  readonly language: Language;
}

export interface Printout extends PrintChoice {
  readonly sheet: Sheet;
  /** `2027`, or `2027/28` for twelve months across New Year. */
  readonly years: string;
  readonly warnings: readonly Text[];
}

/** A calendar gives the years that it has, with a warning. Refuses months that none of the calendars has. */
export function printoutOf(choice: PrintChoice): Printout {
  const { year, fromMonth, language } = choice;
  const lastYear = checkWhole(fromMonth, 1, 12) === 1 ? year : year + 1;
  for (const each of [year, lastYear]) checkYear(CALENDAR_YEARS, each, { da: 'Kalenderne', en: 'A calendar' });
  const selection = select({ calendars: choice.calendars, from: year, to: lastYear });
  const years = lastYear === year ? `${year}` : `${year}/${String(lastYear).slice(2)}`;
  return {
    ...choice,
    calendars: selection.calendars,
    title: checkTitle(choice.title).trim() || `${{ da: 'Kalender', en: 'Calendar' }[language]} ${years}`,
    years,
    sheet: sheetOf(selection, year, fromMonth),
    warnings: missingYears(selection),
  };
}

/** The title and every name, which is all the text that can need more than Latin letters. */
export function wordsOn({ title, sheet, language }: Printout): string {
  const names = new Set([title]);
  for (const day of sheet.flatMap(({ days }) => days)) for (const { name } of day.names) names.add(name[language]);
  return [...names].join(' ');
}

export function checkTitle(title: string): string {
  if (title.length <= LONGEST_TITLE) return title;
  throw new Refusal({
    da: `Overskriften ${quoted(title)} har ${title.length} tegn. Den må højst have ${LONGEST_TITLE}.`,
    en: `The title ${quoted(title)} has ${title.length} characters. It may have ${LONGEST_TITLE} at most.`,
  });
}
