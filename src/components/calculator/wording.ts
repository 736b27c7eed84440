import type { Closing } from '../../core/calendars/closing.ts';
import type { Day } from '../../core/date/day.ts';
import { html, type Content, type Html } from '../shared/html.ts';
import type { Page } from '../shared/page.ts';

const MOST_LISTED = 40;
const SHORT_PERIOD = 21;

/** The calculator's words are written for the banks. With any other closing days, an open day is a working day. */
export function worded({ isBanks }: Pick<Closing, 'isBanks'>, text: string): string {
  if (isBanks) return text;
  return text
    .replaceAll('bankdag', 'arbejdsdag')
    .replace(/bank(?=[ -]day)/g, 'working')
    .replace(/Bank(?=[ -]day)/g, 'Working');
}

/** `1 bankdag`, `20,5 arbejdsdage`. */
export function openDaysInWords(page: Page, closing: Closing, count: number): string {
  const noun = count === 1 ? page.t('bankdag', 'bank day') : page.t('bankdage', 'bank days');
  return `${decimal(page, count)} ${worded(closing, noun)}`;
}

/** With the decimals that it has, and at most two. */
export function decimal({ number }: Page, value: number): string {
  return number(value, 2).replace(/[.,]?0{1,2}$/, '');
}

/** `Juleaftensdag`, `weekend`, or both. */
export function whyClosed({ t }: Page, { namesOn, isWeekend }: Closing, day: Day): string {
  return [...namesOn(day).map((name) => t(name)), ...(isWeekend(day) ? ['weekend'] : [])].join(', ');
}

/** The closing days from one day to another, both included. In a long period the weekends are only counted. */
export function passedOver(page: Page, { open, namesOn, isWeekend }: Closing, one: Day, other: Day): Content {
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
