import { calendar } from '../../rules/calendar.ts';
import { citing } from '../../rules/entry.ts';
import { fixed } from '../../rules/vocabulary.ts';
import { daysIn } from '../abroad.ts';
import { christmasEve, constitutionDay, mayDay } from '../denmark/agreed-days-off.ts';
import * as common from '../denmark/dk-holidays.ts';

const day = daysIn({ code: 'no', name: { da: 'Norge', en: 'Norway' }, language: { da: 'norsk', en: 'Norwegian' } });

const HOLIDAY = { da: 'Helligdag i Norge.', en: 'A public holiday in Norway.' };
const CIVIL_HOLIDAY = { da: 'Offentlig højtidsdag i Norge.', en: 'A civil public holiday (høytidsdag) in Norway.' };
const BANKS_CLOSED = {
  da: 'Ikke helligdag i Norge, men bankerne har lukket.',
  en: 'No public holiday in Norway, but the banks are closed.',
};

const ACT_OF_1947 = { da: 'Lov om 1. og 17. mai (1947).', en: 'Lov om 1. og 17. mai, the act of 1947.' };

export const noHolidays = calendar({
  id: 'no-holidays',
  name: { da: 'Norske helligdage', en: 'Norwegian public holidays' },
  description: {
    da: 'De samme ti helligdage som i Danmark samt højtidsdagene 1. og 17. maj.',
    en: 'The same ten holidays as in Denmark, and the civil holidays of 1 and 17 May.',
  },
  audience: 'abroad',
  colour: ['darkred', '#8B0000'],
  firstYear: 2005,
  sources: [{ da: 'Helligdagsfredloven § 2.', en: 'Helligdagsfredloven, section 2.' }],
  closes: [
    day(common.newYearsDay, HOLIDAY, 'første nyttårsdag'),
    day(common.maundyThursday, HOLIDAY, 'skjærtorsdag'),
    day(common.goodFriday, HOLIDAY, 'langfredag'),
    day(common.easterSunday, HOLIDAY, 'første påskedag'),
    day(common.easterMonday, HOLIDAY, 'andre påskedag'),
    citing(day(mayDay, CIVIL_HOLIDAY, 'første mai'), ACT_OF_1947),
    citing(day({ ...constitutionDay, on: fixed(5, 17) }, CIVIL_HOLIDAY, 'grunnlovsdagen'), ACT_OF_1947),
    day(common.ascensionDay, HOLIDAY, 'Kristi himmelfartsdag'),
    day(common.pentecost, HOLIDAY, 'første pinsedag'),
    day(common.whitMonday, HOLIDAY, 'andre pinsedag'),
    day(common.christmasDay, HOLIDAY, 'første juledag'),
    day(common.boxingDay, HOLIDAY, 'andre juledag'),
  ],
});

export const noBankHolidays = calendar({
  id: 'no-bank-holidays',
  name: { da: 'Norske banklukkedage', en: 'Norwegian bank holidays' },
  description: {
    da: 'De hverdage, hvor norske banker har lukket: helligdage og 24. december. De har åbent 31. december.',
    en: 'The weekdays on which Norwegian banks close: public holidays and 24 December. They are open on 31 December.',
  },
  audience: 'abroad',
  colour: ['midnightblue', '#191970'],
  firstYear: 2005,
  sources: [
    {
      da: 'Norges Banks lister fra 2017 og frem. Nogle kilder har også 31. december, men da lukker kun børsen.',
      en: 'Norges Bank’s lists, found from 2017. Some sources have 31 December too, when only the exchange closes.',
    },
  ],
  closes: [...noHolidays.entries, day(christmasEve, BANKS_CLOSED, 'julaften')],
  weekdaysOnly: true,
  onePerDay: true,
});
