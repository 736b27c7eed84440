import { calendars, SKY_CALENDAR_ID } from '../../core/calendars/catalogue.ts';
import type { Calendar } from '../../core/rules/calendar.ts';
import type { OwnCalendar } from './assemble.ts';

/** The built-in calendars that own ones can draw on. The sky is loaded only if one of them names it. */
export async function builtInFor(own: readonly OwnCalendar[]): Promise<readonly Calendar[]> {
  const needsSky = own.some(({ id, include, show = [] }) => [id, ...include, ...show].includes(SKY_CALENDAR_ID));
  return needsSky ? (await import('../../core/sky/all-calendars.ts')).allCalendars : calendars;
}
