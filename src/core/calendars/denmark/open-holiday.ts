import { hasYear } from '../../refusal.ts';
import type { CalendarEvent } from '../../rules/calendar.ts';
import { eventsStarting } from '../../rules/events.ts';
import type { WorkingDays } from '../../workdays/working-days.ts';
import { dkHolidays } from './dk-holidays.ts';

/** A public holiday that is left a working day: the sign of an own calendar that has forgotten them. */
export function firstOpenHoliday(open: WorkingDays, years: readonly number[]): CalendarEvent | undefined {
  return years
    .flatMap((year) => (hasYear(open, year) && hasYear(dkHolidays, year) ? eventsStarting(dkHolidays, year) : []))
    .find(({ day }) => open.has(day));
}
