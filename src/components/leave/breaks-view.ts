import type { Closing } from '../../core/calendars/closing.ts';
import { eachDay, type Day } from '../../core/date/day.ts';
import { gregorian, yearOf } from '../../core/date/gregorian.ts';
import type { Period } from '../../core/date/periods.ts';
import { formatDay, periodInWords } from '../../core/date/write.ts';
import type { Break } from '../../core/workdays/breaks.ts';
import { html, type Html } from '../shared/html.ts';
import type { Page } from '../shared/page.ts';
import { fileButton } from '../shared/planning/file-button.ts';

/** Breaks that have begun go last, under their own heading, unless all have. */
export function breaksView(page: Page, closing: Closing, breaks: readonly Break[]): Html {
  const { t, today } = page;
  if (breaks.length === 0) {
    return html`<p>
      ${t(
        'Med det antal feriedage får du ikke ekstra fri ud af helligdagene. Prøv et andet antal.',
        'With that many days of leave, the holidays give you no extra time off. Try another number.',
      )}
    </p>`;
  }
  const isPast = ({ take }: Break): boolean => take.some((day) => day < today);
  const [coming, past] = breaks.every(isPast)
    ? [breaks, []]
    : [breaks.filter((each) => !isPast(each)), breaks.filter(isPast)];
  const list = (listed: readonly Break[]): Html =>
    html`<ol class="breaks plain">${listed.map((each) => breakView(page, closing, each, each === coming[0]))}</ol>`;
  return html`<p class="legend" aria-hidden="true">
      <span><i class="taken"></i>${t('feriedag', 'leave')}</span>
      <span><i class="holiday"></i>${t('fridag', 'day off')}</span>
      <span><i class="weekend"></i>weekend</span>
    </p>
    ${list(coming)}
    ${past.length > 0 && html`<h3>${t('Tidligere på året', 'Earlier this year')}</h3> ${list(past)}`}`;
}

function breakView(page: Page, closing: Closing, { first, last, length, take }: Break, isBest: boolean): Html {
  const { t, span } = page;
  const dates = yearOf(first) === yearOf(last) ? span(first, last) : t(periodInWords({ first, last }));
  const days = eachDay(first, last);
  const names = [...new Set(days.flatMap((day) => closing.namesOn(day).map((name) => t(name))))];
  const advice = `${t('Tag fri', 'Take leave on')} ${runsInWords(page, take)}.`;
  const label = html`${t('Læg i din kalender', 'Add to your calendar')}<span class="unseen">: ${dates}</span>`;
  const name = t('Ferie', 'Leave');
  const file = { name, fileName: `${name} ${formatDay(first)}`, description: advice, periods: [{ first, last }] };
  const cell = (day: Day): Html => {
    const kind = take.includes(day) ? 'taken' : closing.namesOn(day).length > 0 ? 'holiday' : 'weekend';
    return html`<span class="${kind}"><small>${page.weekday(day).slice(0, 2)}</small>${gregorian.dateOf(day).day}</span>`;
  };
  return html`<li>
    <p><b class="result">${page.days(length)} ${t('fri', 'off')}</b> <span>${dates}</span></p>
    <div class="strip" aria-hidden="true">${days.map(cell)}</div>
    <p>${advice} <small>${names.join(', ')}</small></p>
    ${fileButton(label, { ...file, format: 'ics', off: 1 }, isBest ? '' : 'quiet')}
  </li>`;
}

/** Days in order, with neighbours joined: `19. marts og 22.–24. marts`. */
export function runsInWords({ t, span }: Page, days: readonly Day[]): string {
  const runs: Period[] = [];
  for (const day of days) {
    const continued = runs.at(-1)?.last === day - 1 ? runs.pop() : undefined;
    runs.push({ first: continued?.first ?? day, last: day });
  }
  const spans = runs.map(({ first, last }) => span(first, last));
  return [spans.slice(0, -1).join(', '), spans.at(-1)].filter(Boolean).join(t(' og ', ' and '));
}
