import { shift, type Day } from '../date/day.ts';
import { endOfYear, gregorian, newYear } from '../date/gregorian.ts';
import type { Calendar, CalendarEvent } from './calendar.ts';
import { wordsFor, type Entry } from './entry.ts';
import { erasOf } from './eras.ts';
import type { RuleYear } from './tradition.ts';

/** `part` is the calendar that defines the event. */
export type Visitor = (event: CalendarEvent, part: Calendar) => void;

/** Visits the events that a calendar itself defines and that start in the Gregorian years `from` to `to`, in no order. */
export function visitOwnEvents(calendar: Calendar, from: number, to: number, visit: Visitor): void {
  const firstYear = Math.max(from, calendar.firstYear);
  const lastYear = Math.min(to, calendar.lastYear);
  if (firstYear > lastYear) return;
  const first = newYear(firstYear);
  const last = endOfYear(lastYear);

  const { strays, inForce } = erasOf(calendar.entries);
  const opening = calendar.tradition(firstYear);
  const reach = opening.scheme === gregorian && !strays ? 0 : 1;
  for (let year = firstYear - reach; year <= lastYear + reach; year++) {
    visitYear(calendar, inForce(year), year === firstYear ? opening : calendar.tradition(year), first, last, visit);
  }
  for (const event of calendar.dated) if (event.day >= first && event.day <= last) visit(event, calendar);
}

function visitYear(
  calendar: Calendar,
  entries: readonly Entry[],
  year: RuleYear,
  first: Day,
  last: Day,
  visit: Visitor,
): void {
  const taken = calendar.onePerDay ? new Set<Day>() : undefined;
  const visitDay = (entry: Entry, day: Day): void => {
    if (day < first || day > last || taken?.has(day)) return;
    taken?.add(day);
    const lastDay = entry.until ? entry.until.place(year) : shift(day, (entry.length ?? 1) - 1);
    if (lastDay >= day) visit(eventOf(entry, day, lastDay), calendar);
  };
  for (const entry of entries) {
    const days = entry.on.place(year);
    if (typeof days === 'number') visitDay(entry, days);
    else if (days) for (const day of days) visitDay(entry, day);
  }
}

function eventOf({ key, name, description, off = 1, open }: Entry, day: Day, lastDay: Day): CalendarEvent {
  const event = { key, day, lastDay, name: wordsFor(name, day), description: wordsFor(description, day), off };
  return open ? { ...event, open } : event;
}
