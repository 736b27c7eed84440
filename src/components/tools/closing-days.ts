import { CLOSING_DAYS } from '../../core/calendars/denmark/dk-bank-holidays.ts';
import type { Day } from '../../core/date/day.ts';
import { yearOf } from '../../core/date/gregorian.ts';
import { isWeekend } from '../../core/date/weekday.ts';
import { eventsTouching } from '../../core/rules/events.ts';
import { fallsOn, wordsFor } from '../../core/rules/entry.ts';
import { danish } from '../../core/rules/tradition.ts';
import type { Text } from '../../core/text.ts';
import { bankDays } from '../../core/calendars/denmark/bank-days.ts';
import { workingDaysOf } from '../../core/workdays/closed-by.ts';
import { BANK_CLOSURES, isAmong } from '../../core/calendars/denmark/closures.ts';
import type { WorkingDays } from '../../core/workdays/working-days.ts';
import { html, type Content, type Html } from '../html.ts';
import type { Page } from '../page.ts';

/** Whose closing days the calculator reckons with. */
export interface Closer {
  readonly open: WorkingDays;
  /** `bankdag` or `arbejdsdag`, and the plural. */
  readonly noun: readonly [one: Text, many: Text];
  /** The names of what closes a day, a weekend aside. */
  readonly reasons: (day: Day) => Text[];
}

/** No calendar's id can have an underscore. */
export const BANKS = '_banks';
const MOST_LISTED = 40;
const SHORT_PERIOD = 21;

const banks: Closer = {
  open: bankDays,
  noun: [
    { da: 'bankdag', en: 'bank day' },
    { da: 'bankdage', en: 'bank days' },
  ],
  reasons(day) {
    const year = danish(yearOf(day));
    const closings = isAmong(BANK_CLOSURES, day) ? CLOSING_DAYS.filter((entry) => fallsOn(entry, day, year)) : [];
    return closings.map(({ name }) => wordsFor(name, day));
  },
};

const closers = new Map([[BANKS, banks]]);

export async function closerOf(id: string): Promise<Closer> {
  const known = closers.get(id);
  if (known) return known;
  const { calendarNamed } = await import('../site-calendars.ts');
  const calendar = calendarNamed(id);
  const closer: Closer = {
    open: workingDaysOf(calendar),
    noun: [
      { da: 'arbejdsdag', en: 'working day' },
      { da: 'arbejdsdage', en: 'working days' },
    ],
    reasons: (day) =>
      eventsTouching([calendar], yearOf(day), yearOf(day)).flatMap((event) =>
        event.day <= day && day <= event.lastDay ? event.name : [],
      ),
  };
  closers.set(id, closer);
  return closer;
}

/** The closing days from one day to another, both included. In a long period the weekends are only counted. */
export function passedOver(page: Page, { open, reasons }: Closer, one: Day, other: Day): Content {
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
    const names = reasons(day).map((name) => t(name));
    return html`<li>${page.fullDate(day)}${names.length > 0 && `: ${names.join(', ')}`}</li>`;
  };
  return html`<h3>${t('Lukkedage undervejs', 'Closing days passed over')}</h3>
    <ul class="passed">
      ${listed.map(item)}
      ${unlisted > 0 && html`<li>${t('Andre lukkede hverdage', 'Other closed weekdays')}: ${number(unlisted)}</li>`}
      ${weekendDays > 0 && html`<li>${t('Lørdage og søndage', 'Saturdays and Sundays')}: ${number(weekendDays)}</li>`}
    </ul>`;
}
