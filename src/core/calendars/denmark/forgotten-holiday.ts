import { yearOf } from '../../date/gregorian.ts';
import { hasYear } from '../../refusal.ts';
import { partsOf, type Calendar, type CalendarEvent } from '../../rules/calendar.ts';
import { eventsStarting, eventsTouching } from '../../rules/events.ts';
import { workingDaysOf } from '../../workdays/closed-by.ts';
import { dkHolidays } from './dk-holidays.ts';

/** A public holiday that is left a working day, though none of the calendars excludes it or opens on it. */
export function forgottenHoliday(
  calendars: readonly Calendar[],
  years: readonly number[],
  open = workingDaysOf(...calendars),
): CalendarEvent | undefined {
  const excluded = new Set(calendars.flatMap((whole) => [...partsOf(whole)]).flatMap(({ exclude }) => exclude));
  const isOpened = ({ day }: CalendarEvent): boolean =>
    eventsTouching(calendars, yearOf(day), yearOf(day)).some((own) => own.open && own.day <= day && day <= own.lastDay);
  return years
    .flatMap((year) => (hasYear(open, year) && hasYear(dkHolidays, year) ? eventsStarting(dkHolidays, year) : []))
    .find((holiday) => open.has(holiday.day) && !excluded.has(holiday.key) && !isOpened(holiday));
}
