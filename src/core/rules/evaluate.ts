import { shift, type Day } from '../date/day.ts';
import { endOfYear, gregorian, newYear } from '../date/gregorian.ts';
import type { Calendar, CalendarEvent } from './calendar.ts';
import { holdsIn, wordsFor, type Entry } from './entry.ts';
import type { RuleYear } from './tradition.ts';

export type Visitor = (event: CalendarEvent) => void;

const NO_KEYS: ReadonlySet<string> = new Set();

/** Visits the events that a calendar itself defines and that start in the Gregorian years `from` to `to`, in no order. */
export function visitOwnEvents(calendar: Calendar, from: number, to: number, visit: Visitor, excluded = NO_KEYS): void {
  const firstYear = Math.max(from, calendar.firstYear);
  const lastYear = Math.min(to, calendar.lastYear);
  if (firstYear > lastYear) return;
  const first = newYear(firstYear);
  const last = endOfYear(lastYear);

  // An entry is left out before it can take its day, which another may then have.
  const entries = excluded.size > 0 ? calendar.entries.filter(({ key }) => !excluded.has(key)) : calendar.entries;
  const reach = keepsToItsYears(calendar, firstYear) ? 0 : 1;
  for (let year = firstYear - reach; year <= lastYear + reach; year++) {
    visitYear(entries, calendar.onePerDay, calendar.tradition(year), first, last, visit);
  }
  for (const event of calendar.dated) {
    if (event.day >= first && event.day <= last && !excluded.has(event.key)) visit(event);
  }
}

function keepsToItsYears({ tradition, entries }: Calendar, firstYear: number): boolean {
  return tradition(firstYear).scheme === gregorian && !entries.some((entry) => entry.on.strays);
}

function visitYear(
  entries: readonly Entry[],
  onePerDay: boolean,
  year: RuleYear,
  first: Day,
  last: Day,
  visit: Visitor,
): void {
  const taken = onePerDay ? new Set<Day>() : undefined;
  const visitDay = (entry: Entry, day: Day): void => {
    if (day < first || day > last || taken?.has(day)) return;
    taken?.add(day);
    const lastDay = entry.until ? entry.until.place(year) : shift(day, (entry.length ?? 1) - 1);
    if (lastDay < day) return;
    const event = {
      key: entry.key,
      day,
      lastDay,
      name: wordsFor(entry.name, day),
      description: wordsFor(entry.description, day),
      off: entry.off ?? 1,
    };
    visit(entry.open ? { ...event, open: true } : event);
  };
  for (const entry of entries) {
    const days = holdsIn(entry, year.year) ? entry.on.place(year) : undefined;
    if (typeof days === 'number') visitDay(entry, days);
    else if (days) for (const day of days) visitDay(entry, day);
  }
}
