import { calendar } from '../../rules/calendar.ts';
import { fixed } from '../../rules/vocabulary.ts';
import { daysIn } from '../abroad.ts';
import { christmasEve, constitutionDay, newYearsEve } from '../denmark/agreed-days-off.ts';
import * as common from '../denmark/dk-holidays.ts';

const day = daysIn({ code: 'fo', name: { da: 'Færøerne', en: 'Faroes' }, language: { da: 'færøsk', en: 'Faroese' } });

const HOLIDAY = { da: 'Helligdag på Færøerne.', en: 'A public holiday in the Faroes.' };
const DAY_OFF = { da: 'Fridag på Færøerne.', en: 'A day off in the Faroes.' };
const HALF_DAY = { da: 'Halv fridag på Færøerne.', en: 'Half a day off in the Faroes.' };
const IN_DOUBT = {
  da: 'Kilderne er uenige om, hvor stor en del af dagen man har fri på Færøerne.',
  en: 'Sources differ on how much of the day is off in the Faroes.',
};

const flagDay = { key: 'flag-day', name: { da: 'Flagdag', en: 'Flag Day' }, on: fixed(4, 25) };
const stOlafsEve = { key: 'st-olafs-eve', name: { da: 'Olaiaften', en: 'St Olaf’s Eve' }, on: fixed(7, 28) };
const stOlafsDay = { key: 'st-olafs-day', name: { da: 'Olaidag', en: 'St Olaf’s Day' }, on: fixed(7, 29) };

export const foHolidays = calendar({
  id: 'fo-holidays',
  name: { da: 'Færøske helligdage', en: 'Faroese public holidays' },
  description: {
    da: 'Danmarks ti helligdage, store bededag og Ólavsøka. 5. juni og 28. juli er halve fridage.',
    en: 'Denmark’s ten holidays, Great Prayer Day and Ólavsøka. 5 June and 28 July are half days.',
  },
  audience: 'abroad',
  colour: ['royalblue', '#4169E1'],
  firstYear: 2024,
  sources: [
    {
      da: 'Arbejdsgivernes og fagforeningernes lister. Der er ikke fundet nogen lov.',
      en: 'Employers’ and unions’ lists. No statute has been found.',
    },
  ],
  closes: [
    day(common.newYearsDay, HOLIDAY, 'nýggjársdagur'),
    day(common.maundyThursday, HOLIDAY, 'skírhósdagur'),
    day(common.goodFriday, HOLIDAY, 'langifríggjadagur'),
    day(common.easterSunday, HOLIDAY, 'páskadagur'),
    day(common.easterMonday, HOLIDAY, 'annar páskadagur'),
    day(common.greatPrayerDay, HOLIDAY, 'dýri biðidagur'),
    day(common.ascensionDay, HOLIDAY, 'Kristi himmalsferðardagur'),
    day(common.pentecost, HOLIDAY, 'hvítusunnudagur'),
    day(common.whitMonday, HOLIDAY, 'annar hvítusunnudagur'),
    day(stOlafsDay, DAY_OFF, 'ólavsøkudagur'),
    day(common.christmasDay, HOLIDAY, 'jóladagur'),
    day(common.boxingDay, HOLIDAY, 'annar jóladagur'),
  ],
  halves: [day(constitutionDay, HALF_DAY, 'grundlógardagur'), day(stOlafsEve, HALF_DAY, 'ólavsøkuaftan')],
  marks: [
    day(flagDay, IN_DOUBT, 'flaggdagur'),
    day(christmasEve, IN_DOUBT, 'jólaaftan'),
    day(newYearsEve, IN_DOUBT, 'nýggjársaftan'),
  ],
});
