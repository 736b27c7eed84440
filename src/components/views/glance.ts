import { dkHolidays } from '../../core/calendars/denmark/dk-holidays.ts';
import { newYear, yearOf } from '../../core/date/gregorian.ts';
import { eventsTouching } from '../../core/rules/events.ts';
import { tally } from '../../core/calendars/denmark/tally.ts';
import { html, type Html } from '../html.ts';
import type { Page } from '../page.ts';
import { table } from './table.ts';

/** This year's holidays and working days, and the way to its page and the next. */
export function glanceView(page: Page): Html {
  const { t } = page;
  const year = yearOf(page.today);
  const { weekdays, bankDays, otherWeekdays } = tally(newYear(year), newYear(year + 1));
  const oftenOff = weekdays - otherWeekdays;
  const rows = eventsTouching([dkHolidays], year, year).map(({ day, name }) => [
    t(name),
    page.weekday(day),
    page.dayMonth(day),
  ]);
  const yearButton = (each: number): Html | undefined => {
    const address = page.yearLink(each);
    return address === undefined
      ? undefined
      : html`<a class="button quiet" href="${address}">${t('Kalender', 'Calendar')} ${each}</a>`;
  };
  return html`
    <h2>${t(`${year} kort fortalt`, `${year} at a glance`)}</h2>
    ${table([t('Helligdag', 'Public holiday'), t('Ugedag', 'Weekday'), t('Dato', 'Date')], rows)}
    <p class="note">
      ${t(
        `${bankDays} bankdage og ${weekdays} arbejdsdage, hvoraf ${oftenOff} er 1. maj, 5. juni, 24. eller 31. december.`,
        `${bankDays} bank days and ${weekdays} working days, of which ${oftenOff} are 1 May, 5 June, 24 or 31 December.`,
      )}
    </p>
    <p class="buttons">${[year, year + 1].map(yearButton)}</p>
  `;
}
