import type { Language, Text } from '../text.ts';
import type { Weekday } from './weekday.ts';

type Names = Readonly<Record<Language, readonly string[]>>;

const MONTHS: Names = {
  da: 'januar februar marts april maj juni juli august september oktober november december'.split(' '),
  en: 'January February March April May June July August September October November December'.split(' '),
};

const WEEKDAYS: Names = {
  da: 'mandag tirsdag onsdag torsdag fredag lørdag søndag'.split(' '),
  en: 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday'.split(' '),
};

export function monthName(month: number): Text {
  return nameOf(MONTHS, month);
}

export function weekdayName(weekday: Weekday): Text {
  return nameOf(WEEKDAYS, weekday);
}

/** Takes either language, in any case, cut to three letters or more. */
export function monthNamed(word: string): number | undefined {
  return numberOf(MONTHS, word);
}

export function weekdayNamed(word: string): Weekday | undefined {
  return numberOf(WEEKDAYS, word) as Weekday | undefined;
}

function nameOf(names: Names, number: number): Text {
  return { da: names.da[number - 1] ?? String(number), en: names.en[number - 1] ?? String(number) };
}

function numberOf(names: Names, word: string): number | undefined {
  const start = word.toLowerCase();
  if (start.length < 3) return undefined;
  const index = [...names.da, ...names.en].findIndex((name) => name.toLowerCase().startsWith(start));
  return index < 0 ? undefined : (index % names.da.length) + 1;
}
