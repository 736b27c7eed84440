// Which years to offer for printing and downloading.
import type { Day } from '../../core/date/day.ts';
import { yearOf } from '../../core/date/gregorian.ts';
import { dateOf } from '../../core/date/reckoning.ts';
import { periodOf } from './my-day.ts';
import type { MyDay } from './stored-form.ts';

export interface TwelveMonths {
  readonly year: number;
  readonly fromMonth: number;
}

export const SCHOOL_STARTS = 8;
const WORDS_OF_SCHOOLS = /ferie|skole|school|term\b/i;

/** The calendar year and the school year in which most of the coming days start, the likelier first. */
export function yearsToPrint(days: readonly MyDay[], today: Day): [TwelveMonths, TwelveMonths] {
  const periods = days.flatMap((day) => periodOf(day) ?? []);
  const coming = periods.filter(({ last }) => last >= today);
  const starts = (coming.length > 0 ? coming : periods).map(({ first }) => first);
  const fullest = (fromMonth: number): [TwelveMonths, count: number] => {
    const counts = new Map<number, number>();
    for (const start of starts.length > 0 ? starts : [today]) {
      const { year, month } = dateOf(start);
      const yearBegun = month < fromMonth ? year - 1 : year;
      counts.set(yearBegun, (counts.get(yearBegun) ?? 0) + 1);
    }
    const [year, count] = [...counts].reduce((best, next) => (next[1] > best[1] ? next : best));
    return [{ year, fromMonth }, count];
  };
  const [[plain, inPlain], [school, inSchool]] = [fullest(1), fullest(SCHOOL_STARTS)];
  const isSchool = inSchool === inPlain ? days.some(({ name }) => WORDS_OF_SCHOOLS.test(name)) : inSchool > inPlain;
  return isSchool ? [school, plain] : [plain, school];
}

/** The years that hold every dated day, and this year and the next if there are rules. */
export function yearsSpanned(days: readonly MyDay[], today: Day): { from: number; to: number } {
  const years = days.flatMap((day) => {
    const period = periodOf(day);
    return period ? [yearOf(period.first), yearOf(period.last)] : [yearOf(today), yearOf(today) + 1];
  });
  return { from: Math.min(...years), to: Math.max(...years) };
}
