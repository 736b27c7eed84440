import { attempt, Refusal } from '../refusal.ts';
import { quoted, type Text } from '../text.ts';
import type { Day } from './day.ts';
import { weekdayName } from './names.ts';
import {
  daySpelled,
  LONGEST_DATE,
  looksLikeDate,
  parseTypedDay,
  parseWeekday,
  TwoReadings,
  yearSpelled,
  type DateContext,
} from './parse.ts';
import type { Period } from './periods.ts';
import { dateOf } from './reckoning.ts';
import { inOrder, spellingOf, splitWeekday, tidied, type SlashOrder, type Spelling } from './spelling.ts';
import { dayFromWeek } from './week.ts';
import { MONDAY, SUNDAY, WEEKDAYS, type Weekday } from './weekday.ts';
import { dateInWords } from './write.ts';

/** One end of a period. It may leave its month to the other end, as in `19.-30. juli`. */
type End = Omit<Spelling, 'month'> & { readonly month?: number };
type Ends = readonly [first: Spelling, last: Spelling];

const LONGEST_PERIOD = 2 * LONGEST_DATE;
const UNTIL = / ?- ?| (?:til og med|t\.o\.m\.?|til|to) /g;
/** Only with an end: `fra uge 26` is not that week. */
const FROM = new RegExp(`^(?:fra og med|fra|from) (?=.*(?:${UNTIL.source}))`);
const BARE_DAY = /^(\d\d?)(?:\.|st|nd|rd|th)?(?:, ?(\d{4})| (\d{4}))?$/;
const WEEK = String.raw`(?:uger?|ugerne|weeks?) ?`;
const WEEK_AND_YEAR = String.raw`(\d\d?)(?:(?:, ?| i | of | in | ?\/ ?| )(\d{4}))?`;
const WEEKS = new RegExp(`^${WEEK}${WEEK_AND_YEAR}(?:(?:${UNTIL.source})(?:${WEEK})?${WEEK_AND_YEAR})?$`);
/** In full, as "fri" is Danish. */
const WEEKDAY = `(${WEEKDAYS.flatMap((weekday) => Object.values(weekdayName(weekday))).join('|')})`.toLowerCase();
const PART_OF_WEEK = new RegExp(
  `^${WEEKDAY}(?:(?:${UNTIL.source})${WEEKDAY})?,? (?:i |in |of )?${WEEK}${WEEK_AND_YEAR}$`,
);

/**
 * Reads `19.-30. juli 2027`, `23/12-2027 – 2/1-2028`, `uge 29-31 2027` (Monday to Sunday), `fredag i uge 41 2027`, or one date.
 * A period that ends before it starts is refused.
 */
export function parsePeriod(text: string, context: DateContext = {}): Period {
  const tidy = tidyPeriod(text);
  const weeks = WEEKS.exec(tidy);
  if (weeks) return weeksPeriod(weeks, text, context);
  const part = PART_OF_WEEK.exec(tidy);
  if (part) return partOfWeek(part, text, context);
  const readings = endsIn(tidy).map((ends) => attempt(() => periodBetween(ends, text, context)));
  const [one, other] = readings.filter((reading): reading is Period => !(reading instanceof Refusal));
  if (one && other) throw eitherPeriod(text, one, other);
  if (one) return one;
  if (readings[0] instanceof Refusal) throw readings[0];

  const day = attempt(() => parseTypedDay(text, context));
  if (!(day instanceof Refusal)) return { first: day, last: day };
  throw spellingOf(tidy) || looksLikeDate(text) ? day : notAPeriod(text);
}

/** Whether it has the shape of a date or a period with its year, even one that doesn't exist. */
export function looksLikePeriod(text: string): boolean {
  const tidy = tidyPeriod(text);
  const [, , firstYear, , lastYear] = WEEKS.exec(tidy) ?? [];
  const partsYear = PART_OF_WEEK.exec(tidy)?.[4];
  const years = [firstYear, lastYear, partsYear, ...endsIn(tidy).flatMap((ends) => ends.map(({ year }) => year))];
  return looksLikeDate(text) || years.some(Boolean);
}

/** `19. juli 2027 – 30. juli 2027`, or the one date. It reads back as the same period. */
export function periodInWords({ first, last }: Period): Text {
  const [from, to] = [dateInWords(dateOf(first)), dateInWords(dateOf(last))];
  return first === last ? from : { da: `${from.da} – ${to.da}`, en: `${from.en} – ${to.en}` };
}

function tidyPeriod(text: string): string {
  return text.trim().length > LONGEST_PERIOD ? '' : tidied(text).replace(FROM, '');
}

function weeksPeriod(match: RegExpExecArray, text: string, context: DateContext): Period {
  const [, firstWeek, firstYear, lastWeek = firstWeek, lastYear] = match;
  const dayIn = (week: string | undefined, year: string | undefined, weekday: Weekday): Day =>
    dayFromWeek({ weekYear: yearSpelled(year, text, context), week: Number(week), weekday });
  const first = dayIn(firstWeek, firstYear ?? lastYear, MONDAY);
  return forwards({ first, last: dayIn(lastWeek, lastYear ?? firstYear, SUNDAY) }, text);
}

function partOfWeek(
  [, first = '', last = first, week, year]: RegExpExecArray,
  text: string,
  context: DateContext,
): Period {
  const dayOn = (name: string): Day =>
    dayFromWeek({ weekYear: yearSpelled(year, text, context), week: Number(week), weekday: parseWeekday(name) });
  return forwards({ first: dayOn(first), last: dayOn(last) }, text);
}

/** Every way to cut it into two dates: a dash may also stand inside a date. */
function endsIn(tidy: string): Ends[] {
  if (spellingOf(tidy)) return [];
  return [...tidy.matchAll(UNTIL)].flatMap(({ 0: until, index }): Ends[] => {
    const [first, last] = [endOf(tidy.slice(0, index)), endOf(tidy.slice(index + until.length))];
    const month = first?.month ?? last?.month;
    if (!first || !last || month === undefined) return [];
    // Only a month's name can stand before both days: `July 19-30`, but not `1/7-2027-30`.
    if (last.month === undefined && (first.year !== undefined || !/[a-z]\.? \d+[a-z]*$/.test(tidy.slice(0, index))))
      return [];
    if (first.month === undefined && first.year !== undefined) return [];
    return [
      [
        { month, ...first },
        { month, ...last },
      ],
    ];
  });
}

function endOf(tidy: string): End | undefined {
  const [weekday, date] = splitWeekday(tidy);
  const [, day, afterComma, year = afterComma] = BARE_DAY.exec(date) ?? [];
  // `19-30/7`: a bare day before a slash shows that the day comes first.
  return day ? { weekday, year, day: Number(day), order: 'day-first' } : spellingOf(tidy);
}

function periodBetween(ends: Ends, text: string, context: DateContext): Period {
  const readIn = (order: SlashOrder | undefined): Period => {
    const [first, last] = withYears([inOrder(ends[0], order), inOrder(ends[1], order)], text, context);
    return forwards({ first: daySpelled(first, text, context), last: daySpelled(last, text, context) }, text);
  };
  const orders = ends.map(({ order }) => order);
  const settled = orders.find((order) => order === 'day-first' || order === 'month-first') ?? context.order;
  if (settled || !orders.includes('open')) return readIn(settled);
  const [one, other] = [attempt(() => readIn('day-first')), attempt(() => readIn('month-first'))];
  if (one instanceof Refusal && other instanceof Refusal) throw one;
  throw one instanceof Refusal || other instanceof Refusal ? unsettled(text) : eitherPeriod(text, one, other);
}

/** An end without a year takes the other's, or the one next to it where New Year lies between. */
function withYears([first, last]: Ends, text: string, context: DateContext): Ends {
  const turn = last.month < first.month ? 1 : 0;
  const moved = (year: string | undefined, years: number): string =>
    String(yearSpelled(year, text, context) + years).padStart(4, '0');
  if (last.year === undefined) return [first, { ...last, year: moved(first.year, turn) }];
  return [{ ...first, year: first.year ?? moved(last.year, -turn) }, last];
}

function forwards(period: Period, text: string): Period {
  if (period.first <= period.last) return period;
  throw new Refusal({
    da: `${quoted(text)} slutter, før den begynder. Skriv den første dag først, og årstallet ved begge, hvis året skifter.`,
    en: `${quoted(text)} ends before it starts. Write the first day first, and the year at both ends if it changes.`,
  });
}

const NAME_THE_MONTHS: Text = { da: 'Skriv månedernes navne.', en: 'Write the months’ names.' };

function eitherPeriod(text: string, one: Period, other: Period): Refusal {
  return new TwoReadings(text, [periodInWords(one), periodInWords(other)], NAME_THE_MONTHS);
}

function unsettled(text: string): Refusal {
  return new Refusal({
    da: `${quoted(text)} viser ikke, om dagen eller måneden står først. ${NAME_THE_MONTHS.da}`,
    en: `${quoted(text)} does not show whether the day or the month comes first. ${NAME_THE_MONTHS.en}`,
  });
}

function notAPeriod(text: string): Refusal {
  return new Refusal({
    da: `${quoted(text)} er ikke en dato eller en periode. Skriv fx 28. marts 2027, 19.-30. juli 2027 eller uge 42 2027.`,
    en: `${quoted(text)} is not a date or a period. Write it as 28 March 2027, 19-30 July 2027 or week 42 2027.`,
  });
}
