// What holds for every own day, wherever it was written.
import type { Day } from '../core/date/day.ts';
import { endOfYear, newYear } from '../core/date/gregorian.ts';
import { Refusal } from '../core/refusal.ts';
import { CALENDAR_YEARS } from '../core/rules/calendar.ts';
import { quoted } from '../core/text.ts';
import { LONGEST_DESCRIPTION, LONGEST_NAME } from './limits.ts';

export function checkCalendarDay(day: Day, written: string): Day {
  const { firstYear, lastYear } = CALENDAR_YEARS;
  if (day >= newYear(firstYear) && day <= endOfYear(lastYear)) return day;
  throw new Refusal({
    da: `${quoted(written)} ligger uden for årene ${firstYear}–${lastYear}. Ret årstallet.`,
    en: `${quoted(written)} is outside the years ${firstYear}–${lastYear}. Correct the year.`,
  });
}

export function checkWords(name: string, description: string, date: string): void {
  if (!name) {
    throw new Refusal({
      da: `${quoted(date)} mangler et navn. Skriv et, eller fjern dagen.`,
      en: `${quoted(date)} has no name. Give it one, or remove it.`,
    });
  }
  if (name.length > LONGEST_NAME || description.length > LONGEST_DESCRIPTION) {
    throw new Refusal({
      da: `${quoted(name)} har for meget tekst. Et navn må højst være på 1.000 tegn og en beskrivelse på 10.000.`,
      en: `${quoted(name)} is too long. A name may have ${LONGEST_NAME} characters, and a description ${LONGEST_DESCRIPTION}.`,
    });
  }
}
