// The part of the legend that names the calendars. The year's page adds the other marks.
import { legendOf, SHADES, type CalendarKey } from '../../print/legend.ts';
import type { SheetDay } from '../../print/sheet.ts';
import { html, type Content, type Html } from '../shared/html.ts';
import type { Page } from '../shared/page.ts';
import { colourOf } from './day-marks.ts';

/** All the legend that a single month needs. */
export function calendarsLegendView(page: Page, days: readonly SheetDay[]): Content {
  const keys = legendOf(days).calendars.map((calendar) => calendarKey(page, calendar));
  return keys.length > 0 && html`<ul class="legend" aria-hidden="true">${keys}</ul>`;
}

export function calendarKey({ t }: Page, key: CalendarKey): Html {
  const { swatch, hasBands, shades } = key;
  const mark = hasBands
    ? html`<span class="band ${swatch.pattern} begins ends"></span>`
    : html`<b class="ring of-grid">1</b>`;
  return html`<li ${colourOf(key)}>
    ${mark}<b>${t(swatch.name)}</b>${shades.map((shade) => [sample(shade), t(SHADES[shade])])}
  </li>`;
}

export function sample(marks: string): Html {
  return html`<i class="${marks}">1</i>`;
}
