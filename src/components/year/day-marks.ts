// What the month's grid and the wall calendar's column write alike at a day.
import { DENMARK } from '../../core/date/denmark.ts';
import type { Language } from '../../core/text.ts';
import type { SheetName } from '../../print/labels.ts';
import { SHADES } from '../../print/legend.ts';
import type { SheetDay } from '../../print/sheet.ts';
import { SIGN_HEIGHT, SIGN_STROKE, SIGNS, type Sign, type SignDrawing } from '../../print/signs.ts';
import { linkedName } from '../days/day-link.ts';
import { html, type Content, type Html } from '../shared/html.ts';
import type { Page } from '../shared/page.ts';

// A build draws some 50,000 of these few signs.
const drawn: Record<Language, Partial<Record<Sign, Html>>> = { da: {}, en: {} };

export function signView(page: Page, sign: Sign): Html {
  return (drawn[page.language][sign] ??= drawSign(page, sign));
}

function drawSign({ t }: Page, sign: Sign): Html {
  const { meaning, width, figures }: SignDrawing = SIGNS[sign];
  // prettier-ignore
  return html`<svg class="sign" role="img" viewBox="0 0 ${width} ${SIGN_HEIGHT}" stroke-width="${SIGN_STROKE}"><title>${t(meaning)}</title>${figures.map(
    ({ path, fill = 'none', stroke }) => html`<path d="${path}" fill="${fill}"${stroke && html` stroke="${stroke}"`}/>`,
  )}</svg>`;
}

/** The date in full, and what its colour says that its weekday doesn't. */
export function spokenDay(page: Page, { day, tone }: SheetDay): string {
  const date = page.fullDate(day, DENMARK);
  return tone === 'off' || tone === 'half' || tone === 'closed' ? `${date}, ${page.t(SHADES[tone])}` : date;
}

/** `words` in the type of the name's kind, and as a link if the day has a page. */
export function nameView(page: Page, { event, kind }: SheetName, words: Content): Html {
  return html`<span class="${kind}${event.off === 1 && ' day-off'}">${linkedName(page, event.key, words)}</span>`;
}

export function withCommas(items: readonly Content[]): Content {
  return items.map((item, index) => (index === 0 ? item : [', ', item]));
}
