import { DENMARK } from '../../core/date/denmark.ts';
import { monthName } from '../../core/date/names.ts';
import { dateOf } from '../../core/date/reckoning.ts';
import { weekOf } from '../../core/date/week.ts';
import { MONDAY, SATURDAY, SUNDAY, weekdayOf } from '../../core/date/weekday.ts';
import { html, type Html } from '../html.ts';
import type { Page } from '../page.ts';
import { capitalised } from '../words.ts';
import type { SheetDay, SheetMonth } from './sheet.ts';

/** One column of the wall calendar. */
export function monthView(page: Page, { month, days, tally }: SheetMonth): Html {
  const { t } = page;
  const headings = [t('Ugedag', 'Weekday'), t('Dato', 'Date'), t('Navn og uge', 'Name and week')];
  // prettier-ignore
  return html`<div class="month"><table>
    <caption>${capitalised(t(monthName(month)))}</caption>
    <thead class="unseen"><tr>${headings.map((heading) => html`<th scope="col">${heading}</th>`)}</tr></thead>
    <tbody>${days.map((day) => dayRow(page, day))}</tbody>
  </table>${tally && html`<p>${tally.weekdays} ${t('arbejdsdage', 'working days')} · ${tally.bankDays} ${t('bankdage', 'bank days')}</p>`}</div>`;
}

/** A sign drawn by the styles, with its meaning in words. */
export function mark(kind: string, meaning: string): Html {
  return html`<i class="${kind}" role="img" aria-label="${meaning}" title="${meaning}"></i>`;
}

function dayRow({ t, weekday: nameOf }: Page, sheetDay: SheetDay): Html {
  const { day, holidays, bankClosing, names, lesserName, flags, phase } = sheetDay;
  const weekday = weekdayOf(day);
  const kind =
    holidays.length > 0
      ? 'red holiday'
      : weekday === SUNDAY
        ? 'red'
        : weekday === SATURDAY || bankClosing
          ? 'closed'
          : '';
  const words = [
    names.length > 0 && names.map((name) => t(name)).join(', '),
    lesserName && html` <small>${t(lesserName)}</small>`,
  ];
  const marks = [
    flags.length > 0 && mark('flag', flags.map(({ name, description }) => `${t(name)}. ${t(description)}`).join(' ')),
    phase && mark(phase.key, t(phase.description)),
    weekday === MONDAY && html`<b>${weekOf(day, DENMARK).week}</b>`,
  ];
  // prettier-ignore
  return html`<tr class="${kind}"><td>${nameOf(day).charAt(0).toUpperCase()}</td><th scope="row">${dateOf(day, DENMARK).day}</th><td>${[...words, ...marks].some(Boolean) && html`<div><span>${words}</span>${marks}</div>`}</td></tr>`;
}
