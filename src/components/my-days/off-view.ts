// Whether the rows of a draft are days off: a switch for each, and their count.
import type { Off } from '../../core/rules/calendar.ts';
import { capitalised, shortened } from '../../core/text.ts';
import { html, type Html } from '../shared/html.ts';
import type { Page } from '../shared/page.ts';
import { OFF_NAMES } from './day-view.ts';
import { offOf } from './my-day.ts';
import type { MyDay } from './stored-form.ts';

/** Half days are rare, so only a row that is one has that choice. "Edit" has it for all. */
export function offSwitch({ t }: Page, day: MyDay, row: number): Html {
  const chosen = offOf(day);
  const choices: Off[] = chosen === 0.5 ? [1, 0.5, 0] : [1, 0];
  const choice = (off: Off): Html =>
    html`<label
      ><input type="radio" name="off-${row}" value="${off}" data-row="${row}" ${off === chosen && html`checked`} />
      ${capitalised(t(OFF_NAMES[off]))}</label
    >`;
  return html`<div class="off" role="radiogroup" aria-label="${shortened(day.name)}">${choices.map(choice)}</div>`;
}

/** `5 med fri · 2 kun markeret` */
export function offsInWords({ t, number }: Page, days: readonly MyDay[]): string {
  const offs = days.map(offOf);
  const count = (off: Off): string => number(offs.filter((each) => each === off).length);
  return [
    `${count(1)} ${t('med fri', 'off')}`,
    offs.includes(0.5) && `${count(0.5)} ${t('med halv fridag', 'half off')}`,
    `${count(0)} ${t(OFF_NAMES[0])}`,
  ]
    .filter(Boolean)
    .join(' · ');
}
