import { calendar } from '../../../rules/calendar.ts';
import { citing, since } from '../../../rules/entry.ts';
import { MARKET_CALENDARS, NATIONALBANK, NO_KNOWN_START, SOLTOFT } from '../../sources.ts';
import { christmasEve, constitutionDay, fridayAfterAscension, newYearsEve } from '../agreed-days-off.ts';
import { publicHolidays } from '../dk-holidays.ts';
import { WORKDAY_YEARS } from '../years.ts';
import { holidayAndBankNote } from './holiday-and-bank-note.ts';

// The banks close on Saturdays, Sundays and public holidays, and on these days. They are open on 1 May.
const otherClosingDays = [
  since(1849, constitutionDay, NO_KNOWN_START), // 5 June
  since(2009, fridayAfterAscension, MARKET_CALENDARS),
  citing(christmasEve, NO_KNOWN_START), // 24 December, in all years
  since(2003, newYearsEve, SOLTOFT), // 31 December
];

export const withHolidayAndBankNote = holidayAndBankNote(otherClosingDays);

export const dkBankHolidays = calendar({
  id: 'dk-bank-holidays',
  name: { da: 'Banklukkedage', en: 'Danish bank holidays' },
  description: {
    da: 'De hverdage, hvor bankerne har lukket, og almindelige overførsler venter: helligdage, fredag efter Kristi himmelfartsdag, 5. juni, 24. og 31. december.',
    en: 'The weekdays on which the banks close and ordinary transfers wait: public holidays, the Friday after Ascension, 5 June, 24 and 31 December.',
  },
  audience: 'work',
  colour: ['navy', '#000080'],
  firstYear: WORKDAY_YEARS.firstYear,
  sources: [NATIONALBANK],
  closes: [...publicHolidays, ...otherClosingDays.map(withHolidayAndBankNote)],
  weekdaysOnly: true,
  onePerDay: true,
});
