import { range } from '../../core/arithmetic.ts';
import type { Day } from '../../core/date/day.ts';
import { DENMARK } from '../../core/date/denmark.ts';
import { monthName, weekdayName } from '../../core/date/names.ts';
import { WEEKDAYS } from '../../core/date/weekday.ts';
import type { SheetName } from '../../print/labels.ts';
import { isInPeriod, weeksOf, type SheetDay, type SheetMonth, type SheetWeek } from '../../print/sheet.ts';
import { SIGNS } from '../../print/signs.ts';
import { html, type Html } from '../shared/html.ts';
import type { Page } from '../shared/page.ts';
import { nameView, signView, spokenDay, withCommas } from './day-marks.ts';

export interface GridOptions {
  readonly today?: Day;
  /** Gives every month the same height, so that one can replace another without moving the page. */
  readonly sixWeeks?: boolean;
}

/** A month as seven columns with the week's number in front, and its named days under it. */
export function monthGrid(page: Page, month: SheetMonth, { today, sixWeeks }: GridOptions = {}): Html {
  const { t } = page;
  const weeks = weeksOf(month);
  const blanks =
    sixWeeks &&
    range(weeks.length + 1, 6).map(
      () =>
        html`<tr aria-hidden="true">
          <td colspan="8"></td>
        </tr>`,
    );
  const headings = WEEKDAYS.map((weekday) => t(weekdayName(weekday))).map(
    (name) => html`<th scope="col" aria-label="${name}">${name.slice(0, 3)}</th>`,
  );
  const named = month.days.filter((day) => listedNames(day).length > 0).map((day) => namedDay(page, day));
  // prettier-ignore
  return html`<table class="month-grid"><caption class="unseen">${t(monthName(month.month))} ${month.year}</caption><thead><tr><th scope="col">${t('uge', 'wk')}</th>${headings}</tr></thead><tbody>${weeks.map(
    (week) => weekRow(page, week, today),
  )}${blanks}</tbody></table>${named.length > 0 && html`<ul class="named-days">${named}</ul>`}`;
}

function weekRow(page: Page, { week, days }: SheetWeek, today: Day | undefined): Html {
  const cells = days.map((day) => (day ? dayCell(page, day, day.day === today) : html`<td></td>`));
  // prettier-ignore
  return html`<tr><th scope="row" aria-label="${page.t('uge', 'week')} ${week}">${week}</th>${cells}</tr>`;
}

function dayCell(page: Page, day: SheetDay, isToday: boolean): Html {
  const content = [day.date, day.signs.map((sign) => signView(page, sign))];
  const current = isToday && html` aria-current="date"`;
  // The table's headings tell all there is to tell of a day without a name.
  if (day.names.length === 0) return html`<td class="${day.tone}" ${current}>${content}</td>`;
  const marks = `${day.tone}${listedNames(day).length > 0 ? ' named' : ''}${isInPeriod(day) ? ' period' : ''}`;
  const words = [...day.names.map(({ name }) => name), ...day.signs.map((sign) => SIGNS[sign].meaning)];
  const spoken = [spokenDay(page, day), ...words.map((text) => page.t(text))].join(', ');
  return html`<td class="${marks}" aria-label="${spoken}" ${current}>${content}</td>`;
}

/** Every Sunday has a name in the church year, and they would drown the others. */
function listedNames({ day, date, names }: SheetDay): SheetName[] {
  return names.filter(({ event, kind }) => kind !== 'church' && (event.day === day || date === 1));
}

function namedDay(page: Page, day: SheetDay): Html {
  const names = listedNames(day).map((name) => {
    const { lastDay } = name.event;
    const end = lastDay - day.day > 300 ? page.date : page.dayMonth;
    const until = lastDay > day.day && html` <small>${page.t('til', 'to')} ${end(lastDay, DENMARK)}</small>`;
    return [nameView(page, name, page.t(name.name)), until];
  });
  const date = `${page.weekday(day.day).slice(0, 3)} ${day.date}${page.t('.', '')}`;
  // prettier-ignore
  return html`<li><span aria-hidden="true">${date}</span><span><span class="unseen">${spokenDay(page, day)}: </span>${withCommas(names)}</span></li>`;
}
