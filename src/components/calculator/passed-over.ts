import type { Day } from '../../core/date/day.ts';
import { html, type Content, type Html } from '../shared/html.ts';
import type { Page } from '../shared/page.ts';
import type { Closer } from '../shared/planning/closer.ts';

const MOST_LISTED = 40;
const SHORT_PERIOD = 21;

/** The closing days from one day to another, both included. In a long period the weekends are only counted. */
export function passedOver(page: Page, { open, namesOn, isWeekend }: Closer, one: Day, other: Day): Content {
  const { t, number } = page;
  const [first, last] = one <= other ? [one, other] : [other, one];
  const listsWeekends = last - first < SHORT_PERIOD;
  const listed: Day[] = [];
  let [weekendDays, unlisted] = [0, 0];
  for (let day = first; day <= last; day++) {
    if (open.has(day)) continue;
    if (isWeekend(day) && !listsWeekends) weekendDays++;
    else if (listed.length < MOST_LISTED) listed.push(day);
    else unlisted++;
  }
  if (listed.length + weekendDays === 0) return undefined;
  const item = (day: Day): Html => {
    const names = namesOn(day).map((name) => t(name));
    return html`<li>${page.fullDate(day)}${names.length > 0 && `: ${names.join(', ')}`}</li>`;
  };
  return html`<h3>${t('Lukkedage undervejs', 'Closed days along the way')}</h3>
    <ul class="passed">
      ${listed.map(item)}
      ${unlisted > 0 && html`<li>${t('Andre lukkede hverdage', 'Other closed weekdays')}: ${number(unlisted)}</li>`}
      ${weekendDays > 0 && html`<li>${t('Weekenddage', 'Weekend days')}: ${number(weekendDays)}</li>`}
    </ul>`;
}
