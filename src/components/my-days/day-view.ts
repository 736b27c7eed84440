import { yearOf } from '../../core/date/gregorian.ts';
import type { Period } from '../../core/date/periods.ts';
import type { Off } from '../../core/rules/calendar.ts';
import { inBoth, shortened, type Text } from '../../core/text.ts';
import { html, type Content, type Html } from '../shared/html.ts';
import type { Page } from '../shared/page.ts';
import { nextTime, periodOf, ruleOf } from './my-day.ts';
import type { MyDay } from './stored-form.ts';
import type { Timing } from './timing.ts';

export const OFF_NAMES: Readonly<Record<Off, Text>> = {
  1: { da: 'fri', en: 'day off' },
  0.5: { da: 'halv fridag', en: 'half day off' },
  0: { da: 'kun markeret', en: 'only marked' },
};

/** A longer list is cut here until the reader asks for the rest. */
const MOST_LISTED = 100;

/** `mandag 19. juli – fredag 30. juli 2027`, or a rule and its next day. */
export function timingInWords(page: Page, { period, ...rule }: Timing): string {
  if (period) return datesInWords(page, period);
  const { t } = page;
  const next = nextTime(rule, page.today);
  const years = (rule.years ?? []).map(({ from = '', to = '' }) => (from === to ? from : `${from}–${to}`)).join(', ');
  const often = ruleOf(rule.on)?.repeats ? '' : t(', hvert år', ', every year');
  const coming = next
    ? `${t('Næste gang', 'Next on')} ${datesInWords(page, next)}`
    : t('Falder ikke i de nærmeste år', 'Not in the coming years');
  return `${t(ruleOf(rule.on)?.words ?? inBoth(rule.on))}${often}${years && ` (${years})`}. ${coming}`;
}

function datesInWords({ fullDate, weekday, dayMonth }: Page, { first, last }: Period): string {
  if (first === last) return fullDate(first);
  return `${yearOf(first) === yearOf(last) ? `${weekday(first)} ${dayMonth(first)}` : fullDate(first)} – ${fullDate(last)}`;
}

export function dayView(page: Page, day: MyDay, remark?: string): Html {
  const period = periodOf(day);
  const length = period ? period.last - period.first + 1 : (day.length ?? 1);
  const details = [length > 1 && page.days(length), remark, day.description && shortened(day.description)].filter(
    Boolean,
  );
  return html`<b>${day.name}</b>
    <span>${timingInWords(page, { ...day, period })}</span>
    ${details.length > 0 && html`<small>${details.join(' · ')}</small>`}`;
}

/** A row with its two buttons, which the script finds by `data-action` and `data-row`. */
export function rowView({ t }: Page, list: 'draft' | 'saved', index: number, name: string, words: Content): Html {
  const button = (action: string, label: string): Html =>
    html`<button
      type="button"
      class="quiet"
      data-action="${action}-${list}"
      data-row="${index}"
      aria-label="${label} ${shortened(name)}"
    >
      ${label}
    </button>`;
  return html`<li>${words} ${button('edit', t('Ret', 'Edit'))}${button('remove', t('Fjern', 'Remove'))}</li>`;
}

export function listView<Row>(
  page: Page,
  rows: readonly Row[],
  showsAll: boolean,
  view: (row: Row, index: number) => Content,
): Html {
  const shown = showsAll ? rows : rows.slice(0, MOST_LISTED);
  const all = page.t(`Vis alle ${page.number(rows.length)}`, `Show all ${page.number(rows.length)}`);
  return html`<ul class="rows my-rows">
      ${shown.map(view)}
    </ul>
    ${shown.length < rows.length && html`<p>${actionButton('show-all', all)}</p>`}`;
}

export function actionButton(action: string, label: string, look = 'quiet'): Html {
  return html`<button type="button" class="${look}" data-action="${action}">${label}</button>`;
}

/** `3 dage og 1 periode` */
export function countInWords({ t, number, days: inDays }: Page, days: readonly MyDay[]): string {
  const periods = days.filter(({ on, length = 1 }) => length > 1 || on.includes(' – ')).length;
  const singles = days.length - periods;
  const inPeriods = `${number(periods)} ${periods === 1 ? t('periode', 'period') : t('perioder', 'periods')}`;
  return [(singles > 0 || periods === 0) && inDays(singles), periods > 0 && inPeriods]
    .filter(Boolean)
    .join(t(' og ', ' and '));
}
