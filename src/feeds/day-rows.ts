import { eachDay, type Day } from '../core/date/day.ts';
import { endOfYear, newYear } from '../core/date/gregorian.ts';
import { Refusal } from '../core/refusal.ts';
import type { CalendarEvent, Off } from '../core/rules/calendar.ts';
import { MOST_EVENTS } from '../core/rules/events.ts';
import type { Language, Text } from '../core/text.ts';
import type { Selection } from './selection.ts';

export interface DayRow {
  readonly day: Day;
  readonly name: string;
  readonly off: Off;
  readonly description: string;
}

export const HEADINGS = {
  date: { da: 'dato', en: 'date' },
  name: { da: 'navn', en: 'name' },
  off: { da: 'fri', en: 'off' },
  description: { da: 'beskrivelse', en: 'description' },
} satisfies Record<string, Text>;

/** What a formula calls the dates in a workbook of days off. */
export const NAME_OF_DAYS_OFF: Text = { da: 'fridage', en: 'days_off' };

export function checkRowCount({ events, from, to }: Pick<Selection, 'events' | 'from' | 'to'>): void {
  if (events.reduce((rows, { day, lastDay }) => rows + lastDay - day + 1, 0) > MOST_EVENTS) {
    throw new Refusal({
      da: `${from}–${to} giver over 500.000 rækker, én for hver dag. Vælg færre år eller kalendere.`,
      en: `${from}–${to} gives more than 500,000 rows, one for each day. Choose fewer years or calendars.`,
    });
  }
}

/** Each day of each event, in date order, for the formats that have no last day. Days off are there to be counted. */
export function dayRows(selection: Selection): DayRow[] {
  if (selection.daysOff) return oneRowPerDate(selection);
  checkRowCount(selection);
  return selection.events
    .flatMap((event) => eachDay(event.day, event.lastDay).map((day) => rowOf(day, [event], selection.language)))
    .sort((a, b) => a.day - b.day);
}

/** The dates that have an event, each once, and none outside the years. */
export function oneRowPerDate({ events, from, to, language }: Omit<Selection, 'calendars'>): DayRow[] {
  const [first, last] = [newYear(from), endOfYear(to)];
  const clipped = events.map((event) => ({
    ...event,
    day: Math.max(event.day, first) as Day,
    lastDay: Math.min(event.lastDay, last) as Day,
  }));
  checkRowCount({ events: clipped, from, to });
  const byDay = new Map<Day, CalendarEvent[]>();
  for (const event of clipped.sort((a, b) => b.off - a.off)) {
    for (const day of eachDay(event.day, event.lastDay)) {
      const shared = byDay.get(day);
      if (shared) shared.push(event);
      else byDay.set(day, [event]);
    }
  }
  return [...byDay].map(([day, shared]) => rowOf(day, shared, language)).sort((a, b) => a.day - b.day);
}

/** `events` come with the highest `off` first. */
function rowOf(day: Day, events: readonly CalendarEvent[], language: Language): DayRow {
  const distinct = (texts: readonly Text[]): string[] => [...new Set(texts.flatMap((text) => text[language] || []))];
  return {
    day,
    name: distinct(events.map(({ name }) => name)).join(', '),
    off: events[0]?.off ?? 0,
    description: distinct(events.map(({ description }) => description)).join(' '),
  };
}

/** The dates, and those columns. */
export function eventSheet(selection: Selection, columns: readonly Exclude<keyof DayRow, 'day'>[]): Sheet {
  const { language, daysOff } = selection;
  return {
    name: (daysOff ? { da: 'Fridage', en: 'Days off' } : { da: 'Dage', en: 'Days' })[language],
    headings: (['date', ...columns] as const).map((column) => HEADINGS[column][language]),
    rows: dayRows(selection).map((row) => [row.day, ...columns.map((column) => row[column])]),
    nameOfDates: daysOff ? NAME_OF_DAYS_OFF[language] : undefined,
  };
}

export type Cell = string | number | null;

/** Rows under a header, each starting with its date: what CSV and XLSX both write. */
export interface Sheet {
  readonly name: string;
  readonly headings: readonly string[];
  readonly rows: readonly (readonly [Day, ...Cell[]])[];
  /** What a formula may call the column of dates. */
  readonly nameOfDates?: string | undefined;
}
