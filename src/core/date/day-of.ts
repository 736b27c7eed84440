// From a written date to its day, or to the reason why it has none.
import { Refusal } from '../refusal.ts';
import type { Text } from '../text.ts';
import { LAST_DAY, type CalendarDate, type Day } from './day.ts';
import { monthName } from './names.ts';
import { checkDateYear, datesAround, GREGORIAN, schemesOf, writtenDate, type Reckoning } from './reckoning.ts';
import { dateInWords, formatDate, formatDay } from './write.ts';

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
    Number.isInteger(date.month) && date.month >= 1 && date.month <= 12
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
