import { shift } from '../../../date/day.ts';
import { endOfMonth, gregorian } from '../../../date/gregorian.ts';
import { monthName } from '../../../date/names.ts';
import { calendar } from '../../../rules/calendar.ts';
import { entry } from '../../../rules/entry.ts';
import { monthly } from '../../../rules/vocabulary.ts';
import { bankDays } from './bank-days.ts';
import { NATIONALBANK, SOLTOFT } from '../danish-sources.ts';

const years = [{ from: bankDays.firstYear }];

const lastBankDay = entry({
  key: 'last-bank-day',
  name(day) {
    const month = monthName(gregorian.dateOf(day).month);
    return { da: `Sidste bankdag i ${month.da}`, en: `Last bank day of ${month.en}` };
  },
  description: {
    da: 'Månedens sidste bankdag, hvor lønnen normalt udbetales.',
    en: 'The month’s last bank day, on which wages are usually paid.',
  },
  on: monthly(bankDays.payDay),
  years,
});

const dueDate = entry({
  key: 'due-date',
  name(day) {
    const month = monthName(gregorian.dateOf(shift(day, -gregorian.dateOf(day).day)).month);
    return { da: `Forfaldsdag for ${month.da}`, en: `Due date for ${month.en}` };
  },
  description: {
    da: 'Månedens sidste dag var en lukkedag, så betalinger forfalder i dag, den næste bankdag.',
    en: 'The banks were closed on the month’s last day, so payments fall due on this, the next bank day.',
  },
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
