import { monthName } from '../../core/date/names.ts';
import { dateOf } from '../../core/date/reckoning.ts';
import { html, type Html } from '../shared/html.ts';
import type { Page } from '../shared/page.ts';
import { linkedName } from './day-link.ts';
import type { Occurrence } from './occurrences.ts';
import { TIME_OFF_LABELS, timeOffOn } from './time-off.ts';

/** Coming days, each with its date in the margin, and whether it is off. */
export function dayList(page: Page, occurrences: readonly Occurrence[]): Html {
  return html`<ol class="rows day-list">
    ${occurrences.map((occurrence) => row(page, occurrence))}
  </ol>`;
}

function row(page: Page, occurrence: Occurrence): Html {
  const { t } = page;
  const { day, name, entry } = occurrence;
  const [date, timeOff] = [dateOf(day), timeOffOn(occurrence)];
  const month = t(monthName(date.month));
  const shortMonth = month.length > 4 ? month.slice(0, 3) + t('.', '') : month;
  const when = page.weekday(day) + (page.isLive ? `, ${page.inDays(day - page.today)}` : '');
  return html`<li>
    <span
      ><b class="${timeOff === 'holiday' && 'red'}">${date.day}${t('.', '')} ${shortMonth}</b>
      <small>${date.year}</small></span
    >
    <span>${linkedName(page, entry.key, t(name))} <small>${when} · ${t(TIME_OFF_LABELS[timeOff])}</small></span>
  </li>`;
}
