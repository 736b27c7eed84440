import { dk } from '../../core/calendars/denmark/dk.ts';
import { dkBankHolidays } from '../../core/calendars/denmark/banks/dk-bank-holidays.ts';
import { dkChurchYear } from '../../core/calendars/denmark/dk-church-year.ts';
import { dkFlagDays } from '../../core/calendars/denmark/dk-flag-days.ts';
import { tally, type Tally } from '../../core/calendars/denmark/day-types/tally.ts';
import { WORKDAY_YEARS } from '../../core/calendars/denmark/years.ts';
import { easterWestern } from '../../core/calendars/western-church/easter-western.ts';
import { shift } from '../../core/date/day.ts';
import { hasYear } from '../../core/refusal.ts';
import type { Calendar } from '../../core/rules/calendar.ts';
import { moonAndSeasons } from '../../core/sky/moon-and-seasons.ts';
import { sheetOf, type SheetMonth } from '../../print/sheet.ts';

/** What a Danish wall calendar has. */
export const ALMANAC = [dk, dkFlagDays, dkChurchYear, moonAndSeasons];

export interface YearMonth extends SheetMonth {
  readonly tally: Tally | undefined;
}

/** What a year's page shows, in either language. */
export interface YearSheet {
  readonly year: number;
  readonly months: readonly YearMonth[];
  /** The site's or the reader's own calendars that are on it. */
  readonly own: readonly Calendar[];
}

export function yearSheetOf(year: number, own: readonly Calendar[]): YearSheet {
  const months = sheetOf({ calendars: [...ALMANAC, ...own], shaded: [dkBankHolidays] }, year).map((month) => ({
    ...month,
    tally: hasYear(WORKDAY_YEARS, year) ? tally(month.first, shift(month.last, 1)) : undefined,
  }));
  return { year, months, own };
}

/** The print page, set to the calendars that the sheet shows. */
export function printPath({ year, own }: YearSheet): string {
  const builtIn = hasYear(dk, year) ? ALMANAC.filter((each) => hasYear(each, year)) : [easterWestern];
  return `print/?year=${year}&calendars=${[...builtIn, ...own].map(({ id }) => id).join(',')}`;
}
