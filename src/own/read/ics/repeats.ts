// RFC 5545's repeat rules, for whole days. ical.js parses them, but its iterator never returns from a rule with
// no days, knows no week numbers, and moves 29 February to 1 March.
import { eachDay, shift, type Day } from '../../../core/date/day.ts';
import { endOfMonth, endOfYear, gregorian, newYear, yearOf } from '../../../core/date/gregorian.ts';
import { weekOf, weeksInYear } from '../../../core/date/week.ts';
import { MONDAY, weekdayOf, weekdayOnOrBefore, type Weekday } from '../../../core/date/weekday.ts';
import { Refusal } from '../../../core/refusal.ts';
import { CALENDAR_YEARS } from '../../../core/rules/calendar.ts';
import { quoted } from '../../../core/text.ts';
import { MOST_ROWS } from '../../limits.ts';
import { momentOf, nearestMidnight, type Span } from './span.ts';

export interface Repeat {
  readonly frequency: 'DAILY' | 'WEEKLY' | 'MONTHLY' | 'YEARLY';
  readonly interval: number;
  readonly count: number | undefined;
  readonly until: Day | undefined;
  /** 1 where the rule is about the day before, as Danish midnight is in UTC. */
  readonly lag: number;
  readonly weekStart: Weekday;
  /** The BY parts, each empty where it is left out. A negative number counts from the end. */
  readonly months: readonly number[];
  readonly weeks: readonly number[];
  readonly yearDays: readonly number[];
  readonly monthDays: readonly number[];
  readonly weekdays: readonly { readonly weekday: number; readonly nth: number }[];
  readonly positions: readonly number[];
}

const FREQUENCIES = ['DAILY', 'WEEKLY', 'MONTHLY', 'YEARLY'] as const;
const WEEKDAYS = ['MO', 'TU', 'WE', 'TH', 'FR', 'SA', 'SU'];
const KNOWN_PART =
  /^(?:freq|interval|count|until|wkst|by(?:month|weekno|yearday|monthday|day|setpos|hour|minute|second))$/;

/** ical.js lets these pass, or mends them by a guess. */
const BAD_NUMBER =
  /\b(?:COUNT|INTERVAL)=(?!\+?0*[1-9]\d*\s*(?:;|$))[^;]*|\bBY(?:MONTHDAY|YEARDAY|WEEKNO|SETPOS)=(?:[^;]*,)?-?0+\b/i;

/**
 * From an RRULE as jCal has it and as it is written. A rule is about the date that its start is written with, which
 * may be the evening before. Where it doesn't fit that date, or names no days, it is about the Danish one.
 */
export function repeatOf(value: unknown, written: string, { day, start }: Span): Repeat {
  const [badNumber] = BAD_NUMBER.exec(written) ?? [];
  if (badNumber) throw senseless(badNumber);
  const startDay = (start.utc ?? start).day;
  if (startDay === day || !/\bBY(?:DAY|MONTH|YEARDAY|WEEKNO)/i.test(written)) return repeatFrom(value, day);
  const repeat = repeatFrom(value, startDay);
  if (!chosenIn(repeat, periodOf(repeat, startDay, 0, startDay) ?? []).includes(startDay))
    return repeatFrom(value, day);

  const lag = day - startDay;
  const end = repeat.until && momentOf((value as { until: unknown }).until);
  if (!end || end.isDate || !start.utc) return { ...repeat, lag };
  const until = end.utc ?? end;
  return { ...repeat, lag, until: shift(until.day, until.second < start.utc.second ? lag - 1 : lag) };
}

/** What the rule leaves unsaid is taken from its first day. */
function repeatFrom(value: unknown, start: Day): Repeat {
  const rule = { ...(value as Partial<Record<string, unknown>>) };
  const list = (part: string): unknown[] => [...new Set([rule[part] ?? []].flat())];
  const numbers = (part: string): number[] => list(part).map(Number);
  const frequency = FREQUENCIES.find((name) => name === rule.freq);
  // ical.js numbers the weekdays from Sunday.
  const weekStart = (((Number(rule.wkst ?? 2) + 5) % 7) + 1) as Weekday;
  const [months, weeks, yearDays, monthDays] = [
    numbers('bymonth'),
    numbers('byweekno'),
    numbers('byyearday'),
    numbers('bymonthday'),
  ];
  const weekdays = list('byday')
    .map(String)
    .map((code) => ({ weekday: WEEKDAYS.indexOf(code.slice(-2)) + 1, nth: Number(code.slice(0, -2)) }));
  if (
    !frequency ||
    !Object.keys(rule).every((part) => KNOWN_PART.test(part)) ||
    (weeks.length > 0 && weekStart !== MONDAY)
  ) {
    throw unsupported();
  }

  const date = gregorian.dateOf(start);
  if (yearDays.length + monthDays.length + weekdays.length === 0) {
    if (frequency === 'WEEKLY' || weeks.length > 0) weekdays.push({ weekday: weekdayOf(start), nth: 0 });
    else if (frequency !== 'DAILY') monthDays.push(date.day);
    if (frequency === 'YEARLY' && months.length + weeks.length === 0) months.push(date.month);
  }
  const [interval, count] = [Number(rule.interval ?? 1), rule.count ? Number(rule.count) : undefined];
  const [until, positions] = [rule.until ? untilOf(rule.until) : undefined, numbers('bysetpos')];
  return {
    frequency,
    interval,
    count,
    until,
    lag: 0,
    weekStart,
    months,
    weeks,
    yearDays,
    monthDays,
    weekdays,
    positions,
  };
}

/** The last second before some zone's midnight ends the day before it. An end beyond our years is none. */
function untilOf(value: unknown): Day | undefined {
  const moment = momentOf(value);
  const day = moment.second % 60 === 59 ? shift(nearestMidnight(moment), -1) : moment.day;
  return yearOf(day) > CALENDAR_YEARS.lastYear ? undefined : day;
}

/** The first day and its repeats up to `last`. `spend` is told how many days are looked at, and may refuse. */
export function daysOf(repeat: Repeat, first: Day, lastDay: Day, spend: (days: number) => void): Day[] {
  const { count = Infinity, interval, lag } = repeat;
  const [start, last] = [shift(first, -lag), shift(lastDay, -lag)];
  const days = [start];
  for (let step = 0; days.length < count; step += interval) {
    const period = periodOf(repeat, start, step, last);
    if (!period) break;
    spend(days.length > MOST_ROWS ? Infinity : period.length + 1);
    days.push(...chosenIn(repeat, period).filter((day) => day > start && day <= last));
  }
  return days.slice(0, count).map((day) => shift(day, lag));
}

function chosenIn(repeat: Repeat, period: readonly Day[]): Day[] {
  const matches = period.filter((day) => isMatch(repeat, day));
  return matches.filter((_, index) => isAmong(repeat.positions, index + 1, matches.length));
}

/** The days to look at in the day, week, month or year that lies `step` after the first, unless that is past `last`. */
function periodOf(
  { frequency, weekStart, months, weeks }: Repeat,
  start: Day,
  step: number,
  last: Day,
): Day[] | undefined {
  if (frequency === 'DAILY') return start + step > last ? undefined : [shift(start, step)];
  if (frequency === 'WEEKLY') {
    const first = shift(weekdayOnOrBefore(start, weekStart), 7 * step);
    return first > last ? undefined : eachDay(first, shift(first, 6));
  }
  const date = gregorian.dateOf(start);
  const monthsOn = date.month - 1 + (frequency === 'MONTHLY' ? step : 12 * step);
  const year = date.year + Math.floor(monthsOn / 12);
  if (year > yearOf(last)) return undefined;
  const daysIn = (month: number): Day[] => eachDay(gregorian.dayOf(year, month, 1), endOfMonth(year, month));
  if (frequency === 'MONTHLY') return daysIn((monthsOn % 12) + 1);
  if (months.length > 0 && weeks.length === 0) return months.toSorted((a, b) => a - b).flatMap(daysIn);
  return eachDay(newYear(year), endOfYear(year));
}

function isMatch({ frequency, months, weeks, yearDays, monthDays, weekdays }: Repeat, day: Day): boolean {
  const { year, month, day: dayOfMonth } = gregorian.dateOf(day);
  const inMonth = [dayOfMonth, endOfMonth(year, month) - day + dayOfMonth] as const;
  const inYear = [day - newYear(year) + 1, endOfYear(year) - newYear(year) + 1] as const;
  const [number, total] = frequency === 'YEARLY' && months.length === 0 ? inYear : inMonth;
  const isNth = (nth: number): boolean =>
    nth === 0 || nth === Math.ceil(number / 7) || -nth === Math.ceil((total - number + 1) / 7);
  return (
    isAmong(months, month, 12) &&
    isAmong(monthDays, ...inMonth) &&
    isAmong(yearDays, ...inYear) &&
    (weekdays.length === 0 || weekdays.some(({ weekday, nth }) => weekday === weekdayOf(day) && isNth(nth))) &&
    (weeks.length === 0 || isInWeeks(weeks, day))
  );
}

function isInWeeks(weeks: readonly number[], day: Day): boolean {
  const { weekYear, week } = weekOf(day);
  return isAmong(weeks, week, weeksInYear(weekYear));
}

/** Whether the `number`th of `total` is listed, from the start or from the end. An empty list has them all. */
function isAmong(list: readonly number[], number: number, total: number): boolean {
  return list.length === 0 || list.includes(number) || list.includes(number - total - 1);
}

export function unsupported(): Refusal {
  return new Refusal({
    da: 'Begivenheden gentages på en måde, der ikke kan læses som hele dage. Opret dagene enkeltvis.',
    en: 'The event repeats in a way that cannot be read as whole days. Enter its days one by one.',
  });
}

function senseless(part: string): Refusal {
  return new Refusal({
    da: `Gentagelsen har ${quoted(part)}, som ikke giver mening. Ret gentagelsen i kalenderen, og eksportér igen.`,
    en: `The repeat has ${quoted(part)}, which makes no sense. Correct the repeat in the calendar, and export it again.`,
  });
}
