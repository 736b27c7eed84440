import { monthName } from '../../core/date/names.ts';
import { MONDAY } from '../../core/date/weekday.ts';
import type { SheetName } from '../../print/labels.ts';
import { isInPeriod, namesInRow, type SheetDay, type SheetMonth } from '../../print/sheet.ts';
import { html, type Html } from '../shared/html.ts';
import type { Page } from '../shared/page.ts';
import { nameView, signView, spokenDay, withCommas } from './day-marks.ts';

/** A month as one column of the wall calendar, with a row for each day. */
export function monthColumn(page: Page, { year, month, days }: SheetMonth): Html {
  // prettier-ignore
  return html`<table class="month-column" aria-label="${page.t(monthName(month))} ${year}"><tbody>${days.map(
    (day) => dayRow(page, day),
  )}</tbody></table>`;
}

function dayRow(page: Page, day: SheetDay): Html {
  const initial = page.weekday(day.day).charAt(0).toUpperCase();
  // prettier-ignore
  return html`<tr class="${day.tone}${isInPeriod(day) && ' period'}"><th scope="row"><span aria-hidden="true"><i>${initial}</i> ${day.date}</span><span class="unseen">${spokenDay(page, day)}</span></th><td>${rowContent(page, day)}</td></tr>`;
}

function rowContent(page: Page, day: SheetDay): Html | false {
  const names = namesInRow(day);
  const isMonday = day.weekday === MONDAY;
  if (names.length === 0 && day.signs.length === 0 && !isMonday) return false;
  // A row has room for two lines; the title has what they cut off.
  const inFull = names.map(({ name }) => page.t(name)).join(', ');
  const words =
    names.length > 0 && html`<p title="${inFull}">${withCommas(names.map((name) => shortNameView(page, name)))}</p>`;
  const week = isMonday && html`<b><span class="unseen">${page.t('uge', 'week')} </span>${day.week}</b>`;
  return html`<div>${words}${day.signs.map((sign) => signView(page, sign))}${week}</div>`;
}

function shortNameView(page: Page, name: SheetName): Html {
  const [short, full] = [page.t(name.shortName), page.t(name.name)];
  const words =
    short === full ? full : html`<span aria-hidden="true">${short}</span><span class="unseen">${full}</span>`;
  return nameView(page, name, words);
}
