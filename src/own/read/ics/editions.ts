// A file may hold an event both as it was and as it is.
import { textIn, type IcsEvent } from './components.ts';

/** Those with a lower SEQUENCE than another of their UID. Equals all stay, as some programs give every event one UID. */
export function outdatedIn(events: readonly IcsEvent[]): Set<IcsEvent> {
  const editions = events
    .filter((event) => textIn(event, 'uid'))
    .map((event) => ({
      event,
      identity: `${textIn(event, 'recurrence-id')} ${textIn(event, 'uid')}`,
      sequence: Number(event.properties?.find(([name]) => name === 'sequence')?.[3]) || 0,
    }));
  const newest = new Map<string, number>();
  for (const { identity, sequence } of editions)
    newest.set(identity, Math.max(sequence, newest.get(identity) ?? sequence));
  return new Set(
    editions.filter(({ identity, sequence }) => sequence !== newest.get(identity)).map(({ event }) => event),
  );
}
