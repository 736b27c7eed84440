import { eachDay, type Day } from '../core/date/day.ts';
import { Refusal } from '../core/refusal.ts';
import type { CalendarEvent } from '../core/rules/calendar.ts';
import { MOST_EVENTS } from '../core/rules/events.ts';
import type { Selection } from './selection.ts';

export function checkRowCount({ events, from, to }: Selection): void {
  if (events.reduce((rows, { day, lastDay }) => rows + lastDay - day + 1, 0) > MOST_EVENTS) {
    throw new Refusal({
      da: `${from}–${to} giver over 500.000 rækker, én for hver dag. Vælg færre år eller kalendere.`,
      en: `${from}–${to} gives more than 500,000 rows, one for each day. Choose fewer years or calendars.`,
    });
  }
}

/** Each day of each event, in date order, for the formats that have no last day. */
export function dayRows(selection: Selection): { day: Day; event: CalendarEvent }[] {
  checkRowCount(selection);
  return selection.events
    .flatMap((event) => eachDay(event.day, event.lastDay).map((day) => ({ day, event })))
    .sort((a, b) => a.day - b.day);
}
