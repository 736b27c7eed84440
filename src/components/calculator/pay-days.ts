import type { Day } from '../../core/date/day.ts';
import { newYear } from '../../core/date/gregorian.ts';
import { attempt, checkYear, Refusal } from '../../core/refusal.ts';
import { CALENDAR_YEARS } from '../../core/rules/calendar.ts';
import type { Text } from '../../core/text.ts';
import { scheduleOf } from '../../own/schedule.ts';
import { textField, wholeField } from '../shared/forms/fields.ts';
import { blaming, question } from '../shared/forms/question.ts';
import { html, type Html } from '../shared/html.ts';
import { fileButton, type DaysFile } from '../shared/planning/file-button.ts';
import { yearToPlan } from '../shared/planning/year-to-plan.ts';
import { closed } from './common-fields.ts';
import type { Tab } from './tab.ts';
import { worded } from './wording.ts';

const LAST_BANK_DAY: Text = { da: 'sidste bankdag i hver måned', en: 'last bank day of every month' };

const rule = textField('schedule', { da: 'Regel', en: 'Rule' }, ({ t }) => t(LAST_BANK_DAY), String);

const name = textField(
  'name',
  { da: 'Navn i din kalender', en: 'Name in your calendar' },
  ({ t }) => t('Løndag', 'Pay day'),
  (text) => text.trim(),
);

const yearField = wholeField('year', { da: 'År', en: 'Year' }, yearToPlan, (number) =>
  checkYear(CALENDAR_YEARS, number, { da: 'En regel', en: 'A rule' }),
);

export const schedule: Tab = {
  name: { da: 'Løndage', en: 'Pay days' },
  examples: [
    rule,
    [
      LAST_BANK_DAY,
      { da: '10. i hver måned, næste', en: '10th of every month, following' },
      { da: 'hver 14. dag fra 7. jan 2027', en: 'every 14 days from 7 Jan 2027' },
    ],
  ],
  later: [name],
  question: question({
    id: 'schedule',
    title: { da: 'Årets løndage eller frister', en: 'A year of pay days or deadlines' },
    hint: {
      da: 'Slut reglen med komma og »næste« eller »forrige« for at flytte til en bankdag. Løn på månedens sidste bankdag er kutyme. Det er aftalen, der gælder.',
      en: 'End a rule with a comma and “following” or “preceding” to move it to a bank day. Wages on the month’s last bank day are custom. The contract decides.',
    },
    wide: true,
    fields: { rule, year: yearField, name, closed },
    async answer({ rule, year, name, closed }, page) {
      const { t } = page;
      const closer = await closed();
      blaming(yearField, () => closer.open.has(newYear(year)));
      const days = attempt(() => scheduleOf(rule, year, year, closer.open));
      // A plain refusal: the two readings of a date inside the rule are no texts for the whole field.
      if (days instanceof Refusal)
        throw new Refusal({ da: worded(closer, days.text.da), en: worded(closer, days.text.en) });
      if (days.length === 0) return html`<p class="result">${t('Ingen datoer i', 'No dates in')} ${year}</p>`;

      const item = (day: Day): Html =>
        html`<li>
          <span>${page.weekday(day)}</span> <b>${page.dayMonth(day)}</b>
          ${!closer.open.has(day) && html`<small class="red">${t('lukket', 'closed')}</small>`}
        </li>`;
      const file = (format: DaysFile['format']): DaysFile => ({
        format,
        fileName: `${name} ${year}`,
        name,
        description: worded(closer, rule),
        off: 0,
        periods: days.map((day) => ({ first: day, last: day })),
      });
      const dates = days.length === 1 ? t('dato i', 'date in') : t('datoer i', 'dates in');
      return html`<p class="result">${days.length} ${dates} ${year}</p>
        <ol class="dates">
          ${days.map(item)}
        </ol>
        <div class="buttons">
          ${fileButton(t('Læg i din kalender', 'Add to your calendar'), file('ics'))}
          ${fileButton(t('Hent til regneark', 'Get as a spreadsheet'), file('xlsx'), 'quiet')}
        </div>`;
    },
  }),
};
