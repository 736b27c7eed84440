// What takes a calendar's rules, and so is loaded only when it is asked for.
import { monthName } from '../../core/date/names.ts';
import { dateOf } from '../../core/date/reckoning.ts';
import type { CalendarEvent } from '../../core/rules/calendar.ts';
import { eventsTouching } from '../../core/rules/events.ts';
import { capitalised } from '../../core/text.ts';
import { enteredPeriod } from '../../feeds/entered-days.ts';
import { sheetMonth } from '../../print/sheet.ts';
import { html, type Html } from '../shared/html.ts';
import type { Page } from '../shared/page.ts';
import { calendarNamed } from '../shared/site-calendars.ts';
import { monthGrid } from '../year/month-grid.ts';
import { enteredNote } from './coming-days.ts';

export function eventsAround(id: string, year: number): CalendarEvent[] {
  return eventsTouching([calendarNamed(id)], year - 1, year + 2);
}

/** The month that is `ahead` months after the reader's. */
export function embeddedMonth(page: Page, id: string, ahead: number): { heading: string; view: Html } {
  const { t, today } = page;
  const calendar = calendarNamed(id);
  const { year, month } = dateOf(today);
  const months = 12 * year + month - 1 + ahead;
  const shown = sheetMonth({ calendars: [calendar] }, Math.floor(months / 12), (months % 12) + 1);
  const until = enteredPeriod(calendar)?.last;
  const note = until !== undefined && until < shown.last && html`<p class="notice">${enteredNote(page, until)}</p>`;
  return {
    heading: `${capitalised(t(monthName(shown.month)))} ${shown.year}`,
    view: html`${monthGrid(page, shown, { today })}${note}`,
  };
}
