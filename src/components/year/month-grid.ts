import { range } from '../../core/arithmetic.ts';
import type { Day } from '../../core/date/day.ts';
import { DENMARK } from '../../core/date/denmark.ts';
import { monthName, weekdayName } from '../../core/date/names.ts';
import { WEEKDAYS } from '../../core/date/weekday.ts';
import type { SheetName } from '../../print/labels.ts';
import { isInPeriod, weeksOf, type SheetDay, type SheetMonth, type SheetWeek } from '../../print/sheet.ts';
import { html, type Content, type Html } from '../html.ts';
import type { Page } from '../page.ts';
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
  const named = month.days.map((day) => namedDay(page, day)).filter(Boolean);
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
  const marks = `${day.tone}${listedNames(day).length > 0 ? ' named' : ''}${isInPeriod(day) ? ' period' : ''}`;
  const spoken = [spokenDay(page, day), ...day.names.map(({ name }) => page.t(name))].join(', ');
  const signs = day.signs.map((sign) => signView(page, sign));
  // prettier-ignore
  return html`<td class="${marks}" aria-label="${spoken}"${isToday && html` aria-current="date"`}>${day.date}${signs}</td>`;
}

/** Every Sunday has a name in the church year, and they would drown the others. */
function listedNames({ day, date, names }: SheetDay): SheetName[] {
  return names.filter(({ event, kind }) => kind !== 'church' && (event.day === day || date === 1));
}

function namedDay(page: Page, day: SheetDay): Content {
  const names = listedNames(day).map((name) => {
    const { lastDay } = name.event;
    const end = lastDay - day.day > 300 ? page.date : page.dayMonth;
    const until = lastDay > day.day && html` <small>${page.t('til', 'to')} ${end(lastDay, DENMARK)}</small>`;
    return [nameView(page, name, page.t(name.name)), until];
  });
  if (names.length === 0) return false;
  const date = `${page.weekday(day.day).slice(0, 3)} ${day.date}${page.t('.', '')}`;
  // prettier-ignore
  return html`<li><span aria-hidden="true">${date}</span><span><span class="unseen">${spokenDay(page, day)}: </span>${withCommas(names)}</span></li>`;
}
