import { checkYear, Refusal, type YearRange } from '../refusal.ts';
import type { Text } from '../text.ts';
import { dayFromNumber, LAST_DAY, shift, type CalendarDate, type Day, type Scheme } from './day.ts';
import { gregorian } from './gregorian.ts';
import { monthName } from './names.ts';
import { dateInWords, formatDate, formatDay } from './write.ts';

/** How a place writes its dates: one scheme at first, and others from certain days on. */
export interface Reckoning {
  readonly id: string;
  readonly name: Text;
  readonly scheme: Scheme;
  readonly changeovers: readonly Changeover[];
  /** What other sources say, where they conflict. */
  readonly dispute?: Text;
}

export interface Changeover {
  /** The first day of the new scheme. */
  readonly day: Day;
  readonly scheme: Scheme;
}

export const GREGORIAN: Reckoning = {
  id: 'gregorian',
  name: { da: 'Gregoriansk kalender', en: 'Gregorian calendar' },
  scheme: gregorian,
  changeovers: [],
};

const DATE_YEARS: YearRange = { firstYear: -4713, lastYear: 9999 };

export function checkDateYear(year: number): void {
  checkYear(DATE_YEARS, year, { da: 'Kalenderen', en: 'The calendar' });
}

export function schemesOf(reckoning: Reckoning): Scheme[] {
  return [...new Set([reckoning.scheme, ...reckoning.changeovers.map(({ scheme }) => scheme)])];
}

/** `dateOf` without the check, for days at the very ends of the range. */
export function writtenDate(day: Day, reckoning: Reckoning): CalendarDate {
  if (reckoning.changeovers.length === 0) return reckoning.scheme.dateOf(day);
  return (reckoning.changeovers.findLast((changeover) => changeover.day <= day) ?? reckoning).scheme.dateOf(day);
}

export function dateOf(day: Day, reckoning: Reckoning = GREGORIAN): CalendarDate {
  return writtenDate(dayFromNumber(day), reckoning);
}

export function dateExists(date: CalendarDate, reckoning: Reckoning = GREGORIAN): boolean {
  checkDateYear(date.year);
  return daysWritten(date, reckoning).length > 0;
}

/** Refuses, with the reason, a date that never came (1700-02-19 in Denmark) or came twice (1800-01-05 in Lithuania). */
export function dayOf(date: CalendarDate, reckoning: Reckoning = GREGORIAN): Day {
  checkDateYear(date.year);
  const [day, again] = daysWritten(date, reckoning);
  if (day === undefined) throw skipped(date, reckoning) ?? missing(date);
  if (again !== undefined) throw repeated(date, reckoning, day, again);
  if (day < 0 || day > LAST_DAY) throw outside(date);
  return day;
}

/** The dates on either side of a changeover. */
export function datesAround({ day }: Changeover, reckoning: Reckoning): [last: CalendarDate, first: CalendarDate] {
  return [writtenDate(shift(day, -1), reckoning), writtenDate(day, reckoning)];
}

function daysWritten(date: CalendarDate, reckoning: Reckoning): Day[] {
  const candidates = new Set(schemesOf(reckoning).map((scheme) => scheme.dayOf(date.year, date.month, date.day)));
  const isWritten = (day: Day): boolean => {
    const written = writtenDate(day, reckoning);
    return written.year === date.year && written.month === date.month && written.day === date.day;
  };
  return [...candidates].filter((day) => Number.isInteger(day) && isWritten(day)).sort((a, b) => a - b);
}

function position({ year, month, day }: CalendarDate): number {
  return year * 10_000 + month * 100 + day;
}

function skipped(date: CalendarDate, reckoning: Reckoning): Refusal | undefined {
  for (const changeover of reckoning.changeovers) {
    const [last, first] = datesAround(changeover, reckoning);
    if (date.month > 12 || position(date) <= position(last) || position(date) >= position(first)) continue;
    const [before, after] = [dateInWords(last), dateInWords(first)];
    return new Refusal({
      da: `${formatDate(date)} findes ikke i ${reckoning.name.da}: efter ${before.da} kom ${after.da}, og datoerne imellem blev sprunget over.`,
      en: `${formatDate(date)} does not exist in ${reckoning.name.en}: ${before.en} was followed by ${after.en}, and the dates between were skipped.`,
    });
  }
  return undefined;
}

function missing(date: CalendarDate): Refusal {
  const month = monthName(date.month);
  const cause: Text =
    date.month >= 1 && date.month <= 12
      ? {
          da: `${month.da} ${date.year} har ingen dag ${date.day}`,
          en: `${month.en} ${date.year} has no day ${date.day}`,
        }
      : { da: `der er ingen måned ${date.month}`, en: `there is no month ${date.month}` };
  return new Refusal({
    da: `${formatDate(date)} findes ikke: ${cause.da}.`,
    en: `${formatDate(date)} does not exist: ${cause.en}.`,
  });
}

function repeated(date: CalendarDate, { name }: Reckoning, first: Day, second: Day): Refusal {
  return new Refusal({
    da: `${formatDate(date)} kom to gange i ${name.da}: gregoriansk ${formatDay(first)} og ${formatDay(second)}. Angiv datoen som gregoriansk eller juliansk.`,
    en: `${formatDate(date)} came twice in ${name.en}: on Gregorian ${formatDay(first)} and ${formatDay(second)}. Give it as a Gregorian or a Julian date.`,
  });
}

function outside(date: CalendarDate): Refusal {
  return new Refusal({
    da: `${formatDate(date)} ligger uden for dagene fra 4713 f.Kr. til gregoriansk 9999-12-31.`,
    en: `${formatDate(date)} lies outside the days from 4713 BC to Gregorian 9999-12-31.`,
  });
}
