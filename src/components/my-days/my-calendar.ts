import { attempt, Refusal } from '../../core/refusal.ts';
import type { Calendar } from '../../core/rules/calendar.ts';
import { withOwnCalendars } from '../../own/calendar/assemble.ts';
import { plainCalendar } from '../../own/calendar/plain-calendar.ts';
import { MY_DAYS_NAME, type ReadersCalendar } from './saved.ts';
import { storedText } from './storage.ts';
import { decoded, type MyCalendar } from './stored-form.ts';

export function calendarOf({ counts, isShown, name, ...definition }: MyCalendar): ReadersCalendar {
  const [calendar] = withOwnCalendars([], [plainCalendar({ ...definition, name: name || MY_DAYS_NAME })]);
  return { ...(calendar as Calendar), counts, isShown };
}

export function savedCalendars(): ReadersCalendar[] {
  const calendars = attempt(() => decoded(storedText() ?? '').map(calendarOf));
  return calendars instanceof Refusal ? [] : calendars;
}
