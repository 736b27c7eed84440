// The year that a plan's heading gives the dates under it: `Skoleåret 2027/28`, `Lukkedage 2027`.
import type { Day } from '../../core/date/day.ts';
import { gregorian } from '../../core/date/gregorian.ts';
import { mentionsDate } from '../../own/read/table/cells.ts';
import { SCHOOL_STARTS } from './years-of-days.ts';

export interface Heading {
  readonly words: string;
  readonly year: number;
  readonly isSchoolYear: boolean;
}

const JUNE = 6;
const SCHOOL_YEAR = /\b(20\d\d) ?[-–/] ?(?:20)?(\d\d)\b/;
/** Not "Vedtaget i 2026", nor a telephone number. */
const PLAIN_YEAR =
  /(?:^|(?:plan|kalender|dage|ferier?|år|året|calendar|days|holidays|year|term|spring|autumn)(?: for| i| in)? )(20\d\d):?$/i;

export function headingIn(line: string): Heading | undefined {
  const words = line.replace(/[\s;]+/g, ' ').trim();
  const [years = '', first, second] = SCHOOL_YEAR.exec(words) ?? [];
  if (mentionsDate(words.replace(years, ''))) return undefined;
  if ((Number(first) + 1) % 100 === Number(second)) return { words, year: Number(first), isSchoolYear: true };
  const [, year] = PLAIN_YEAR.exec(words) ?? [];
  return year ? { words, year: Number(year), isSchoolYear: false } : undefined;
}

export function startOf({ year, isSchoolYear }: Heading): Day {
  return gregorian.dayOf(year, isSchoolYear ? SCHOOL_STARTS : 1, 1);
}

/**
 * Where the twelve months start that hold a row, given the `months` of all the rows under its heading. A school's plan
 * may open with the summer before and close with the August after. A calendar year's that runs on past New Year does
 * not say in which year.
 */
export function startFor(heading: Heading, months: readonly number[], row: number): Day | undefined {
  const soFar = months.slice(0, row + 1);
  if (!heading.isSchoolYear) {
    return soFar.some((month, index) => month < (months[index - 1] ?? 0) - 6) ? undefined : startOf(heading);
  }
  const isSummer = (month = 0): boolean => month >= JUNE && month < SCHOOL_STARTS;
  const opening = months.findIndex((month) => !isSummer(month));
  if ((months[opening] ?? 0) < SCHOOL_STARTS) return startOf(heading);
  if (row < opening) return gregorian.dayOf(heading.year, JUNE, 1);
  const closing = months.findLastIndex((month) => month !== SCHOOL_STARTS);
  const isNextAugust = row > closing && closing > opening && isSummer(months[closing]);
  return isNextAugust ? gregorian.dayOf(heading.year + 1, JUNE, 1) : startOf(heading);
}
