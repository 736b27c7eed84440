import { expect, test } from 'vitest';
import { addMonths, bankDays, calendarOf, workingDaysOf } from '../../../src/core/index.ts';
import { parseTerms, paymentOf } from '../../../src/core/workdays/terms.ts';
import { d, iso } from '../../support/days.ts';

const dates = (open, date, ...rest) => Object.values(paymentOf(open, d(date), ...rest)).map(iso);

test.each([
  ['2026-12-18', 'netto 30', undefined, '2027-01-17', '2027-01-18'],
  ['2026-12-18', 'løbende måned + 15', undefined, '2027-01-15', '2027-01-15'],
  ['2026-12-18', 'netto 30', 'preceding', '2027-01-17', '2027-01-15'],
  ['2026-12-18', 'netto 30', 'none', '2027-01-17', '2027-01-17'],
  ['2026-12-01', 'løbende måned', 'following', '2026-12-31', '2027-01-04'],
  ['2026-12-31', 'løbende måned', 'modified-following', '2026-12-31', '2026-12-30'],
  ['2028-01-31', 'EOM+30', undefined, '2028-03-01', '2028-03-01'],
  ['2028-02-01', 'EOM', undefined, '2028-02-29', '2028-02-29'],
  ['2027-03-15', '1 måned', undefined, '2027-04-15', '2027-04-15'],
  ['2027-01-31', '1 måned', undefined, '2027-02-28', '2027-03-01'],
  ['2028-01-31', 'net 1 month', undefined, '2028-02-29', '2028-02-29'],
  ['2027-02-10', 'lb. md. + 1 måned', undefined, '2027-03-31', '2027-03-31'],
  ['2027-11-30', 'EOM + 2 months', undefined, '2028-01-31', '2028-01-31'],
  ['2026-12-18', { days: 30 }, undefined, '2027-01-17', '2027-01-18'],
  ['2026-12-18', { months: 2 }, undefined, '2027-02-18', '2027-02-18'],
  ['2027-02-10', { from: 'end-of-month', months: 1, days: 5 }, undefined, '2027-04-05', '2027-04-05'],
])('from %s, %o rolled %s is due on %s and paid on %s', (date, terms, rule, ...expected) => {
  expect(dates(bankDays, date, terms, rule)).toEqual(expected);
});

test('other closing days move the payment, and never the date that the terms name', () => {
  expect(dates(bankDays, '2026-12-16', 'net 8')).toEqual(['2026-12-24', '2026-12-28']);
  expect(dates(workingDaysOf(calendarOf('dk-holidays')), '2026-12-16', 'net 8')).toEqual(['2026-12-24', '2026-12-24']);
});

test.each([
  ['invoice', 30, ['netto 30', 'net 30', ' Netto  30 dage ', 'NET30', 'net 30 days', '30 dage netto', '30 days']],
  ['invoice', 0, ['netto kontant', 'net 0']],
  ['end-of-month', 15, ['løbende måned + 15', 'lb. md. + 15 dage', 'EOM+15', 'Lb. mdr. plus 15', 'end of month + 15']],
  ['end-of-month', 0, ['Løbende måned', 'lb.md.', 'eom']],
  ['invoice', 14, ['Netto 14 dage.', '14 dage fra fakturadato', '14 dage netto fra fakturadatoen.', 'Netto 14 dg.']],
  ['invoice', 14, ['Betales senest 14 dage efter fakturadato', 'Fakturadato + 14 dage', 'Netto kontant 14 dage']],
  [
    'invoice',
    8,
    ['Betalingsbetingelser: Netto 8 dage', 'Betalingsfrist:8 dage', 'Betaling inden 8 dage', '8 dage, netto'],
  ],
  ['invoice', 8, ['Netto\u00a08\u00a0kalenderdage', 'Betaling: netto kontant + 8 dage', 'net.8']],
  ['invoice', 30, ['Net 30 days', 'Payment terms: Net 30.', 'Payment due within 30 days of the invoice date']],
  ['invoice', 0, ['Netto kontant.', 'Kontant betaling', 'Betales straks', 'Due immediately']],
  [
    'end-of-month',
    30,
    ['Lb. md. + 30 dage', 'Lb.md.+30 dg.', 'Netto løbende måned + 30 dage', 'Lb. mdr. 30 dage netto'],
  ],
  [
    'end-of-month',
    30,
    [
      '30 dage efter månedens udgang',
      'Net 30 days from end of month',
      'Indeværende måned + 30',
      'Lb. md. netto 30 dage',
    ],
  ],
])('from the %s, %i days', (from, days, spellings) => {
  for (const text of spellings) expect(parseTerms(text), text).toEqual({ from, days });
});

test.each([
  ['invoice', 1, ['1 måned', 'Netto 1 md.', 'en måned fra fakturadato', 'Net 1 month', 'Fakturadato + 1 måned']],
  ['invoice', 3, ['3 mdr. netto', 'netto 3 måneder', 'Payment due within three months of the invoice date']],
  ['end-of-month', 1, ['lb. md. + 1 måned', 'Lb.md.+1 md.', 'løbende måned plus én måned', 'Løbende måned + 1 mdr']],
  ['end-of-month', 2, ['EOM + 2 months', '2 måneder efter månedens udgang']],
])('from the %s, %i months', (from, months, spellings) => {
  for (const text of spellings) expect(parseTerms(text), text).toEqual({ from, days: 0, months });
});

test.each([
  [{ from: 'eom', days: 30 }, /"eom" is not a choice/],
  [{ day: 30 }, /neither "days" nor "months"/],
  [{ months: 1.5 }, /not a whole number/],
])('the terms %o are refused', (terms, why) => expect(() => dates(bankDays, '2026-12-18', terms)).toThrow(why));

test('months are added as Date adds them, but stop at the month’s last day', () => {
  for (let day = d('2099-10-01'); day <= d('2100-04-01'); day++) {
    const [year, month, date] = iso(day).split('-').map(Number);
    for (const months of [-1201, -13, -1, 0, 1, 2, 12, 49]) {
      const expected = Math.min(Date.UTC(year, month - 1 + months, date), Date.UTC(year, month + months, 0));
      expect(iso(addMonths(day, months))).toBe(new Date(expected).toISOString().slice(0, 10));
    }
  }
  for (const months of [1, 2 ** 40, -200_000])
    expect(() => addMonths(d('9999-12-01'), months)).toThrow(/outside the years/);
});

test.each([
  '',
  'netto',
  '30',
  'netto -5',
  'netto 1,5',
  'netto 1000',
  'net 30 EOM',
  'EOM-15',
  '2/10 net 30',
  'netto 37 mdr',
  '1,5 måned',
  'måned',
  'netto to',
  '1 måned + 15 dage',
  'netto 1.5',
  'netto .5',
  'netto 1, 5',
  'netto 14:30',
  'netto 8 dage, netto 30 dage',
  'Betalingsbetingelser:',
  'Betales senest 15.',
  '10 bankdage',
  '14 dage før fakturadato',
])('"%s" is refused with an example', (text) => expect(() => parseTerms(text)).toThrow(/as "net 30"/));

test.each([
  ['30 days end of month', /before or after the end of the month/],
  ['30 dage + løbende måned', /before or after the end of the month/],
  ['14 dage efter modtagelse', /not counted from the invoice date/],
  ['Due on receipt', /not counted from the invoice date/],
  ['8 dage 2 %, 30 dage netto', /discount/],
])('"%s" names no one date, and the refusal says why', (text, why) => expect(() => parseTerms(text)).toThrow(why));

test('a day that the calendar does not know is refused', () => {
  expect(() => dates(bankDays, '1700-06-01', 'net 8')).toThrow(/1771–9999/);
  expect(() => dates(bankDays, '9999-12-20', 'net 30', 'none')).toThrow(/outside the years/);
  expect(() => dates(bankDays, '2026-12-18', 'net 30', 'nearest')).toThrow(/not a choice/);
});
