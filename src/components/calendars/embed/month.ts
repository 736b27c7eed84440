// The embed's month. It needs the calendars' rules, so it is loaded only for `?view=month`.
import { dkHolidays } from '../../../core/calendars/denmark/dk-holidays.ts';
import { dateOf } from '../../../core/date/reckoning.ts';
import { enteredPeriod } from '../../../feeds/entered-days.ts';
import { sheetMonth } from '../../../print/sheet.ts';
import { html, type Html } from '../../shared/html.ts';
import type { Page } from '../../shared/page.ts';
import { calendarNamed } from '../../shared/site-calendars.ts';
import { monthGrid } from '../../month/month-grid.ts';
import { enteredNote } from '../coming-days.ts';

/** The month that is `ahead` months after this one. An owner's calendar is drawn with the public holidays. */
export function embeddedMonth(page: Page, id: string, ahead: number): { heading: string; view: Html } {
  const { today } = page;
  const calendar = calendarNamed(id);
  const { year, month } = dateOf(today);
  const months = 12 * year + month - 1 + ahead;
  const calendars = calendar.audience === 'own' ? [dkHolidays, calendar] : [calendar];
  const shown = sheetMonth({ calendars }, Math.floor(months / 12), (months % 12) + 1);
  const until = enteredPeriod(calendar)?.last;
  const note = until !== undefined && until < shown.last && html`<p class="notice">${enteredNote(page, until)}</p>`;
  return {
    heading: `${page.monthHeading(shown.month)} ${shown.year}`,
    view: html`${monthGrid(page, shown, { today })}${note}`,
  };
}
