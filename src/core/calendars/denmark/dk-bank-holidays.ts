import { isWeekend } from '../../date/weekday.ts';
import { calendar } from '../../rules/calendar.ts';
import { entry } from '../../rules/entry.ts';
import { afterEaster, where } from '../../rules/vocabulary.ts';
import { BANK_CLOSURES, isAmong } from './closures.ts';
import { WORKDAY_YEARS } from '../../workdays/years.ts';
import { HOLIDAYS } from './dk-holidays.ts';
import { christmasEve, constitutionDay, newYearsEve } from './agreed-days-off.ts';
import { NATIONALBANK, SOLTOFT } from '../sources.ts';
import { withStanding } from './standing.ts';

export const fridayAfterAscension = entry({
  key: 'friday-after-ascension',
  name: { da: 'Fredag efter Kristi himmelfartsdag', en: 'Friday after Ascension Day' },
  shortName: { da: 'Banklukkedag', en: 'Banks closed' },
  description: withStanding({
    da: 'Fredagen mellem en helligdag og weekenden.',
    en: 'The Friday between a holiday and the weekend.',
  }),
  on: afterEaster(40),
});

/** The names of the banks' closing days. When each one closes them is in `BANK_CLOSURES`. */
export const CLOSING_DAYS = [...HOLIDAYS, constitutionDay, fridayAfterAscension, christmasEve, newYearsEve];

export const dkBankHolidays = calendar({
  id: 'dk-bank-holidays',
  name: { da: 'Banklukkedage', en: 'Danish bank holidays' },
  description: {
    da: 'De hverdage, hvor bankerne har lukket, og betalinger venter: helligdage, fredag efter Kristi himmelfartsdag, 5. juni, 24. og 31. december.',
    en: 'The weekdays on which the banks close and payments wait: public holidays, the Friday after Ascension, 5 June, 24 and 31 December.',
  },
  audience: 'work',
  colour: ['navy', '#000080'],
  firstYear: WORKDAY_YEARS.firstYear,
  sources: [
    NATIONALBANK,
    SOLTOFT,
    {
      da: 'Det vides ikke, hvornår 5. juni og 24. december blev lukkedage, så tidlige år følger nutidens regel. At fredagen efter Kristi himmelfartsdag er lukket fra 2009, bygger på markedskalendere.',
      en: 'No start is known for 5 June and 24 December as closing days, so early years follow today’s rule. That the Friday after Ascension closes from 2009 rests on market calendars.',
    },
  ],
  entries: CLOSING_DAYS.map((closing) =>
    entry({ ...closing, on: where(closing.on, (day) => !isWeekend(day) && isAmong(BANK_CLOSURES, day)) }),
  ),
  onePerDay: true,
});
