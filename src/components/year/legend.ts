// A screen reader has each mark in words at its day, and needs no legend.
import { legendOf, SHADES, WEEK_NUMBER, type CalendarKey } from '../../print/legend.ts';
import type { SheetDay } from '../../print/sheet.ts';
import { SIGNS } from '../../print/signs.ts';
import { html, type Content, type Html } from '../shared/html.ts';
import type { Page } from '../shared/page.ts';
import { colourOf, signView } from './day-marks.ts';

/** Explains every mark that the days have, in a grid or in a column. */
export function legendView(page: Page, days: readonly SheetDay[]): Html {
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

/** Only names the calendars that have a colour, which is all that a single month needs. */
export function calendarsLegendView(page: Page, days: readonly SheetDay[]): Content {
  const keys = legendOf(days).calendars.map((calendar) => calendarKey(page, calendar));
  // prettier-ignore
  return keys.length > 0 && html`<ul class="legend" aria-hidden="true">${keys}</ul>`;
}

function calendarKey({ t }: Page, key: CalendarKey): Html {
  const { swatch, hasBands, shades } = key;
  const mark = hasBands
    ? html`<span class="band ${swatch.pattern} begins ends"></span>`
    : html`<b class="ring of-grid">1</b>`;
  return html`<li ${colourOf(key)}>
    ${mark}<b>${t(swatch.name)}</b>${shades.map((shade) => [sample(shade), t(SHADES[shade])])}
  </li>`;
}

function sample(marks: string): Html {
  return html`<i class="${marks}">1</i>`;
}
