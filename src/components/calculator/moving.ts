import { shift, type Day } from '../../core/date/day.ts';
import { gregorian, yearOf } from '../../core/date/gregorian.ts';
import { attempt } from '../../core/refusal.ts';
import { capitalised } from '../../core/text.ts';
import { choiceField, DATE, dayField, wholeField } from '../shared/forms/fields.ts';
import { blaming, question } from '../shared/forms/question.ts';
import { html, type Html } from '../shared/html.ts';
import type { Page } from '../shared/page.ts';
import { closed, rollOptions } from './common-fields.ts';
import { passedOver } from './passed-over.ts';
import type { Tab } from './tab.ts';
import { whyClosed, worded } from './wording.ts';

function dayAnswer(page: Page, day: Day): Html {
  return html`<p class="result">${capitalised(page.fullDate(day))}</p>`;
}

export const check: Tab = {
  name: { da: 'Åbent?', en: 'Open?' },
  question: question({
    id: 'check',
    title: { da: 'Er det en bankdag?', en: 'Is it a bank day?' },
    fields: { day: dayField('date', DATE), closed },
    async answer({ day, closed }, page) {
      const { t, fullDate } = page;
      const closer = await closed();
      const date = capitalised(fullDate(day));
      if (closer.open.has(day)) {
        const halves = closer.namesOn(day, 0.5).map((name) => t(name));
        return html`<p class="result">${t('Ja', 'Yes')}</p>
          <p>
            ${date} ${worded(closer, t('er en bankdag.', 'is a bank day.'))}
            ${halves.length > 0 && `${t('Halv fridag', 'Half a day off')}: ${halves.join(', ')}.`}
          </p>`;
      }
      const next = attempt(() => closer.open.roll(day));
      return html`<p class="result">${t('Nej', 'No')}</p>
        <p>
          ${date} ${worded(closer, t('er ikke en bankdag', 'is not a bank day'))} (${whyClosed(page, closer, day)}).
          ${typeof next === 'number' && `${worded(closer, t('Næste bankdag er', 'The next bank day is'))} ${fullDate(next)}.`}
        </p>`;
    },
  }),
};

const count = wholeField('days', { da: 'Antal bankdage', en: 'Bank days' }, '5');

export const add: Tab = {
  name: { da: 'Læg til', en: 'Add days' },
  question: question({
    id: 'add',
    title: { da: 'Læg bankdage til en dato', en: 'Add bank days to a date' },
    hint: {
      da: 'Sæt minus foran tallet for at tælle baglæns.',
      en: 'Put a minus before the number to count backwards.',
    },
    fields: { day: dayField('start', { da: 'Startdato', en: 'From date' }), days: count, closed },
    async answer({ day, days, closed }, page) {
      const closer = await closed();
      closer.open.has(day); // a day outside the years is the date's mistake, not the number's
      const result = blaming(count, () => closer.open.add(day, days));
      return [dayAnswer(page, result), days !== 0 && passedOver(page, closer, shift(day, Math.sign(days)), result)];
    },
  }),
};

export const roll: Tab = {
  name: { da: 'Flyt dato', en: 'Move date' },
  question: question({
    id: 'roll',
    title: { da: 'Flyt en dato til en bankdag', en: 'Move a date to a bank day' },
    fields: {
      day: dayField('roll', DATE, ({ today }) => gregorian.dayOf(yearOf(today), 12, 24)),
      rule: choiceField(
        'rule',
        { da: 'Flyt fra en lukkedag til', en: 'If it is a closed day, move to' },
        'following',
        rollOptions,
      ),
      closed,
    },
    async answer({ day, rule, closed }, page) {
      const closer = await closed();
      const result = closer.open.roll(day, rule);
      return [dayAnswer(page, result), passedOver(page, closer, day, result)];
    },
  }),
};
