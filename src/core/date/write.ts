import type { Text } from '../text.ts';
import { dayFromNumber, type CalendarDate, type Day } from './day.ts';
import { gregorian } from './gregorian.ts';
import { monthName } from './names.ts';
import type { Period } from './periods.ts';

export function twoDigits(number: number): string {
  return number < 10 ? `0${number}` : `${number}`;
}

/** YYYY-MM-DD, in whichever calendar the date belongs to. */
export function formatDate({ year, month, day }: CalendarDate): string {
  const digits = String(Math.abs(year)).padStart(4, '0');
  return `${year < 0 ? '-' : ''}${digits}-${twoDigits(month)}-${twoDigits(day)}`;
}

/** The ISO date, which is Gregorian whatever the year: `formatDay(westernEaster(2027))` is `2027-03-28`. */
export function formatDay(day: Day): string {
  return formatDate(gregorian.dateOf(dayFromNumber(day)));
}

/** `28. marts` and `28 March`. */
export function dayAndMonth({ month, day }: Omit<CalendarDate, 'year'>): Text {
  const name = monthName(month);
  return { da: `${day}. ${name.da}`, en: `${day} ${name.en}` };
}

export function dateInWords(date: CalendarDate): Text {
  const { da, en } = dayAndMonth(date);
  return { da: `${da} ${date.year}`, en: `${en} ${date.year}` };
}

/** `19. juli 2027 – 30. juli 2027`, or the one date. It reads back as the same period. */
export function periodInWords({ first, last }: Period): Text {
  const [from, to] = [dateInWords(gregorian.dateOf(first)), dateInWords(gregorian.dateOf(last))];
  return first === last ? from : { da: `${from.da} – ${to.da}`, en: `${from.en} – ${to.en}` };
}

/** Reads back a date that `formatDay` wrote. It is faster than `parseDay`, and checks nothing. */
export function dayOfIso(date: string): Day {
  return gregorian.dayOf(Number(date.slice(0, 4)), Number(date.slice(5, 7)), Number(date.slice(8, 10)));
}
