import { shift } from '../date/day.ts';
import { newYear } from '../date/gregorian.ts';
import { hasYear, Refusal, yearRefusal } from '../refusal.ts';
import { subjectOf, type Calendar, type CalendarEvent } from './calendar.ts';
import { plainYear } from './evaluate.ts';
import { earliestStart, visitEvents } from './visit.ts';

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
  return plainYear(calendar, year) ?? anyYear(calendar, year);
}

function anyYear(calendar: Calendar, year: number): CalendarEvent[] {
  const held: Held[] = [];
  visitEvents(calendar, year, year, (event, part) => held.push({ event, part }));
  return settled(held).map(({ event }) => event);
}

/** Every event that touches the Gregorian years `from` to `to`, once, in date order. Refuses more than 500,000. */
export function eventsTouching(calendars: readonly Calendar[], from: number, to: number): FiledEvent[] {
  const first = newYear(from);
  let held: Held[] = [];
  const settle = (): void => {
    held = settled(held);
    if (held.length > MOST_EVENTS) throw tooMany(from, to);
  };
  for (const calendar of calendars) {
    visitEvents(calendar, earliestStart(calendar, from), to, (event, part) => {
      if (event.lastDay >= first && held.push({ event, part }) > 1.25 * MOST_EVENTS) settle();
    });
  }
  settle();
  return held.map(({ event, part }, index) => {
    const { key, day, lastDay, name, description, off, open } = event;
    const before = held[index - 1];
    const uidSuffix = before && byUid(before.event, event) === 0 ? part.id : undefined;
    return { key, day, lastDay, name, description, off, open, revised: part.revised, uidSuffix };
  });
}

/**
 * In order of day and key. Events that share both, and so a UID, count as one. But where two calendars' names made the
 * key by chance both stay, the longer first.
 */
function settled(held: Held[]): Held[] {
  const [result, rests]: [Held[], Held[]] = [[], []];
  let start = 0;
  for (const next of held.sort((a, b) => byUid(a.event, b.event))) {
    const firstAlike = result[start];
    if (firstAlike && byUid(firstAlike.event, next.event) === 0)
      result.push(...withOneMore(result.splice(start), next, rests));
    else start = result.push(next) - 1;
  }
  return rests.length > 0 ? settled([...result, ...rests]) : result;
}

function withOneMore(held: readonly Held[], next: Held, rests: Held[]): Held[] {
  const all = [...held, next];
  const joined = (one: Held, other: Held): Held => asOne(one, other, rests);
  if (!all.every(({ event, part }) => part.keysFromNames.has(event.key))) return [all.reduce(joined)];
  const isSame = ({ part }: Held): boolean => part.id === next.part.id;
  const apart = held.some(isSame) ? held.map((each) => (isSame(each) ? joined(each, next) : each)) : all;
  return apart.sort((a, b) => b.event.lastDay - a.event.lastDay);
}

/** The highest `off` holds, and what the other has left goes to `rests`. Of equals the longest stays, and then the first. */
function asOne(one: Held, other: Held, rests: Held[]): Held {
  const [a, b] = [one.event, other.event];
  if (a.lastDay === b.lastDay) return b.off > a.off ? { ...one, event: { ...a, off: b.off } } : one;
  const [kept, { event, part }] = (b.off - a.off || b.lastDay - a.lastDay) > 0 ? [other, one] : [one, other];
  if (event.lastDay > kept.event.lastDay) rests.push({ event: { ...event, day: shift(kept.event.lastDay, 1) }, part });
  return kept;
}

function byUid(a: CalendarEvent, b: CalendarEvent): number {
  return a.day - b.day || (a.key < b.key ? -1 : a.key > b.key ? 1 : 0);
}

function tooMany(from: number, to: number): Refusal {
  return new Refusal({
    da: `${from}–${to} giver over 500.000 begivenheder. Vælg færre år eller kalendere.`,
    en: `${from}–${to} gives more than 500,000 events. Choose fewer years or calendars.`,
  });
}
