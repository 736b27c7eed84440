import { attempt, Refusal } from '../../core/refusal.ts';
import type { Calendar } from '../../core/rules/calendar.ts';
import { withOwnCalendars } from '../../own/calendar/assemble.ts';
import { plainCalendar } from '../../own/calendar/plain-calendar.ts';
import { MY_DAYS, MY_DAYS_NAME, type ReadersCalendar } from './saved.ts';
import { storedText } from './storage.ts';
import { decoded, type Saved } from './stored-form.ts';

export function calendarsOf(saved: Saved): Calendar[] {
  return withOwnCalendars([], [plainCalendar({ id: MY_DAYS, name: MY_DAYS_NAME, ...saved })]);
}

export function savedCalendars(): ReadersCalendar[] {
  const calendars = attempt(() => calendarsOf(decoded(storedText() ?? '')));
  return calendars instanceof Refusal ? [] : calendars.map((each) => ({ ...each, counts: true, isShown: true }));
}
