// The pages that count days, as a reader with calendars of their own has them.
import { withDaysOff } from '../../src/components/shared/forms/picker.ts';
import { catalogue } from '../../src/components/shared/site-calendars.ts';
import { withOwnCalendars } from '../../src/own/calendar/assemble.ts';
import { plainCalendar } from '../../src/own/calendar/plain-calendar.ts';
import { pageOn } from './views.ts';

export function readers(id, name, counts, days) {
  const [calendar] = withOwnCalendars([], [plainCalendar({ id, name, days })]);
  return { ...calendar, counts, isShown: true };
}

export const countingPage = (language = 'en', mine = [], today = undefined) =>
  pageOn(today, language, { calendars: [...withDaysOff(catalogue), ...mine] });
