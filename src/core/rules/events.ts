import { endOfYear, newYear } from '../date/gregorian.ts';
import { hasYear, Refusal, yearRefusal } from '../refusal.ts';
import { subjectOf, type Calendar, type CalendarEvent } from './calendar.ts';
import { visitEvents } from './visit.ts';

export const MOST_EVENTS = 500_000;

/** An event as a file needs it. */
export interface FiledEvent extends CalendarEvent {
  /** When the calendar that defines it last changed. */
  readonly revised: string;
  /** Its calendar's id, where another calendar's name happened to make the same UID, and kept it. */
  readonly uidSuffix?: string | undefined;
}

interface Held {
  readonly event: CalendarEvent;
  readonly part: Calendar;
}

/** The events that start in a Gregorian year, in date order. Refuses a year that the calendar doesn't have. */
export function eventsStarting(calendar: Calendar, year: number): CalendarEvent[] {
  if (!hasYear(calendar, year)) throw yearRefusal(calendar, year, subjectOf(calendar));
  const first = newYear(year);
  return gather([calendar], year, year).flatMap(({ event }) => (event.day >= first ? event : []));
}

/** Every event that touches the Gregorian years `from` to `to`, once, in date order. Refuses more than 500,000. */
export function eventsTouching(calendars: readonly Calendar[], from: number, to: number): FiledEvent[] {
  return gather(calendars, from, to).map(({ event, part }, index, all) => {
    const { key, day, lastDay, name, description, off, open } = event;
    const before = all[index - 1]?.event;
    const uidSuffix = before?.day === day && before.key === key ? part.id : undefined;
    return { key, day, lastDay, name, description, off, open, revised: part.revised, uidSuffix };
  });
}

/** In order of day and key. Events that share both count as one, unless two calendars' names made the key by chance. */
function gather(calendars: readonly Calendar[], from: number, to: number): Held[] {
  const [first, last] = [newYear(from), endOfYear(to)];
  const byUid = new Map<string, Held[]>();
  let count = 0;
  const collect = (event: CalendarEvent, part: Calendar): void => {
    if (event.lastDay < first || event.day > last) return;
    const uid = `${event.day} ${event.key}`;
    const held = byUid.get(uid);
    const now = held ? withOneMore(held, { event, part }) : [{ event, part }];
    byUid.set(uid, now);
    count += now.length - (held?.length ?? 0);
    if (count > MOST_EVENTS) throw tooMany(from, to);
  };
  for (const calendar of calendars) visitEvents(calendar, from, to, collect);
  return [...byUid.values()].flat().sort((a, b) => inOrder(a.event, b.event));
}

function withOneMore(held: readonly Held[], next: Held): Held[] {
  const all = [...held, next];
  if (!all.every(({ event, part }) => part.keysFromNames.has(event.key))) return [all.reduce(asOne)];
  const isSame = ({ part }: Held): boolean => part.id === next.part.id;
  return held.some(isSame) ? held.map((each) => (isSame(each) ? asOne(each, next) : each)) : all;
}

/** The highest `off` holds. Of equals the longest stays, and then the first. */
function asOne(one: Held, other: Held): Held {
  const [a, b] = [one.event, other.event];
  if (a.lastDay === b.lastDay) return b.off > a.off ? { ...one, event: { ...a, off: b.off } } : one;
  return (b.off - a.off || b.lastDay - a.lastDay) > 0 ? other : one;
}

function inOrder(a: CalendarEvent, b: CalendarEvent): number {
  return a.day - b.day || (a.key < b.key ? -1 : a.key > b.key ? 1 : b.lastDay - a.lastDay);
}

function tooMany(from: number, to: number): Refusal {
  return new Refusal({
    da: `${from}–${to} giver over 500.000 begivenheder. Vælg færre år eller kalendere.`,
    en: `${from}–${to} gives more than 500,000 events. Choose fewer years or calendars.`,
  });
}
