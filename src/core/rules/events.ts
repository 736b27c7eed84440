import { endOfYear, newYear, yearOf } from '../date/gregorian.ts';
import { hasYear, Refusal, yearRefusal } from '../refusal.ts';
import { partsOf, subjectOf, type Calendar, type CalendarEvent } from './calendar.ts';
import { visitEvents } from './evaluate.ts';

export const MOST_EVENTS = 500_000;

/** The events that start in a Gregorian year, in date order. Refuses a year that the calendar doesn't have. */
export function eventsStarting(calendar: Calendar, year: number): CalendarEvent[] {
  if (!hasYear(calendar, year)) throw yearRefusal(calendar, year, subjectOf(calendar));
  const events: CalendarEvent[] = [];
  visitEvents(calendar, year, year, (event) => events.push(event));
  return inOrder(events);
}

/** Every event that touches the Gregorian years `from` to `to`, once, in date order. Refuses more than 500,000. */
export function eventsTouching(calendars: readonly Calendar[], from: number, to: number): CalendarEvent[] {
  const [first, last] = [newYear(from), endOfYear(to)];
  const events = new Map<string, CalendarEvent>();
  const collect = (event: CalendarEvent): void => {
    const id = `${event.day} ${event.key}`;
    if (event.lastDay < first || event.day > last || (events.get(id)?.lastDay ?? 0) >= event.lastDay) return;
    if (events.set(id, event).size > MOST_EVENTS) throw tooMany(from, to);
  };
  for (const calendar of calendars) visitEvents(calendar, earliestStart(calendar, from), to, collect);
  return inOrder([...events.values()]);
}

function tooMany(from: number, to: number): Refusal {
  return new Refusal({
    da: `${from}–${to} giver over 500.000 begivenheder. Vælg færre år eller kalendere.`,
    en: `${from}–${to} gives more than 500,000 events. Choose fewer years or calendars.`,
  });
}

/** A rule's event lasts a year at most, but a dated one can have started at any time. */
export function earliestStart(calendar: Calendar, from: number): number {
  const first = newYear(from);
  const running = [...partsOf(calendar)].flatMap(({ dated }) =>
    dated.filter(({ day, lastDay }) => day < first && lastDay >= first),
  );
  return running.reduce((year, { day }) => Math.min(year, yearOf(day)), from - 1);
}

function compare(a: CalendarEvent, b: CalendarEvent): number {
  return a.day - b.day || (a.key < b.key ? -1 : a.key > b.key ? 1 : 0);
}

/**
 * Sorts by day and then key. Of events that share both, and so a UID, the longest stays.
 * Calendars are mostly written in date order, which is worth a look first.
 */
function inOrder(events: CalendarEvent[]): CalendarEvent[] {
  const followsLast = (event: CalendarEvent, index: number): boolean =>
    index === 0 || compare(events[index - 1] as CalendarEvent, event) < 0;
  return events.every(followsLast)
    ? events
    : events.sort((a, b) => compare(a, b) || b.lastDay - a.lastDay).filter(followsLast);
}
