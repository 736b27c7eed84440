import { formatDay } from '../core/date/write.ts';
import type { CalendarEvent } from '../core/rules/calendar.ts';
import type { Language } from '../core/text.ts';
import type { Selection } from './selection.ts';

export interface JsonEvent {
  readonly date: string;
  readonly lastDate: string;
  readonly key: string;
  readonly name: string;
  readonly description: string;
}

export function jsonEvent({ day, lastDay, key, name, description }: CalendarEvent, language: Language): JsonEvent {
  return {
    date: formatDay(day),
    lastDate: formatDay(lastDay),
    key,
    name: name[language],
    description: description[language],
  };
}

export function toJson({ calendars, language, from, to, events }: Selection): string {
  const content = { calendars: calendars.map(({ id }) => id), language, from, to };
  return `${JSON.stringify({ ...content, events: events.map((event) => jsonEvent(event, language)) }, null, 2)}\n`;
}
