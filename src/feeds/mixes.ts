// A mix is one subscription to the public holidays and the parts that a visitor ticks.
import { dkBankHolidays } from '../core/calendars/denmark/banks/dk-bank-holidays.ts';
import { dk } from '../core/calendars/denmark/dk.ts';
import { dkFlagDays } from '../core/calendars/denmark/dk-flag-days.ts';
import { dkHolidays } from '../core/calendars/denmark/dk-holidays.ts';
import { dkObservances } from '../core/calendars/denmark/dk-observances.ts';
import { dkSchoolHolidays, winterWeek7, winterWeek8 } from '../core/calendars/denmark/dk-school-holidays.ts';
import { calendar, type Calendar, type CalendarEvent } from '../core/rules/calendar.ts';
import { capitalised, type Language, type Text } from '../core/text.ts';

const NEWER = ['valentines-day', 'mothers-day', 'fathers-day', 'halloween', 'st-lucys-day'];

/** What each part adds, and what a mix's name calls it. */
const PARTS = {
  marked: { da: 'mærkedage', en: 'observances', days: only(dkObservances, (key) => !NEWER.includes(key)) },
  newer: { da: 'nyere mærkedage', en: 'newer observances', days: only(dkObservances, (key) => NEWER.includes(key)) },
  flags: { da: 'flagdage', en: 'flag days', days: dkFlagDays },
  banks: { da: 'banklukkedage', en: 'bank holidays', days: dkBankHolidays },
  school7: {
    da: 'skoleferier (uge 7)',
    en: 'school holidays (week 7)',
    days: only(dkSchoolHolidays, (key) => key !== winterWeek8.key),
  },
  school8: {
    da: 'skoleferier (uge 8)',
    en: 'school holidays (week 8)',
    days: only(dkSchoolHolidays, (key) => key !== winterWeek7.key),
  },
};

export type MixPart = keyof typeof PARTS;
export type Mix = readonly MixPart[];

/** A mix has at most one part of each row. The order is that of its address, and never changes. */
const CHOICES: readonly Mix[] = [['marked'], ['newer'], ['flags'], ['banks'], ['school7', 'school8']];

export const MIXES = CHOICES.reduce<Mix[]>(
  (mixes, choice) => mixes.flatMap((mix) => [mix, ...choice.map((part) => [...mix, part])]),
  [[]],
);

/** The calendars that have exactly the days of a mix, by its slug. */
export const SAME_AS_MIX: Readonly<Record<string, Calendar>> = { holidays: dkHolidays, 'holidays-marked-newer': dk };

/** `holidays-marked-flags` */
export function slugOf(mix: Mix): string {
  return ['holidays', ...mix].join('-');
}

/** Its id is `mix/{slug}`, so `subscriptionPath` works for it as for any calendar. */
export function mixCalendar(mix: Mix): Calendar {
  const [da, en] = [contentsOf(mix, 'da'), contentsOf(mix, 'en')];
  return calendar({
    id: `mix/${slugOf(mix)}`,
    name: { da: capitalised(da), en: `Danish ${en}` },
    description: { da: `Danske ${da} i én kalender.`, en: `Danish ${en} in one calendar.` },
    audience: 'everyone',
    colour: dk.colour,
    firstYear: dkHolidays.firstYear,
    include: [dkHolidays, ...mix.map((part) => PARTS[part].days)],
  });
}

const FLAG_DAY: Text = { da: 'Flagdag', en: 'Flag day' };

/**
 * Shortens the name of a flag day whose feast is in the mix too: "Juledag" and "Flagdag", not "Flagdag: Juledag".
 * The flag day stays, as it has its own UID and says how the flag flies.
 */
export function withFeastsNamedOnce<Event extends CalendarEvent>(events: readonly Event[]): Event[] {
  const flagDaysOfFeasts = new Set(events.map(({ day, key }) => `${day} flag-${key}`));
  return events.map((event) =>
    flagDaysOfFeasts.has(`${event.day} ${event.key}`) ? { ...event, name: FLAG_DAY } : event,
  );
}

/** `helligdage, mærkedage og flagdage` */
function contentsOf(mix: Mix, language: Language): string {
  const named = mix.filter((part) => part !== 'newer' || !mix.includes('marked'));
  const words = [{ da: 'helligdage', en: 'holidays' }, ...named.map((part) => PARTS[part])];
  return words
    .map((word) => word[language])
    .join(', ')
    .replace(/, (?=[^,]*$)/, { da: ' og ', en: ' and ' }[language]);
}

function only(whole: Calendar, isKept: (key: string) => boolean): Calendar {
  return { ...whole, entries: whole.entries.filter(({ key }) => isKept(key)) };
}
