import type { Day } from '../../core/date/day.ts';
import { parseMonth } from '../../core/date/parse.ts';
import type { Text } from '../../core/text.ts';
import { parseTerms, paymentOf, type Payment, type PaymentRule, type Terms } from '../../core/workdays/terms.ts';
import { choiceField, dayField, textField } from '../shared/forms/fields.ts';
import { question } from '../shared/forms/question.ts';
import { html, type Html } from '../shared/html.ts';
import type { Page } from '../shared/page.ts';
import type { Closer } from '../shared/planning/closer.ts';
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

const net = (days: number): Text => ({ da: `netto ${days}`, en: `${days} days` });

function termsInWords({ from, days }: Terms, { t, days: inDays }: Page): string {
  const start =
    from === 'invoice' ? t('fakturadatoen', 'the invoice date') : t('månedens sidste dag', 'the last day of the month');
  return days === 0 ? `${t('på', 'on')} ${start}` : `${inDays(days)} ${t('efter', 'after')} ${start}`;
}

const terms = {
  ...textField('terms', { da: 'Betalingsbetingelser', en: 'Payment terms' }, ({ t }) => t(net(30)), parseTerms),
  echo: termsInWords,
};

const payRule = choiceField<PaymentRule>(
  'pay-rule',
  { da: 'Flyt fristen fra en lukkedag til', en: 'If the due date is a closed day, move to' },
  'following',
  (page) => [...rollOptions(page), ['none', page.t('Flyt den ikke', 'Don’t move it')]],
);

/** The due date and the day to pay are two dates only when they differ. */
function paymentView(page: Page, closer: Closer, { due, payable }: Payment): Html {
  const { t } = page;
  const say = (da: string, en: string): string => worded(closer, t(da, en));
  const dueDate: Dated = [t('Forfaldsdato', 'Due date'), due];
  const payBy: Dated = [t('Betales senest', 'Pay by'), payable];
  if (closer.open.has(due)) {
    return html`${datePair(page, payBy)}
      <p>
        ${say('Forfaldsdatoen er en bankdag, så den flyttes ikke.', 'The due date is a bank day, so it does not move.')}
      </p>`;
  }
  const isClosed = `${say('Forfaldsdatoen er ikke en bankdag', 'The due date is not a bank day')} (${whyClosed(page, closer, due)})`;
  if (payable === due)
    return html`${datePair(page, dueDate)}
      <p>${isClosed}.</p>`;
  const moves =
    payable > due
      ? say('så fristen er bankdagen efter', 'so you have until the bank day after')
      : say('så fristen er bankdagen før', 'so pay by the bank day before');
  return html`${datePair(page, dueDate, payBy)}
    <p>${isClosed}, ${moves}.</p>`;
}

export const invoice: Tab = {
  name: { da: 'Faktura', en: 'Invoice' },
  examples: [terms, [net(14), net(30), { da: 'løbende måned + 15', en: 'end of month + 15' }]],
  later: [payRule],
  question: question({
    id: 'terms',
    title: { da: 'Hvornår forfalder fakturaen?', en: 'When is the invoice due?' },
    hint: {
      da: 'Sådan regner man normalt, men det er jeres aftale, der gælder.',
      en: 'This is the usual way to count, but your contract decides.',
    },
    fields: { day: dayField('invoice', { da: 'Fakturadato', en: 'Invoice date' }), terms, rule: payRule, closed },
    async answer({ day, terms, rule, closed }, page) {
      const closer = await closed();
      return paymentView(page, closer, paymentOf(closer.open, day, terms, rule));
    },
  }),
};

export const monthEnd: Tab = {
  name: { da: 'Ultimo', en: 'Month end' },
  question: question({
    id: 'month-end',
    title: { da: 'Løn og regninger sidst på måneden', en: 'Pay and bills at the end of the month' },
    hint: {
      da: 'Lønnen kommer normalt på månedens sidste bankdag. Regninger forfalder den sidste i måneden eller, hvis der er lukket, bankdagen efter. Det er dog aftalen, der gælder.',
      en: 'Wages usually come on the month’s last bank day. Bills are due on its last day or, if that is closed, on the bank day after. Your contract decides.',
    },
    fields: { month: textField('month', { da: 'Måned', en: 'Month' }, thisMonth, parseMonth), closed },
    async answer({ month: { year, month }, closed }, page) {
      const closer = await closed();
      const [payDay, dueDate] = [closer.open.payDay(year, month), closer.open.dueDate(year, month)];
      return [
        datePair(page, [page.t('Løndag', 'Pay day'), payDay], [page.t('Forfaldsdato', 'Due date'), dueDate]),
        passedOver(page, closer, payDay, dueDate),
      ];
    },
  }),
};
