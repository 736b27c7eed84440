// Reads a week, a date or a day's name. Without a year it is always the coming one.
import { range } from '../../core/arithmetic.ts';
import { shift, type Day } from '../../core/date/day.ts';
import { gregorian, newYear, yearOf } from '../../core/date/gregorian.ts';
import { monthNamed, weekdayNamed } from '../../core/date/names.ts';
import { looksLikeDate, parseTypedDay, TwoReadings, type DateContext } from '../../core/date/parse.ts';
import type { Period } from '../../core/date/periods.ts';
import { dateExists } from '../../core/date/day-of.ts';
import { inOrder, spellingOf, splitWeekday, tidied } from '../../core/date/spelling.ts';
import { dayFromWeek, weekOf, weeksInYear } from '../../core/date/week.ts';
import { MONDAY, startOfWeek, SUNDAY, weekdayOnOrAfter } from '../../core/date/weekday.ts';
import { dayAndMonth } from '../../core/date/write.ts';
import { attempt, checkYear, Refusal, type YearRange } from '../../core/refusal.ts';
import type { CalendarEvent } from '../../core/rules/calendar.ts';
import { eventsTouching } from '../../core/rules/events.ts';
import { quoted } from '../../core/text.ts';
import { DAY_KEYS, nearestOccurrence } from '../days/occurrences.ts';
import { keysNamed, NAMED_CALENDARS } from './day-names.ts';

export interface Found extends Period {
  /** What was asked for by its name. */
  readonly event?: CalendarEvent;
  /** This year's days, where a week without a year had to be taken from the next. */
  readonly passed?: Period;
}

type Context = DateContext & { readonly today: Day };

export const MOST_WEEKS = 53;
/** Denmark's whole Gregorian years, as far as the holidays are known. */
const WEEK_YEARS: YearRange = { firstYear: 1701, lastYear: 4099 };
const LONGEST_TEXT = 80;
/** 29 February can be eight years off. */
const LONGEST_WAIT = 8;

const YEAR_FIRST = /^(?<year>\d{4})[ ,-]+(?<rest>.+)$/;
const YEAR_LAST =
  /^(?<rest>.+?)(?:,? (?:i |in |of |til )?|[,/-]|(?<=[a-zå]))(?<year>\d{4}|i år|this year|næste år|next year|sidste år|last year)$/;
const ONE_WEEK = /^(?:i |in |of )?(?:uge|week|u|w)?\.? ?(?:nr\.? ?)?(\d\d?)$/;
const SEVERAL_WEEKS = /^(?:uger?|ugerne|weeks?) ?(\d\d?)(?: ?- ?| til | to )(\d\d?)$/;

export function checkWeekYear(year: number): number {
  return checkYear(WEEK_YEARS, year, { da: 'Ugekalenderen', en: 'The calendar of weeks' });
}

/** A name can give several answers, as the winter holiday is in two weeks. */
export function lookUp(text: string, context: Context): Found[] {
  if (text.length > LONGEST_TEXT) throw notKnown(text);
  const { today } = context;
  const [rest, year] = splitYear(tidied(text).replace(/^(hvornår er( det)?|when is) |\?$/g, ''), today);
  const weeks = weeksIn(rest, year, today);
  if (weeks) return [weeks];
  const day = dayIn(text, rest, year, context);
  if (day !== undefined) return [{ first: day, last: day }];
  return namedDays(text, rest, year, today);
}

function splitYear(tidy: string, today: Day): [rest: string, year?: number] {
  const { rest, year } = (YEAR_LAST.exec(tidy) ?? YEAR_FIRST.exec(tidy))?.groups ?? {};
  if (!rest || !year) return [tidy];
  const yearsOn = /^(næste|next)/.test(year) ? 1 : /^(sidste|last)/.test(year) ? -1 : 0;
  return [rest, /^\d/.test(year) ? Number(year) : yearOf(today) + yearsOn];
}

/** `42`, `næste uge`, `uge 29-31` or `fredag i uge 41`. */
function weeksIn(tidy: string, year: number | undefined, today: Day): Found | undefined {
  const weeksOn = [/^(sidste uge|last week)$/, /^(denne uge|this week)$/, /^(næste uge|next week)$/].findIndex(
    (words) => words.test(tidy),
  );
  if (weeksOn >= 0 && year === undefined) {
    const monday = shift(startOfWeek(today), 7 * (weeksOn - 1));
    return { first: monday, last: shift(monday, 6) };
  }
  const [weekday, words] = /uge|week/.test(tidy) ? splitWeekday(tidy) : [undefined, tidy];
  const [, first, last = first] = ONE_WEEK.exec(words) ?? (weekday ? [] : SEVERAL_WEEKS.exec(words)) ?? [];
  if (first === undefined) return undefined;
  const [firstWeek, lastWeek] = [checkWeek(Number(first)), checkWeek(Number(last))];
  const lastYearFrom = (weekYear: number): number => weekYear + (lastWeek < firstWeek ? 1 : 0);
  const periodIn = (weekYear: number): Period => ({
    first: dayFromWeek({ weekYear, week: firstWeek, weekday: weekday ?? MONDAY }),
    last: dayFromWeek({ weekYear: lastYearFrom(weekYear), week: lastWeek, weekday: weekday ?? SUNDAY }),
  });
  if (year !== undefined) return periodIn(checkWeekYear(year));

  const thisYear = weekOf(today).weekYear;
  const periods = range(thisYear - 1, thisYear + LONGEST_WAIT)
    .filter((each) => firstWeek <= weeksInYear(each) && lastWeek <= weeksInYear(lastYearFrom(each)))
    .map(periodIn);
  const passed = periods.find(({ first, last }) => last < today && weekOf(first).weekYear === thisYear);
  return { ...(periods.find(({ last }) => last >= today) as Period), passed };
}

function checkWeek(week: number): number {
  if (week >= 1 && week <= MOST_WEEKS) return week;
  throw new Refusal({
    da: `Der er ingen uge ${week}. Et år har 52 eller 53 uger.`,
    en: `There is no week ${week}. A year has 52 or 53 weeks.`,
  });
}

/** A date, or a weekday's name. `rest` is the text without its year. */
function dayIn(text: string, rest: string, year: number | undefined, context: Context): Day | undefined {
  const { today } = context;
  if (looksLikeDate(text)) return parseTypedDay(text, context);
  const spelling = spellingOf(rest);
  if (!spelling) {
    const weekday = year === undefined ? weekdayNamed(rest) : undefined;
    const day = weekday ? weekdayOnOrAfter(today, weekday) : attempt(() => parseTypedDay(text, context));
    return day instanceof Refusal ? undefined : day;
  }
  const { month, day, order } = inOrder(spelling, context.order);
  if (order === 'open' && year === undefined) {
    const readings = [dayAndMonth({ month, day }), dayAndMonth({ month: day, day: month })] as const;
    throw new TwoReadings(text, readings, { da: 'Vælg en af dem.', en: 'Choose one.' });
  }
  const coming = range(yearOf(today), yearOf(today) + LONGEST_WAIT).find(
    (each) => dateExists({ year: each, month, day }) && gregorian.dayOf(each, month, day) >= today,
  );
  // A date without a year is read in the year of `today`.
  return parseTypedDay(rest, { ...context, today: newYear(year ?? coming ?? yearOf(today)) });
}

function namedDays(text: string, name: string, year: number | undefined, today: Day): Found[] {
  if (/^(juleferien?|christmas (holidays?|break))$/.test(name)) throw noChristmasHoliday();
  const keys = monthNamed(name) && name !== 'jul' ? [] : keysNamed(name);
  const [firstKey] = keys;
  if (firstKey === undefined) throw notKnown(text);

  const [from, to] = year === undefined ? [yearOf(today), yearOf(today) + 1] : [checkWeekYear(year), year];
  const isWanted = ({ day, lastDay }: CalendarEvent): boolean =>
    year === undefined ? lastDay >= today : yearOf(day) === year;
  const events = NAMED_CALENDARS.flatMap((calendar) => eventsTouching([calendar], from, to)).filter(isWanted);
  const found = keys.flatMap((key) => events.find((event) => event.key === key) ?? []);
  if (found.length === 0) throw notInYear(text, firstKey, year, today);
  return found.sort((a, b) => a.day - b.day).map((event) => ({ first: event.day, last: event.lastDay, event }));
}

function notKnown(text: string): Refusal {
  return new Refusal({
    da: `${quoted(text)} er ikke en uge, en dato eller en dag, vi kender. Skriv fx 42, 14. marts eller påske 2028.`,
    en: `${quoted(text)} is not a week, a date or a day that we know. Try 42, 14 March or Easter 2028.`,
  });
}

function notInYear(text: string, key: string, year: number | undefined, today: Day): Refusal {
  const last = DAY_KEYS.has(key) ? nearestOccurrence(key, today) : undefined;
  if (last?.isHoliday && last.day < today && yearOf(last.day) < (year ?? Infinity)) {
    return new Refusal({
      da: `${last.name.da} var helligdag for sidste gang i ${yearOf(last.day)}.`,
      en: `${last.name.en} was last a public holiday in ${yearOf(last.day)}.`,
    });
  }
  const lacking = year ?? yearOf(today);
  return new Refusal({
    da: `${quoted(text)} står ikke i kalenderen for ${lacking}.`,
    en: `${quoted(text)} is not in the calendar for ${lacking}.`,
  });
}

function noChristmasHoliday(): Refusal {
  return new Refusal({
    da: 'Juleferien skifter fra kommune til kommune. Se skolens egen ferieplan.',
    en: 'The Christmas holiday varies by municipality. See the school’s own plan.',
  });
}

/** Rewrites the `week` and `date` of an older address as `q`. */
export function withOldFields(search: string): string {
  const query = new URLSearchParams(search);
  const [week, date, year] = ['week', 'date', 'year'].map((name) => query.get(name)?.trim());
  const asked = [week && `${week} ${year ?? ''}`.trim(), date].filter(Boolean);
  if (asked.length === 0) return search;
  for (const name of ['week', 'date']) query.delete(name);
  query.set('q', asked.join('; '));
  return `?${query.toString()}`;
}
