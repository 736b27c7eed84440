import type { Day } from '../../core/date/day.ts';
import { parseMonth } from '../../core/date/parse.ts';
import { capitalised, type Text } from '../../core/text.ts';
import { parseTerms, paymentOf, type PaymentRule, type Terms } from '../../core/workdays/terms.ts';
import { choiceField, dayField, textField } from '../shared/forms/fields.ts';
import { question } from '../shared/forms/question.ts';
import { html, type Html } from '../shared/html.ts';
import type { Page } from '../shared/page.ts';
import { closed, rollOptions, thisMonth } from './common-fields.ts';
import { passedOver } from './passed-over.ts';
import type { Tab } from './tab.ts';
import { whyClosed, worded } from './wording.ts';

type Dated = readonly [what: string, day: Day];

function datePair({ fullDate }: Page, ...dates: readonly Dated[]): Html {
  const item = ([what, day]: Dated): Html =>
    html`<div>
      <dt>${what}</dt>
      <dd class="result">${fullDate(day)}</dd>
    </div>`;
  return html`<dl class="pair">${dates.map(item)}</dl>`;
}

const net = (days: number): Text => ({ da: `netto ${days}`, en: `net ${days}` });

function termsInWords({ from, days }: Terms, { t, days: inDays }: Page): string {
  if (from === 'invoice') return t(`${inDays(days)} fra fakturadatoen`, `${inDays(days)} from the invoice date`);
  return t(`${inDays(days)} fra månedens sidste dag`, `${inDays(days)} from the month’s last day`);
}

const terms = {
  ...textField('terms', { da: 'Betingelser', en: 'Terms' }, ({ t }) => t(net(30)), parseTerms),
  echo: termsInWords,
};

const payRule = choiceField<PaymentRule>(
  'pay-rule',
  { da: 'Regel for en lukket dato', en: 'Rule for a closed date' },
  'following',
  (page) => [...rollOptions(page), ['none', page.t('Flyt ikke', 'Don’t move it')]],
);

export const invoice: Tab = {
  name: { da: 'Faktura', en: 'Invoice' },
  examples: [terms, [net(14), net(30), { da: 'løbende måned + 15', en: 'EOM+15' }]],
  later: [payRule],
  question: question({
    id: 'terms',
    title: { da: 'Hvornår skal der betales?', en: 'When is the invoice due?' },
    hint: {
      da: 'Betingelserne og flytningen til en bankdag er kutyme. Det er aftalen, der gælder.',
      en: 'The terms, and moving the date to a bank day, are custom. The contract decides.',
    },
    fields: { day: dayField('invoice', { da: 'Fakturadato', en: 'Invoice date' }), terms, rule: payRule, closed },
    async answer({ day, terms, rule, closed }, page) {
      const { t, fullDate } = page;
      const closer = await closed();
      const { due, payable } = paymentOf(closer.open, day, terms, rule);
      const side =
        payable > due ? t('bankdagen efter', 'the bank day after') : t('bankdagen før', 'the bank day before');
      const why = closer.open.has(due)
        ? worded(closer, t('Det er en bankdag, så datoen flyttes ikke.', 'That is a bank day, so the date stands.'))
        : [
            `${capitalised(fullDate(due))} ${t('er lukket', 'is closed')} (${whyClosed(page, closer, due)})`,
            payable === due
              ? '.'
              : `, ${t('så betalingen flyttes til', 'so the payment moves to')} ${worded(closer, side)}.`,
          ];
      const dates: Dated[] = [[t('Forfalder', 'Due'), due]];
      if (closer.open.has(payable)) dates.push([t('Kan betales', 'Payable'), payable]);
      return html`${datePair(page, ...dates)}
        <p>${why}</p>`;
    },
  }),
};

export const monthEnd: Tab = {
  name: { da: 'Ultimo', en: 'Month end' },
  question: question({
    id: 'month-end',
    title: { da: 'Månedens løndag og forfaldsdag', en: 'The month’s pay day and due date' },
    hint: {
      da: 'Efter kutyme kommer lønnen månedens sidste bankdag, og en betaling forfalder månedens sidste dag eller bankdagen efter. Det er aftalen, der gælder.',
      en: 'By custom, wages come on the month’s last bank day, and a payment is due on the month’s last day or the bank day after. The contract decides.',
    },
    fields: { month: textField('month', { da: 'Måned', en: 'Month' }, thisMonth, parseMonth), closed },
    async answer({ month: { year, month }, closed }, page) {
      const closer = await closed();
      const [payDay, dueDate] = [closer.open.payDay(year, month), closer.open.dueDate(year, month)];
      return [
        datePair(page, [page.t('Løndag', 'Pay day'), payDay], [page.t('Forfaldsdag', 'Due date'), dueDate]),
        passedOver(page, closer, payDay, dueDate),
      ];
    },
  }),
};
