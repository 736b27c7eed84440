import { formatDay } from '../../core/date/write.ts';
import type { CalendarEvent, Off } from '../../core/rules/calendar.ts';
import type { Language } from '../../core/text.ts';
import type { DayTable } from '../day-table.ts';
import type { Selection } from '../selection.ts';

export interface JsonEvent {
  readonly date: string;
  readonly lastDate: string;
  readonly key: string;
  readonly name: string;
  readonly description: string;
  readonly off: Off;
}

export function jsonEvent({ day, lastDay, key, name, description, off }: CalendarEvent, language: Language): JsonEvent {
  return {
    date: formatDay(day),
    lastDate: formatDay(lastDay),
    key,
    name: name[language],
    description: description[language],
    off,
  };
}

export function toJson(content: Selection | DayTable): string {
  return `${JSON.stringify('days' in content ? content.days : plainSelection(content), null, 2)}\n`;
}

function plainSelection({ calendars, language, from, to, events }: Selection): object {
  const scope = { calendars: calendars.map(({ id }) => id), language, from, to };
  return { ...scope, events: events.map((event) => jsonEvent(event, language)) };
}
