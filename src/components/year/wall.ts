import { monthName } from '../../core/date/names.ts';
import { capitalised } from '../../core/text.ts';
import { sheetNotes, workingDaysInWords } from '../../print/counts.ts';
import type { Sheet, SheetMonth } from '../../print/sheet.ts';
import { html, type Html } from '../shared/html.ts';
import type { Page } from '../shared/page.ts';
import { legendView } from './legend.ts';
import { monthColumn } from './month-column.ts';
import { monthGrid } from './month-grid.ts';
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
    <h2>${capitalised(t(monthName(month.month)))}</h2>
    ${monthGrid(page, month)}${monthColumn(page, month)}
    ${workingDays && html`<p class="tally">${t(workingDaysInWords(workingDays.within(month)))}${banks}</p>`}
  </section>`;
}
