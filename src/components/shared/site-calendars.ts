import input from 'virtual:almanak/input';
import { calendarOf } from '../../core/calendars/catalogue.ts';
import type { Calendar, CalendarEvent } from '../../core/rules/calendar.ts';
import { eventsTouching } from '../../core/rules/events.ts';
import { allCalendars } from '../../core/sky/all-calendars.ts';
import { withOwnCalendars } from '../../own/calendar/assemble.ts';

/** The site's calendars, built-in and own. It is large, so a light page imports it only when asked to. */
export const catalogue = withOwnCalendars(allCalendars, input.calendars, input.today);

export function calendarNamed(id: string): Calendar {
  return calendarOf(id, catalogue);
}

/** A calendar's events from the year before to two years after. */
export function eventsAround(id: string, year: number): CalendarEvent[] {
  return eventsTouching([calendarNamed(id)], year - 1, year + 2);
}
