import { monthName } from '../../core/date/names.ts';
import { capitalised } from '../../core/text.ts';
import { legendOf, PERIOD, SHADES, WEEK_NUMBER } from '../../print/legend.ts';
import { SIGNS } from '../../print/signs.ts';
import { html, type Content, type Html } from '../shared/html.ts';
import type { Page } from '../shared/page.ts';
import { signView } from './day-marks.ts';
import { monthColumn } from './month-column.ts';
import { monthGrid } from './month-grid.ts';
import type { YearMonth, YearSheet } from './year-sheet.ts';

/** Each month is there both as a grid and as a column, and the styles show the one that there is room for. */
export function wallView(page: Page, { year, months, own }: YearSheet): Html[] {
  const { t } = page;
  const legend = legendView(page, months);
  const half = (title: string, part: readonly YearMonth[]): Html => html`
    <div class="half-year">
      <p class="sheet-title">${year} <span>${title}</span></p>
      ${part.map((month) => monthView(page, month, own.length === 0))} ${legend}
    </div>
  `;
  return [
    half(t('januar–juni', 'January–June'), months.slice(0, 6)),
    half(t('juli–december', 'July–December'), months.slice(6)),
  ];
}

/** The tally is Denmark's, and would not agree with a column that has own days off too. */
function monthView(page: Page, month: YearMonth, withTally: boolean): Html {
  const { t } = page;
  const tally = withTally && month.tally;
  return html`<section class="month" id="month-${month.month}" data-first="${month.first}" data-last="${month.last}">
    <h2>${capitalised(t(monthName(month.month)))}</h2>
    ${monthGrid(page, month)}${monthColumn(page, month)}
    ${tally && html`<p class="tally">${tally.weekdays} ${t('arbejdsdage', 'working days')} · ${tally.bankDays} ${t('bankdage', 'bank days')}</p>`}
  </section>`;
}

/** A screen reader has each mark in words at its day, and needs no legend. */
function legendView(page: Page, months: readonly YearMonth[]): Html {
  const { t } = page;
  const { shades, hasPeriods, signs } = legendOf(months.flatMap(({ days }) => days));
  const key = (sample: Content, meaning: string, kind = ''): Html => html`<li class="${kind}">${sample}${meaning}</li>`;
  const swatch = (marks: string): Html => html`<i class="${marks}">1</i>`;
  return html`<ul class="legend" aria-hidden="true">
    ${shades.map((shade) => key(swatch(shade), t(SHADES[shade])))} ${hasPeriods && key(swatch('period'), t(PERIOD))}
    ${key(swatch('named'), t('navnet står under måneden', 'named under the month'), 'of-grid')}
    ${key(html`<b>42</b>`, t(WEEK_NUMBER), 'of-column')} ${key(swatch('today'), t('i dag', 'today'), 'of-today')}
    ${signs.map((sign) => key(signView(page, sign), t(SIGNS[sign].meaning)))}
  </ul>`;
}
