// Makes a day of each mention, or a question where its dates don't add up.
import { shift } from '../../../core/date/day.ts';
import { yearOf } from '../../../core/date/gregorian.ts';
import { noYear } from '../../../core/date/parse.ts';
import type { Period } from '../../../core/date/periods.ts';
import { SATURDAY, weekdayOnOrAfter } from '../../../core/date/weekday.ts';
import { periodInWords } from '../../../core/date/write.ts';
import { attempt, Refusal } from '../../../core/refusal.ts';
import type { Off } from '../../../core/rules/calendar.ts';
import { quoted, type Text } from '../../../core/text.ts';
import { checkCalendarDay, checkWords } from '../../limits.ts';
import type { Point } from '../../when/dates.ts';
import type { Span } from '../../when/find-whens.ts';
import { checkedPeriod, inOrder, periodIn, writtenYear } from '../../when/period.ts';
import { WEEKDAY_WORDS } from '../../when/words.ts';
import type { BadRow, DayRow, Suggestion } from '../reading.ts';
import { timeOfDay } from '../table/cells.ts';
import { endsBefore, excludes } from '../table/headings.ts';
import { isLongHoliday } from './meaning.ts';
import { headingCost, type Placed } from './years.ts';

export interface Entry extends Placed {
  readonly off: Off;
  /** Missing where the dates give none. */
  readonly period?: Period;
  readonly question?: Question | undefined;
  /** Only the lines around it suggest that it is off. */
  readonly isGuess?: boolean;
}

export interface Question {
  readonly text: Text;
  readonly suggestions: readonly Suggestion[];
  /** The entry is probably right as it stands, and may be saved without an answer. */
  readonly isMild?: boolean;
  /** The entry cannot stand even in a file, where other questions are warnings. */
  readonly isRefusal?: boolean;
}

type Asked = Question | undefined;

/** The first that finds something asks. */
const DOUBTS = [eitherOr, takesInSchoolDay, weekOrWeekday, tooLongForHoliday, inAnotherYear];

export const LONGEST_HOLIDAY = 100;
const TIME_AFTER =
  /^[\s,(]*(?:(?:fra|til|from|until|at) )?(?:kl(?:\.|okken)? ?\d|\d\d?[:.]\d\d(?![\d.])|\d\d? ?[ap]m\b)/i;
const SCHOOL_DAY = /(?:første|sidste) skoledag|(?:first|last) (?:school day|day of (?:school|term))/i;
/** The whole week, and a day that is counted from another. */
const NOT_ITS_WEEKDAY = /m[ao]nda[gy] ?(?:[-–]|til|to) ?(?:fr[ei]|søn|sun)da[gy]|\S+ (?:efter|før|after|before) /gi;

export function rowOf({ line, name, description, off }: Entry, { first, last }: Period): DayRow {
  return { line, day: first, lastDay: last, name, description, off };
}

export function offer(entry: Entry, period: Period, label = periodInWords(period)): Suggestion {
  return { label, rows: [rowOf(entry, period)] };
}

export function badRowOf(entry: Entry, { text, suggestions }: Question): BadRow {
  const { line, name, description, off, words, period } = entry;
  const guess = { name, description, off, when: words, ...(period && { near: period.first }) };
  return { line, cells: [entry.text], reason: text, guess, suggestions };
}

export function withPeriod(entry: Entry, typed: boolean): Entry {
  const { span, year, words, name, description } = entry;
  // A holiday with one date gets the better question of when it ends.
  const dates = span.first === span.last && isLongHoliday(name) && typed ? withoutWeekdays(span) : span;
  const written = year === undefined ? noYear(words) : attempt(() => checkedPeriod(dates, year, words));
  if (written instanceof Refusal) return { ...entry, question: { text: written.text, suggestions: repairsOf(entry) } };
  const period = attempt(() => {
    const hasTime = !typed && (span.first.hour !== undefined || TIME_AFTER.test(afterDates(entry)));
    if (hasTime) throw new Refusal(timeOfDay(entry.text));
    checkWords(name, description, words);
    return wholeDays(entry, {
      first: checkCalendarDay(written.first, words),
      last: checkCalendarDay(written.last, words),
    });
  });
  if (period instanceof Refusal) return { ...entry, question: { text: period.text, suggestions: [] } };
  return {
    ...entry,
    period,
    question: DOUBTS.reduce<Asked>((asked, doubt) => asked ?? doubt(entry, period), undefined),
  };
}

const afterDates = ({ text, words }: Entry): string => text.slice(text.indexOf(words) + words.length);

function withoutWeekdays({ first, last }: Span): Span {
  const plain = (end: Point): Point => (end.week === undefined ? { ...end, weekday: undefined } : end);
  return { first: plain(first), last: plain(last) };
}

/** A holiday from Friday at 14 to Monday at 8 has neither of those days off. */
function wholeDays({ span, isBetween, off }: Entry, { first, last }: Period): Period {
  const [startsLate, endsEarly] = [(span.first.hour ?? 0) >= 10, (span.last.hour ?? 24) < 12];
  const inner = {
    first: shift(first, Number(isBetween || startsLate)),
    last: shift(last, -Number(isBetween || endsEarly)),
  };
  return off === 1 && inner.first <= inner.last ? inner : { first, last };
}

function offers(entry: Entry, ...periods: Period[]): Suggestion[] {
  return periods.filter(({ first, last }) => first <= last).map((period) => offer(entry, period));
}

/** "uge 7 eller uge 8" */
function eitherOr(entry: Entry, period: Period): Asked {
  if (!/^\s*(?:eller|or) (?:uge |week |den )?\d/i.test(afterDates(entry))) return undefined;
  const line = quoted(entry.text);
  const text = { da: `${line} giver flere muligheder. Hvilken gælder?`, en: `${line} gives a choice. Which is it?` };
  return { text, suggestions: offers(entry, period), isRefusal: true };
}

/** "12.-22. februar (sidste og første skoledag)" */
function takesInSchoolDay(entry: Entry, period: Period): Asked {
  const { description } = entry;
  const namesSchoolDay = SCHOOL_DAY.test(description) && !/\d/.test(description) && period.last > period.first;
  if (!namesSchoolDay && !endsBefore(description) && !(excludes(description) && /dag|day|\d/.test(description)))
    return undefined;
  const line = quoted(entry.text);
  const text = {
    da: `${line} har måske en dag med, som ikke er fri. Hvilke dage er fri?`,
    en: `${line} may take in a day that is not off. Which days are?`,
  };
  const first = shift(period.first, Number(/sidste og|last and/i.test(description)));
  return { text, suggestions: offers(entry, { first, last: shift(period.last, -1) }, period), isRefusal: true };
}

/** "Uge 41: Motionsdag fredag" */
function weekOrWeekday(entry: Entry, period: Period): Asked {
  if (entry.span.first.week === undefined || period.last - period.first !== 6) return undefined;
  const words = `${entry.name} ${entry.description}`
    .replace(NOT_ITS_WEEKDAY, '')
    .toLowerCase()
    .split(/\P{L}+/u);
  const weekday = WEEKDAY_WORDS.get(
    words.find((word) => word.length > 5 && (WEEKDAY_WORDS.get(word) ?? SATURDAY) < SATURDAY) ?? '',
  );
  if (!weekday) return undefined;
  const [line, day] = [quoted(entry.text), weekdayOnOrAfter(period.first, weekday)];
  const text = {
    da: `${line} nævner både en uge og en ugedag. Er det hele ugen?`,
    en: `${line} names both a week and a weekday. Is it the whole week?`,
  };
  return { text, suggestions: offers(entry, { first: day, last: day }, period), isRefusal: true };
}

function tooLongForHoliday(entry: Entry, period: Period): Asked {
  const days = period.last - period.first + 1;
  if (entry.off !== 1 || days <= LONGEST_HOLIDAY || days > 366 || !/ferie|dag\b|holiday|break/i.test(entry.name))
    return undefined;
  const name = quoted(entry.name);
  const text = {
    da: `${name} varer ${days} dage. Er datoerne rigtige?`,
    en: `${name} lasts ${days} days. Are the dates right?`,
  };
  return { text, suggestions: [...repairsOf(entry), offer(entry, period)] };
}

function inAnotherYear(entry: Entry, period: Period): Asked {
  const { span, otherYear } = entry;
  const other = otherYear && attempt(() => periodIn(span, otherYear));
  if (!other) return undefined;
  if (other instanceof Refusal) return { text: other.text, suggestions: offers(entry, period), isRefusal: true };
  const [name, one, two] = [quoted(entry.name), yearOf(period.first), yearOf(other.first)];
  const text = {
    da: `${name} er lagt i ${one}. Eller er det i ${two}?`,
    en: `${name} is put in ${one}. Or is it in ${two}?`,
  };
  return { text, suggestions: offers(entry, other), isMild: true };
}

/** The readings that one slip of the pen would explain: the weekday, a year, a month or a day. */
function repairsOf(entry: Entry): Suggestion[] {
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
    heading ? headingCost(heading, period) : Number(yearOf(period.first) !== year) / 2;
  const length = ({ first, last }: Period): number => Math.floor((last - first) / 25);
  return periods
    .sort((one, other) => misfit(one) - misfit(other) || length(one) - length(other))
    .slice(0, 2)
    .map((period) => offer(entry, period));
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
