import { dateOf } from '../../core/date/reckoning.ts';
import type { Calendar } from '../../core/rules/calendar.ts';
import { sheetMonth } from '../../print/sheet.ts';
import { html, type Content, type Html } from '../shared/html.ts';
import type { Page } from '../shared/page.ts';
import { calendarsLegendView } from '../month/legend.ts';
import { monthGrid } from '../month/month-grid.ts';

/** The month's grid, and the way to this year's page and the next. */
export function thisMonthView(page: Page, calendars: readonly Calendar[]): Html {
  const { t, today } = page;
  const { year, month } = dateOf(today);
  const yearButton = (each: number): Content => {
    const address = page.yearLink(each);
    return address && html`<a class="button quiet" href="${address}">${t('Kalender', 'Calendar')} ${each}</a>`;
  };
  const sheet = sheetMonth({ calendars }, year, month);
  return html`
    <h2>${page.monthHeading(month)} ${year}</h2>
    ${monthGrid(page, sheet, page.isLive ? { today } : {})} ${calendarsLegendView(page, sheet.days)}
    <p class="buttons">${[year, year + 1].map(yearButton)}</p>
  `;
}
