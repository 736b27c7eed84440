// Which year a date or a week is in, when it is written without one.
import { range } from '../../core/arithmetic.ts';
import { shift, type Day } from '../../core/date/day.ts';
import { newYear, yearOf } from '../../core/date/gregorian.ts';
import { weekdayNamed } from '../../core/date/names.ts';
import type { DateContext } from '../../core/date/parse.ts';
import { looksLikePeriod, parsePeriod } from '../../core/date/parse-period.ts';
import type { Period } from '../../core/date/periods.ts';
import { attempt, Refusal } from '../../core/refusal.ts';
import { quoted } from '../../core/text.ts';
import { YEARS_AHEAD } from './my-day.ts';

export interface TypingContext extends DateContext {
  /** The first day of the twelve months that a heading names. */
  readonly yearStart?: Day | undefined;
}

/** Whether it has the shape of a date, a period or a week, but for the year. */
export function lacksYear(text: string): boolean {
  return looksLikePeriod(`${text} 2000`) && !looksLikePeriod(text);
}

/** Without a year, it starts in the twelve months from `yearStart`, or else is the first that has not ended. */
export function comingPeriod(text: string, context: TypingContext): Period {
  const { yearStart, today } = context;
  const from = yearStart ?? today;
  if (from === undefined || !lacksYear(text)) return parsePeriod(text, context);
  const inYear = (words: string, year: number): Period => parsePeriod(words, { ...context, today: newYear(year) });
  // A weekday is checked, and never chooses the year: a slip in it would move the day by years.
  const bare = /uge|week/i.test(text)
    ? text
    : text.replace(/(\p{L}+)\.?,?/gu, (whole, word: string) => (weekdayNamed(word) ? '' : whole));
  const fits = ({ first, last }: Period): boolean =>
    yearStart === undefined ? last >= from : first >= from && first <= from + 365;
  // Week 1 of a year may start in the December before.
  const isNamedYear = yearStart === newYear(yearOf(from));
  const year = isNamedYear
    ? yearOf(from)
    : range(yearOf(from) - 1, yearOf(from) + YEARS_AHEAD).find((each) => {
        const period = attempt(() => inYear(bare, each));
        return !(period instanceof Refusal) && fits(period);
      });
  const period = inYear(text, year ?? yearOf(shift(from, 183)));
  if (year === undefined) throw yearNeeded(text);
  return period;
}

export function yearNeeded(text: string): Refusal {
  return new Refusal({
    da: `Det fremgår ikke, hvilket år ${quoted(text)} ligger i. Skriv årstallet med.`,
    en: `It is not clear which year ${quoted(text)} is in. Add the year.`,
  });
}
