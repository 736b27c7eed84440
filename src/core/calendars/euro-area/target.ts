import { calendar } from '../../rules/calendar.ts';
import { onlyIn, since } from '../../rules/entry.ts';
import { inBoth } from '../../text.ts';
import { daysIn } from '../abroad.ts';
import { mayDay, newYearsEve } from '../denmark/agreed-days-off.ts';
import * as common from '../denmark/dk-holidays.ts';

const day = daysIn({ code: 'target', name: inBoth('TARGET') });

const CLOSED = {
  da: 'Eurosystemets betalingssystem TARGET har lukket, så betalinger i euro venter.',
  en: 'TARGET, the Eurosystem’s payment system, is closed, so payments in euro wait.',
};

const ECB = { da: 'Den Europæiske Centralbanks meddelelser.', en: 'The European Central Bank’s notices.' };
const NEW_YEARS_EVES = {
  da: '31. december 1999 står i en meddelelse fra ECB. 31. december 2001 er taget fra Python-biblioteket holidays.',
  en: '31 December 1999 is in a notice from the ECB. 31 December 2001 is taken from the Python library holidays.',
};

export const target = calendar({
  id: 'target',
  name: { da: 'TARGET-lukkedage (euro)', en: 'TARGET closing days (euro)' },
  description: {
    da: 'De hverdage, hvor betalinger i euro venter: 1. januar, langfredag, 2. påskedag, 1. maj, 25. og 26. december.',
    en: 'The weekdays on which payments in euro wait: 1 January, Good Friday, Easter Monday, 1 May, 25 and 26 December.',
  },
  audience: 'abroad',
  colour: ['darkslateblue', '#483D8B'],
  firstYear: 1999,
  sources: [ECB],
  closes: [
    day(common.newYearsDay, CLOSED),
    since(2000, day(common.goodFriday, CLOSED), ECB),
    since(2000, day(common.easterMonday, CLOSED), ECB),
    since(2000, day(mayDay, CLOSED), ECB),
    day(common.christmasDay, CLOSED),
    since(2000, day(common.boxingDay, CLOSED), ECB),
    onlyIn([1999, 2001], day(newYearsEve, CLOSED), NEW_YEARS_EVES),
  ],
  weekdaysOnly: true,
  onePerDay: true,
});
