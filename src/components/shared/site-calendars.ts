import input from 'virtual:almanak/input';
import { calendarOf } from '../../core/calendars/catalogue.ts';
import { Refusal } from '../../core/refusal.ts';
import type { Calendar } from '../../core/rules/calendar.ts';
import { allCalendars } from '../../core/sky/all-calendars.ts';
import { withOwnCalendars } from '../../own/calendar/assemble.ts';
import { loadedCalendars, MY_DAYS } from '../my-days/saved.ts';

/** The site's calendars, built-in and own. It is large, so a light page imports it only when asked to. */
export const catalogue = withOwnCalendars(allCalendars, input.calendars, input.today);

/** The reader's saved days are found too, once `myCalendars` has loaded them, as it has in every form. */
export function calendarNamed(id: string): Calendar {
  if (id !== MY_DAYS) return calendarOf(id, catalogue);
  const [mine] = loadedCalendars();
  if (mine) return mine;
  throw new Refusal({
    da: 'Der er ingen egne dage gemt i denne browser. Læg dem ind under »Mine dage«.',
    en: 'No days of your own are saved in this browser. Add them under “My days”.',
  });
}
