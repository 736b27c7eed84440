import { shift, type Day } from '../date/day.ts';
import { endOfYear, gregorian, newYear } from '../date/gregorian.ts';
import type { Calendar, CalendarEvent } from './calendar.ts';
import { holdsIn, wordsFor, type Entry } from './entry.ts';
import type { RuleYear } from './tradition.ts';

export type Visitor = (event: CalendarEvent) => void;

/**
 * Visits the events that start in the Gregorian years `from` to `to`, in no order, and as often as the calendar's parts
 * hold them. Nothing is collected here, so that a caller can stop at a limit.
 */
export function visitEvents(calendar: Calendar, from: number, to: number, visit: Visitor): void {
  if (calendar.include.length === 0) return visitOwnEvents(calendar, from, to, visit);
  for (const [part, excluded] of exclusionsIn(calendar)) {
    visitOwnEvents(part, Math.max(from, calendar.firstYear), Math.min(to, calendar.lastYear), (event) => {
      if (!excluded.has(event.key)) visit(event);
    });
  }
}

/** Each part once, however many paths lead to it, with the keys that every one of those paths excludes. */
function exclusionsIn(whole: Calendar): Map<Calendar, Set<string>> {
  const exclusions = new Map<Calendar, Set<string>>();
  const reach = (part: Calendar, onPath: readonly string[]): void => {
    const known = exclusions.get(part);
    const excluded = new Set(known ? onPath.filter((key) => known.has(key)) : onPath);
    if (excluded.size === known?.size) return;
    exclusions.set(part, excluded);
    for (const inner of part.include) reach(inner, [...excluded, ...part.exclude]);
  };
  reach(whole, []);
  return exclusions;
}

function visitOwnEvents(calendar: Calendar, from: number, to: number, visit: Visitor): void {
  const firstYear = Math.max(from, calendar.firstYear);
  const lastYear = Math.min(to, calendar.lastYear);
  if (firstYear > lastYear) return;
  const first = newYear(firstYear);
  const last = endOfYear(lastYear);

  const reach = keepsToItsYears(calendar, firstYear) ? 0 : 1;
  for (let year = firstYear - reach; year <= lastYear + reach; year++) {
    visitYear(calendar, calendar.tradition(year), first, last, visit);
  }
  for (const event of calendar.dated) if (event.day >= first && event.day <= last) visit(event);
}

function keepsToItsYears({ tradition, entries }: Calendar, firstYear: number): boolean {
  return tradition(firstYear).scheme === gregorian && !entries.some((entry) => entry.on.strays);
}

function visitYear({ entries, onePerDay }: Calendar, year: RuleYear, first: Day, last: Day, visit: Visitor): void {
  const taken = onePerDay ? new Set<Day>() : undefined;
  const visitDay = (entry: Entry, day: Day): void => {
    if (day < first || day > last || taken?.has(day)) return;
    taken?.add(day);
    const lastDay = entry.until ? entry.until.place(year) : shift(day, (entry.length ?? 1) - 1);
    if (lastDay < day) return;
    visit({
      key: entry.key,
      day,
      lastDay,
      name: wordsFor(entry.name, day),
      description: wordsFor(entry.description, day),
    });
  };
  for (const entry of entries) {
    const days = holdsIn(entry, year.year) ? entry.on.place(year) : undefined;
    if (typeof days === 'number') visitDay(entry, days);
    else if (days) for (const day of days) visitDay(entry, day);
  }
}
