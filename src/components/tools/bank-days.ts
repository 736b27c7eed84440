import { shift, type Day } from '../../core/date/day.ts';
import { gregorian, newYear, yearOf } from '../../core/date/gregorian.ts';
import { monthName } from '../../core/date/names.ts';
import { parseMonth } from '../../core/date/parse.ts';
import { isWeekend } from '../../core/date/weekday.ts';
import { attempt } from '../../core/refusal.ts';
import { TALLY_LABELS } from '../../core/calendars/denmark/tally-labels.ts';
import { tally, type Tally } from '../../core/calendars/denmark/tally.ts';
import type { RollRule } from '../../core/workdays/working-days.ts';
import { html, type Html } from '../html.ts';
import type { Page } from '../page.ts';
import { facts } from '../views/table.ts';
import { capitalised } from '../words.ts';
import { BANKS, closerOf, passedOver } from './closing-days.ts';
import { choiceField, DATE, dayField, textField, wholeField } from './fields.ts';
import { blaming, question, type Question } from './question.ts';

const closed = choiceField(
  'closed',
  { da: 'Lukkedage på hele siden', en: 'Closing days for this page' },
  BANKS,
  ({ t, calendars }) => [
    [BANKS, t('Bankernes', 'The banks’')],
    ...calendars.map(({ id, name }) => [id, t(name)] as const),
  ],
);

function dayAnswer(page: Page, day: Day): Html {
  return html`<p class="result">${capitalised(page.fullDate(day))}</p>`;
}

const isOpen = question({
  id: 'check',
  title: { da: 'Er det en bankdag?', en: 'Is it a bank day?' },
  fields: { day: dayField('date', DATE), closed },
  async answer({ day, closed }, { t, fullDate }) {
    const { open, noun, reasons } = await closerOf(closed);
    const [date, what] = [capitalised(fullDate(day)), t(noun[0])];
    if (open.has(day))
      return html`<p class="result">${t('Ja', 'Yes')}</p>
        <p>${date} ${t('er en', 'is a')} ${what}.</p>`;
    const why = [...reasons(day).map((name) => t(name)), ...(isWeekend(day) ? ['weekend'] : [])].join(', ');
    const next = attempt(() => open.roll(day));
    return html`<p class="result">${t('Nej', 'No')}</p>
      <p>
        ${date} ${t('er lukket', 'is closed')}: ${why}.
        ${typeof next === 'number' && `${t(`Næste ${what} er`, `The next ${what} is`)} ${fullDate(next)}.`}
      </p>`;
  },
});

const count = wholeField('days', { da: 'Antal bankdage', en: 'Bank days' }, '5');

const add = question({
  id: 'add',
  title: { da: 'Læg bankdage til', en: 'Add bank days' },
  hint: { da: 'Skriv et minus foran for at tælle tilbage.', en: 'Put a minus in front to count back.' },
  fields: { day: dayField('start', { da: 'Fra dato', en: 'From date' }), days: count, closed },
  async answer({ day, days, closed }, page) {
    const closer = await closerOf(closed);
    closer.open.has(day); // a day outside the years is the date's mistake, not the number's
    const result = blaming(count, () => closer.open.add(day, days));
    return [dayAnswer(page, result), days !== 0 && passedOver(page, closer, shift(day, Math.sign(days)), result)];
  },
});

const roll = question({
  id: 'roll',
  title: { da: 'Flyt til en bankdag', en: 'Roll to a bank day' },
  fields: {
    day: dayField('roll', DATE, ({ today }) => gregorian.dayOf(yearOf(today), 12, 24)),
    rule: choiceField<RollRule>('rule', { da: 'Regel', en: 'Rule' }, 'following', ({ t }) => [
      ['following', t('Næste', 'Following')],
      ['preceding', t('Forrige', 'Preceding')],
      ['modified-following', t('Næste, men i samme måned', 'Modified following')],
      ['modified-preceding', t('Forrige, men i samme måned', 'Modified preceding')],
    ]),
    closed,
  },
  async answer({ day, rule, closed }, page) {
    const closer = await closerOf(closed);
    const result = closer.open.roll(day, rule);
    return [dayAnswer(page, result), passedOver(page, closer, day, result)];
  },
});

function thisMonth({ t, today }: Page): string {
  const { year, month } = gregorian.dateOf(today);
  return `${t(monthName(month))} ${year}`;
}

const monthEnd = question({
  id: 'month-end',
  title: { da: 'Løndag og forfaldsdag', en: 'Pay day and due date' },
  hint: {
    da: 'Lønnen kommer månedens sidste bankdag. En betaling forfalder månedens sidste dag eller bankdagen efter.',
    en: 'Wages come on the month’s last bank day. A payment is due on the month’s last day, or the bank day after.',
  },
  fields: { month: textField('month', { da: 'Måned', en: 'Month' }, thisMonth, parseMonth), closed },
  async answer({ month: { year, month }, closed }, page) {
    const closer = await closerOf(closed);
    const [payDay, dueDate] = [closer.open.payDay(year, month), closer.open.dueDate(year, month)];
    return [
      facts([
        [page.t('Løndag', 'Pay day'), html`<b>${page.fullDate(payDay)}</b>`],
        [page.t('Forfaldsdag', 'Due date'), html`<b>${page.fullDate(dueDate)}</b>`],
      ]),
      passedOver(page, closer, payDay, dueDate),
    ];
  },
});

const periodEnd = dayField('to', { da: 'Til (tælles ikke med)', en: 'To (not counted)' }, ({ today }) =>
  newYear(yearOf(today) + 1),
);

const period = question({
  id: 'count',
  title: { da: 'Tæl en periode', en: 'Count a period' },
  wide: true,
  fields: {
    from: dayField('from', { da: 'Fra og med', en: 'From' }, ({ today }) => newYear(yearOf(today))),
    to: periodEnd,
    closed,
  },
  async answer({ from, to, closed }, page) {
    const { t, number } = page;
    const closer = await closerOf(closed);
    const countTo = (end: Day): [number, Tally] => [Math.abs(closer.open.count(from, end)), tally(from, end)];
    countTo(from); // as above
    const [open, counts] = blaming(periodEnd, () => countTo(to));
    const rows = (Object.keys(counts) as (keyof Tally)[]).map(
      (key) => [t(TALLY_LABELS[key]), number(counts[key])] as const,
    );
    const [first, end] = from <= to ? [from, to] : [to, from];
    return html`<p class="result">${number(open)} ${t(closer.noun[open === 1 ? 0 : 1])}</p>
      <div class="columns">
        ${facts(rows)}
        <div>${first < end && passedOver(page, closer, first, shift(end, -1))}</div>
      </div>`;
  },
});

export const BANK_QUESTIONS: readonly Question[] = [isOpen, add, roll, monthEnd, period];
