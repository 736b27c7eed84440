import { calendar } from '../../rules/calendar.ts';
import { fixed } from '../../rules/vocabulary.ts';
import { daysIn } from '../abroad.ts';
import { christmasEve, mayDay, newYearsEve } from '../denmark/agreed-days-off.ts';
import * as common from '../denmark/dk-holidays.ts';
import { epiphany } from '../denmark/dk-observances.ts';

// Sources differ on the Greenlandic names, and no speaker has read ours, so only the national day has one.
const day = daysIn({
  code: 'gl',
  name: { da: 'Grønland', en: 'Greenland' },
  language: { da: 'grønlandsk', en: 'Greenlandic' },
});

const HOLIDAY = { da: 'Helligdag i Grønland.', en: 'A public holiday in Greenland.' };
const MARKED = { da: 'Mærkedag i Grønland, men ikke helligdag.', en: 'Marked in Greenland, but no public holiday.' };
const BY_AGREEMENT = {
  da: 'Ikke helligdag i Grønland, men mange har fri efter overenskomst.',
  en: 'No public holiday in Greenland, but many have it off by agreement.',
};

const nationalDay = { key: 'national-day', name: { da: 'Nationaldag', en: 'National Day' }, on: fixed(6, 21) };

export const glHolidays = calendar({
  id: 'gl-holidays',
  name: { da: 'Grønlandske helligdage', en: 'Greenlandic public holidays' },
  description: {
    da: 'Danmarks ti helligdage og store bededag. Nationaldagen, helligtrekonger, 1. maj, 24. og 31. december er markeret.',
    en: 'Denmark’s ten holidays and Great Prayer Day. The national day, Epiphany, 1 May, 24 and 31 December are marked.',
  },
  audience: 'abroad',
  colour: ['indianred', '#CD5C5C'],
  firstYear: 2024,
  sources: [{ da: 'Nordisk Råd, Info Norden.', en: 'The Nordic Council, Info Norden.' }],
  closes: [
    day(common.newYearsDay, HOLIDAY),
    day(common.maundyThursday, HOLIDAY),
    day(common.goodFriday, HOLIDAY),
    day(common.easterSunday, HOLIDAY),
    day(common.easterMonday, HOLIDAY),
    day(common.greatPrayerDay, HOLIDAY),
    day(common.ascensionDay, HOLIDAY),
    day(common.pentecost, HOLIDAY),
    day(common.whitMonday, HOLIDAY),
    day(common.christmasDay, HOLIDAY),
    day(common.boxingDay, HOLIDAY),
  ],
  marks: [
    day(epiphany, MARKED),
    day(mayDay, BY_AGREEMENT),
    day(nationalDay, BY_AGREEMENT, 'Ullortuneq'),
    day(christmasEve, BY_AGREEMENT),
    day(newYearsEve, BY_AGREEMENT),
  ],
});
