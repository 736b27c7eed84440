// A UID is made of an event's key and day, so events that share both must become one.
import { shift } from '../date/day.ts';
import type { Calendar, CalendarEvent } from './calendar.ts';

export interface FoundEvent {
  readonly event: CalendarEvent;
  /** The calendar that defines it. */
  readonly part: Calendar;
}

export function byUid(a: CalendarEvent, b: CalendarEvent): number {
  return a.day - b.day || (a.key < b.key ? -1 : a.key > b.key ? 1 : 0);
}

/** Sorts the events by day and key, and merges those that share a UID. */
export function mergeEvents(found: FoundEvent[]): FoundEvent[] {
  const [merged, leftovers]: [FoundEvent[], FoundEvent[]] = [[], []];
  let groupStart = 0;
  for (const next of found.sort((a, b) => byUid(a.event, b.event))) {
    const firstOfGroup = merged[groupStart];
    if (firstOfGroup && byUid(firstOfGroup.event, next.event) === 0)
      merged.push(...addToGroup(merged.splice(groupStart), next, leftovers));
    else groupStart = merged.push(next) - 1;
  }
  return leftovers.length > 0 ? mergeEvents([...merged, ...leftovers]) : merged;
}

/**
 * Adds an event to those with the same UID. They become one, unless their keys were made from owners' names:
 * two schools can each have a "Ferie". Then each calendar keeps its own, and the longest comes first.
 */
function addToGroup(group: readonly FoundEvent[], next: FoundEvent, leftovers: FoundEvent[]): FoundEvent[] {
  const all = [...group, next];
  const merge = (one: FoundEvent, other: FoundEvent): FoundEvent => mergeTwo(one, other, leftovers);
  if (!all.every(({ event, part }) => part.keysFromNames.has(event.key))) return [all.reduce(merge)];
  const isSamePart = ({ part }: FoundEvent): boolean => part.id === next.part.id;
  const apart = group.some(isSamePart) ? group.map((each) => (isSamePart(each) ? merge(each, next) : each)) : all;
  return apart.sort((a, b) => b.event.lastDay - a.event.lastDay);
}

/** The event that is more off wins, then the longer, then the first. The loser's days past the winner's end go to `leftovers`. */
function mergeTwo(one: FoundEvent, other: FoundEvent, leftovers: FoundEvent[]): FoundEvent {
  const [a, b] = [one.event, other.event];
  if (a.lastDay === b.lastDay) return b.off > a.off ? { ...one, event: { ...a, off: b.off } } : one;
  const [winner, loser] = (b.off - a.off || b.lastDay - a.lastDay) > 0 ? [other, one] : [one, other];
  const { lastDay } = winner.event;
  if (loser.event.lastDay > lastDay) leftovers.push({ ...loser, event: { ...loser.event, day: shift(lastDay, 1) } });
  return winner;
}
