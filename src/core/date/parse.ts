import { Refusal } from '../refusal.ts';
import { quoted } from '../text.ts';
import type { CalendarDate, Day } from './day.ts';
import { monthNamed, weekdayName, weekdayNamed } from './names.ts';
import { dayFromDayOfYear } from './periods.ts';
import { dayOf, GREGORIAN, type Reckoning } from './reckoning.ts';
import { dayFromWeek } from './week.ts';
import { weekdayOf, type Weekday } from './weekday.ts';
import { dateInWords, formatDate } from './write.ts';

/** How to read `3/4/2027`. */
export type SlashOrder = 'day-first' | 'month-first';

type Parts = Partial<Record<string, string>>;

const LONGEST_DATE = 60;
const WEEK_DATE = /^(\d{4})-?w(\d\d)-?([1-7])$/;
const ORDINAL_DATE = /^(\d{4})-(\d{3})$/;
const TWO_SLASHES = /^(\d\d?) ?\/ ?(\d\d?) ?\/ ?(\d{2,4})$/;
const LEADING_WEEKDAY = /^(\p{L}+)\.?,? (.+)$/u;
const SPELLINGS = [
  /^(?<year>-?\d{3,4})(?<mark>[-./])(?<month>\d\d?)\k<mark>(?<day>\d\d?)$/,
  /^(?<year>\d{4})(?<month>0\d|1[0-2])(?<day>\d\d)$/,
  /^(?<day>\d\d?)(?<mark>-|\. ?)(?<month>\d\d?)(?:\k<mark>|\.? )(?<year>\d{2,4})$/,
  /^(?<day>\d\d?)\/(?<month>\d\d?)(?: ?- ?| )(?<year>\d{2,4})$/,
  /^(?<day>\d\d?)(?:\.|st|nd|rd|th)?[ -]?(?:of )?(?<month>\p{L}+)\.?,?[ -](?<year>\d{2,4})$/u,
  /^(?<month>\p{L}+)\.? (?<day>\d\d?)(?:st|nd|rd|th)?(?:, ?| )(?<year>\d{2,4})$/u,
];

/**
 * Reads a Gregorian date as people type it: `2027-03-28`, `28.3.2027`, `28. marts 2027`, `March 28, 2027`, `2027-W12-7`.
 * What reads two ways, such as `3/4/2027` or a year of two digits, is refused with both readings.
 */
export function parseDay(text: string): Day {
  return parseDayIn(text, GREGORIAN);
}

/** `parseDay` for a date in any calendar. `order` settles two slashes, for a caller who knows it. */
export function parseDayIn(text: string, reckoning: Reckoning, order?: SlashOrder): Day {
  if (typeof text !== 'string' || text.trim().length > LONGEST_DATE) throw notADate(text);
  const [, firstWord = '', rest = ''] = LEADING_WEEKDAY.exec(tidied(text)) ?? [];
  const weekday = weekdayNamed(firstWord);
  const day = readDay((weekday ? rest : tidied(text)).replace(/^(den|d\.) /, ''), text, reckoning, order);
  if (weekday && weekday !== weekdayOf(day)) throw wrongWeekday(text, day);
  return day;
}

/** Whether it is the word for a day that only a caller with a clock knows. */
export function meansToday(text: string): boolean {
  return /^(today|i ?dag)$/.test(tidied(text));
}

/** The order that a date with two slashes proves, by having a part above 12. */
export function slashOrderOf(text: string): SlashOrder | undefined {
  const [, first, second] = TWO_SLASHES.exec(tidied(text)) ?? [];
  if (Number(first) > 12 === Number(second) > 12) return undefined;
  return Number(first) > 12 ? 'day-first' : 'month-first';
}

/** Reads `2026-12`, `12-2026` or `december 2026`. */
export function parseMonth(text: string): Omit<CalendarDate, 'day'> {
  const tidy = tidied(text);
  const { year, month = '' }: Parts =
    (/^(?<year>\d{4})[-./](?<month>\d\d?)$/.exec(tidy) ?? /^(?<month>\d\d?|\p{L}+)\.?[-./ ](?<year>\d{4})$/u.exec(tidy))
      ?.groups ?? {};
  const number = monthNamed(month) ?? Number(month);
  if (number >= 1 && number <= 12) return { year: Number(year), month: number };
  throw new Refusal({
    da: `${quoted(text)} er ikke en måned. Skriv fx 2026-12 eller december 2026.`,
    en: `${quoted(text)} is not a month. Write it as 2026-12 or December 2026.`,
  });
}

export function parseWeekday(text: string): Weekday {
  const weekday = /^[1-7]$/.test(text) ? (Number(text) as Weekday) : weekdayNamed(text.trim());
  if (weekday) return weekday;
  throw new Refusal({
    da: `${quoted(text)} er ikke en ugedag. Skriv fx mandag, eller et tal fra 1 til 7.`,
    en: `${quoted(text)} is not a weekday. Write Monday, say, or a number from 1 to 7.`,
  });
}

/** Lower case, single spaces, and plain dashes for the ones that word processors put in. */
function tidied(text: string): string {
  return text
    .trim()
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .replace(/[‐-–−]/g, '-');
}

function readDay(tidy: string, text: string, reckoning: Reckoning, order: SlashOrder | undefined): Day {
  const [, weekYear, week, weekday] = WEEK_DATE.exec(tidy) ?? [];
  if (weekYear) {
    return dayFromWeek(
      { weekYear: Number(weekYear), week: Number(week), weekday: Number(weekday) as Weekday },
      reckoning,
    );
  }
  const [, ordinalYear, number] = ORDINAL_DATE.exec(tidy) ?? [];
  if (ordinalYear) return dayFromDayOfYear(Number(ordinalYear), Number(number), reckoning);

  const parts = slashParts(tidy, text, order) ?? SPELLINGS.map((spelling) => spelling.exec(tidy)).find(Boolean)?.groups;
  const { year = '', month = '', day = '' }: Parts = parts ?? {};
  const date = { year: Number(year), month: monthNamed(month) ?? Number(month), day: Number(day) };
  if (!parts || Number.isNaN(date.month)) throw notADate(text);
  if (year.length === 2)
    throw twoReadings(text, { ...date, year: 1900 + date.year }, { ...date, year: 2000 + date.year });
  return dayOf(date, reckoning);
}

function slashParts(tidy: string, text: string, order: SlashOrder | undefined): Parts | undefined {
  const [, first, second, year] = TWO_SLASHES.exec(tidy) ?? [];
  if (!year) return undefined;
  const settled = slashOrderOf(tidy) ?? order;
  const [a, b] = [Number(first), Number(second)];
  if (!settled && a !== b && Math.min(a, b) > 0 && a <= 12 && year.length > 2) {
    throw twoReadings(text, { year: Number(year), month: b, day: a }, { year: Number(year), month: a, day: b });
  }
  return settled === 'month-first' ? { year, month: first, day: second } : { year, month: second, day: first };
}

function twoReadings(text: string, one: CalendarDate, other: CalendarDate): Refusal {
  if (one.month < 1 || one.month > 12) return notADate(text);
  const [first, second] = [dateInWords(one), dateInWords(other)];
  const [isoOne, isoOther] = [formatDate(one), formatDate(other)];
  return new Refusal({
    da: `${quoted(text)} kan være ${first.da} eller ${second.da}. Skriv ${isoOne} eller ${isoOther}.`,
    en: `${quoted(text)} could be ${first.en} or ${second.en}. Write ${isoOne} or ${isoOther}.`,
  });
}

function wrongWeekday(text: string, day: Day): Refusal {
  const { da, en } = weekdayName(weekdayOf(day));
  return new Refusal({
    da: `${quoted(text)} passer ikke: datoen er en ${da}. Ret ugedagen eller datoen.`,
    en: `${quoted(text)} does not add up: that date is a ${en}. Correct the weekday or the date.`,
  });
}

function notADate(text: string): Refusal {
  return new Refusal({
    da: `${quoted(text)} er ikke en dato. Skriv fx 2027-03-28 eller 28. marts 2027.`,
    en: `${quoted(text)} is not a date. Write it as 2027-03-28 or 28 March 2027.`,
  });
}
