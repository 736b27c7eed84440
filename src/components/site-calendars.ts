import input from 'virtual:almanak/input';
import { calendarOf } from '../core/calendars/catalogue.ts';
import type { Calendar } from '../core/rules/calendar.ts';
import { withOwnCalendars } from '../own/assemble.ts';
import { allCalendars } from '../core/sky/all-calendars.ts';

/** The site's calendars, built-in and own. It is large, so a light page imports it only when asked to. */
export const catalogue = withOwnCalendars(allCalendars, input.calendars);

export function calendarNamed(id: string): Calendar {
  return calendarOf(id, catalogue);
}
