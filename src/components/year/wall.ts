import { sheetNotes, workingDaysInWords } from '../../print/counts.ts';
import { legendOf, SHADES, WEEK_NUMBER } from '../../print/legend.ts';
import type { Sheet, SheetDay, SheetMonth } from '../../print/sheet.ts';
import { SIGNS } from '../../print/signs.ts';
import { html, type Content, type Html } from '../shared/html.ts';
import type { Page } from '../shared/page.ts';
import { signView } from '../month/day-marks.ts';
import { calendarKey, sample } from '../month/legend.ts';
import { monthColumn } from './month-column.ts';
import { monthGrid } from '../month/month-grid.ts';
import type { YearSheet } from './year-sheet.ts';

/** Each month is there both as a grid and as a column, and the styles show the one that there is room for. */
export function wallView(page: Page, sheet: YearSheet): Html[] {
  const { t } = page;
  const { year, months, calendars, workingDays } = sheet;
  const legend = legendView(
    page,
    months.flatMap(({ days }) => days),
  );
  const notes = sheetNotes(calendars, workingDays).map((note) => t(note));
  const half = (title: string, part: Sheet): Html => html`
    <div class="half-year">
      <p class="sheet-title">${year} <span>${title}</span></p>
      ${part.map((month) => monthView(page, month, sheet))} ${legend}
      ${notes.length > 0 && html`<p class="sheet-notes">${notes.join(' ')}</p>`}
    </div>
  `;
  return [
    half(t('januar–juni', 'January–June'), months.slice(0, 6)),
    half(t('juli–december', 'July–December'), months.slice(6)),
  ];
}

function monthView(page: Page, month: SheetMonth, { workingDays, bankDays }: YearSheet): Html {
  const { t } = page;
  const banks = bankDays && ` · ${bankDays.within(month)} ${t('bankdage', 'bank days')}`;
  return html`<section class="month" id="month-${month.month}" data-first="${month.first}" data-last="${month.last}">
    <h2>${page.monthHeading(month.month)}</h2>
    ${monthGrid(page, month)}${monthColumn(page, month)}
    ${workingDays && html`<p class="tally">${t(workingDaysInWords(workingDays.within(month)))}${banks}</p>`}
  </section>`;
}

/** A screen reader has each mark in words at its day, and needs no legend. */
function legendView(page: Page, days: readonly SheetDay[]): Html {
  const { t } = page;
  const { calendars, shades, signs } = legendOf(days);
  const key = (mark: Content, meaning: string, kind = ''): Html => html`<li class="${kind}">${mark}${meaning}</li>`;
  return html`<ul class="legend" aria-hidden="true">
    ${calendars.map((calendar) => calendarKey(page, calendar))}
    ${shades.map((shade) => key(sample(shade), t(SHADES[shade])))}
    ${key(sample('named'), t('navnet står under måneden', 'named under the month'), 'of-grid')}
    ${key(html`<b>42</b>`, t(WEEK_NUMBER), 'of-column')} ${key(sample('today'), t('i dag', 'today'), 'of-today')}
    ${signs.map((sign) => key(signView(page, sign), t(SIGNS[sign].meaning)))}
  </ul>`;
}
