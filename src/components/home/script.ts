import { dk } from '../../core/calendars/denmark/dk.ts';
import { yearOf } from '../../core/date/gregorian.ts';
import { hasYear } from '../../core/refusal.ts';
import type { Calendar } from '../../core/rules/calendar.ts';
import { myCalendars } from '../my-days/saved.ts';
import { beforeShowing, element, everyDay, show } from '../shared/browser/document.ts';
import type { Page } from '../shared/page.ts';
import { daysOffView } from './coming-days-off.ts';
import { unpacked, type PackedCalendar } from './packed-calendar.ts';
import { thisMonthView } from './this-month.ts';
import { todayView } from './today.ts';

/** The site's own calendar for this year and the next. Its rules are fetched only if the page lacks those years. */
async function ownCalendars(year: number): Promise<Calendar[]> {
  const json = element('#month').dataset['own'];
  if (!json) return [];
  const own = JSON.parse(json) as PackedCalendar;
  if (hasYear(own, year) && hasYear(own, year + 1)) return [unpacked(own)];
  return [(await import('../shared/site-calendars.ts')).calendarNamed(own.id)];
}

async function draw(page: Page): Promise<void> {
  const [own, mine] = await Promise.all([ownCalendars(yearOf(page.today)), myCalendars()]);
  const calendars = [dk, ...own, ...mine];
  show('#today', todayView(page, calendars));
  show('#month', thisMonthView(page, calendars));
  show('#days-off', daysOffView(page, own));
}

everyDay((page) => void beforeShowing(draw(page)));
