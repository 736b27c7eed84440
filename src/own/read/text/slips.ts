// What the writer may have meant, where one slip of the pen would explain a date.
import { yearOf } from '../../../core/date/gregorian.ts';
import type { Period } from '../../../core/date/periods.ts';
import { attempt, Refusal } from '../../../core/refusal.ts';
import { quoted } from '../../../core/text.ts';
import type { Point } from '../../when/dates.ts';
import type { Span } from '../../when/find-whens.ts';
import { checkedPeriod, inOrder, periodIn, writtenYear } from '../../when/period.ts';
import type { Suggestion } from '../reading.ts';
import { LONGEST_HOLIDAY, offer, type Entry, type Question } from './entry.ts';
import { fitsEaster, headingCost } from './years.ts';

/** The two likeliest readings with another weekday, year, month or day. */
export function repairsOf(entry: Entry): Suggestion[] {
  const { span, year, heading } = entry;
  if (year === undefined) return [];
  const slips = (['year', 'month', 'day'] as const).flatMap((part) =>
    [1, -1].flatMap((step): Span[] => {
      const [first, last] = [span.first, span.last].map((end) => ({ ...end, [part]: end[part] && end[part] + step }));
      if (!first || !last || (span.first[part] ?? span.last[part]) === undefined) return [];
      if (span.first === span.last) return [{ first, last: first }];
      return [{ ...span, first }, { ...span, last }, ...(part === 'day' ? [] : [{ first, last }])];
    }),
  );
  const isOpen = span.first.order === 'open' || span.last.order === 'open';
  const readings = isOpen
    ? [inOrder(span, 'day-first'), inOrder(span, 'month-first')]
    : [withoutWeekdays(span), ...slips];
  const periods = readings.flatMap((reading) => {
    const period = attempt(() => checkedPeriod(reading, year, ''));
    return period instanceof Refusal || period.last - period.first > LONGEST_HOLIDAY ? [] : period;
  });
  const misfit = (period: Period): number =>
    (heading ? headingCost(heading, period) : Number(yearOf(period.first) !== year) / 2) +
    Number(fitsEaster(entry, period) === false);
  const length = ({ first, last }: Period): number => Math.floor((last - first) / 25);
  return periods
    .filter((one, index) => index === periods.findIndex(({ first, last }) => first === one.first && last === one.last))
    .sort((one, other) => misfit(one) - misfit(other) || length(one) - length(other))
    .slice(0, 2)
    .map((period) => offer(entry, period));
}

export function withoutWeekdays({ first, last }: Span): Span {
  const plain = (end: Point): Point => (end.week === undefined ? { ...end, weekday: undefined } : end);
  return { first: plain(first), last: plain(last) };
}

/** Asks about a date whose own year takes it out of its place in the list, where a year more or less would not. */
export function withYearSlips(entries: readonly Entry[]): Entry[] {
  const dated = entries.filter(({ period, role }) => period && (role === 'alone' || role === 'listed'));
  const slips = new Map<Entry, Question>();
  dated.forEach((entry, index) => {
    const { heading, name, span } = entry;
    const [period, year] = [entry.period as Period, writtenYear(span)];
    const [before, after] = [dated[index - 1], dated[index + 1]].map((other) =>
      other?.heading === heading ? other?.period?.first : undefined,
    );
    const isOutside = heading !== undefined && headingCost(heading, period) > 1;
    if (year === undefined || entry.question || (!isOutside && (before === undefined || after === undefined))) return;
    const fits = ({ first }: Period): boolean =>
      first >= (before ?? first) && first <= (after ?? first) && (after ?? first) - (before ?? first) < 200;
    if (fits(period) && !(isOutside && before === undefined && after === undefined)) return;
    const yearless = { first: { ...span.first, year: undefined }, last: { ...span.last, year: undefined } };
    const likely = [year + 1, year - 1]
      .map((other) => attempt(() => periodIn(yearless, other)))
      .find(
        (other): other is Period =>
          !(other instanceof Refusal) && fits(other) && (!heading || headingCost(heading, other) <= 1),
      );
    if (!likely) return;
    const [named, other] = [quoted(name), yearOf(likely.first)];
    slips.set(entry, {
      text: {
        da: `${named} står i ${year}, men det passer ikke med resten af planen. Menes der ${other}?`,
        en: `${named} is dated ${year}, which does not fit the rest of the plan. Is ${other} meant?`,
      },
      suggestions: [offer(entry, likely), offer(entry, period)],
    });
  });
  return entries.map((entry) => (slips.has(entry) ? { ...entry, question: slips.get(entry) } : entry));
}
