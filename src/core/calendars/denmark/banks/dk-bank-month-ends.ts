import { shift } from '../../../date/day.ts';
import { endOfMonth, gregorian } from '../../../date/gregorian.ts';
import { monthName } from '../../../date/names.ts';
import { calendar } from '../../../rules/calendar.ts';
import { entry } from '../../../rules/entry.ts';
import { monthly } from '../../../rules/vocabulary.ts';
import { NATIONALBANK, SOLTOFT } from '../../sources.ts';
import { withBankRules } from '../years.ts';
import { bankDays } from './bank-days.ts';

const years = [{ from: bankDays.firstYear }];

const lastBankDay = entry({
  key: 'last-bank-day',
  name(day) {
    const month = monthName(gregorian.dateOf(day).month);
    return { da: `Sidste bankdag i ${month.da}`, en: `Last bank day of ${month.en}` };
  },
  description: withBankRules(
    { da: 'Månedens sidste bankdag.', en: 'The month’s last bank day.' },
    {
      da: 'Lønnen udbetales ofte denne dag, men aftalen afgør det.',
      en: 'Wages are often paid on it, but the contract decides.',
    },
  ),
  on: monthly(bankDays.payDay),
  years,
});

const dueDate = entry({
  key: 'due-date',
  name(day) {
    const month = monthName(gregorian.dateOf(shift(day, -gregorian.dateOf(day).day)).month);
    return { da: `Forfaldsdag for ${month.da}`, en: `Due date for ${month.en}` };
  },
  description: withBankRules(
    {
      da: 'Den første bankdag efter en måned, der sluttede på en lukkedag.',
      en: 'The first bank day after a month that ended on a closing day.',
    },
    {
      da: 'Betalinger flyttes ofte hertil, men aftalen afgør det.',
      en: 'Payments are often moved to it, but the contract decides.',
    },
  ),
  on: monthly((year, month) => (bankDays.has(endOfMonth(year, month)) ? undefined : bankDays.dueDate(year, month))),
  years,
});

export const dkBankMonthEnds = calendar({
  id: 'dk-bank-month-ends',
  name: { da: 'Løndage og forfaldsdage', en: 'Pay days and due dates' },
  description: {
    da: 'Hver måneds sidste bankdag, og forfaldsdagen, når måneden slutter på en lukkedag.',
    en: 'Each month’s last bank day, and its due date when the month ends on a closing day.',
  },
  audience: 'work',
  colour: ['seagreen', '#2E8B57'],
  firstYear: bankDays.firstYear,
  sources: [SOLTOFT, NATIONALBANK],
  marks: [lastBankDay, dueDate],
});
