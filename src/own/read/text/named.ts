// The days that a line closes by their names alone, such as "dagen efter Kristi himmelfart".
import { range } from '../../../core/arithmetic.ts';
import { attempt } from '../../../core/refusal.ts';
import { namedDaysIn } from '../../when/named-days.ts';
import { overlap, periodIn, writtenYear } from '../../when/period.ts';
import { isOneHoliday } from './headings.ts';
import { senseOf, sentencesIn } from './meaning.ts';
import { hasName, type Statement } from './statements.ts';

const STARTS_AN_ITEM = /(?:^\P{L}*|(?:\bog|\bsamt|\band|,|lukket:?) )(?:de |i )?$/iu;

/** In a line without a date: the days of each sentence that says that they are closed, or says nothing else. */
export function closedByName(text: string): Statement[] {
  return sentencesIn(text).flatMap((sentence) => {
    const days = namedIn(sentence);
    if (days.length === 0) return [];
    const rest = days.reduce((left, { words }) => left.replace(words, ''), sentence);
    const saysNoMore = !hasName(rest.replace(/\b(?:de|dagene|hverdagene|påske|jul)\b/gi, ''));
    if (saysNoMore || senseOf(sentence) === 'closed') return days;
    if (senseOf(rest) !== 'holiday') return [];
    // "Sommerferien starter efter grundlovsdag" does not close that day.
    return days.filter(({ when }) => !isOneHoliday(rest) || when.spans[0]?.first.fromEaster === -6);
  });
}

/** In a line with dates: the days that it lists by name as well. */
export function namedBeside(text: string, dated: readonly Statement[]): Statement[] {
  return namedIn(text).filter((day) => STARTS_AN_ITEM.test(text.slice(0, day.when.start)) && !mayBeAmong(day, dated));
}

/** "Grundlovsdag" over "24. december" is a day of its own, and not that date's name. */
export function isAnotherDay(text: string, dated: readonly Statement[]): boolean {
  const days = closedByName(text);
  return days.length > 0 && !days.some((day) => mayBeAmong(day, dated));
}

function namedIn(text: string): Statement[] {
  return namedDaysIn(text).map((when) => {
    const words = text.slice(when.start, when.end);
    return { when, words, name: words, description: '' };
  });
}

/** Where the year is not known yet, any of Easter's usual dates will do. */
function mayBeAmong({ when }: Statement, dated: readonly Statement[]): boolean {
  return dated
    .flatMap((statement) => statement.when.spans)
    .some((span) => {
      const written = writtenYear(span);
      return (written ? [written] : range(2020, 2040)).some((year) =>
        when.spans.some((named) => attempt(() => overlap(periodIn(named, year), periodIn(span, year))) === true),
      );
    });
}
