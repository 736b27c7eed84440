import { shift, type Day } from '../../date/day.ts';
import { calendar } from '../../rules/calendar.ts';
import { citing, entry, type Entry } from '../../rules/entry.ts';
import { afterEaster, beforeEaster, computed, fixed } from '../../rules/vocabulary.ts';
import { joined, type Text } from '../../text.ts';
import { LICHTENBERG } from '../easter-source.ts';
import { DANISH_CODE, PRAYER_DAY_ACT, SOLTOFT } from './danish-sources.ts';
import { AFTER_THE_REFORM } from './years.ts';

const HOLIDAY_STANDING: Text = {
  da: 'Dagen er helligdag, og bankerne har lukket.',
  en: 'It is a public holiday in Denmark, and the banks are closed.',
};

const KEPT_IN_1770: Text = {
  da: 'En af de helligdage, der overlevede Struensees reform i 1770, hvor halvdelen blev afskaffet.',
  en: 'One of the holidays that outlived Struensee’s reform of 1770, which abolished half of them.',
};

function holiday(about: Text): (day: Day) => Text {
  const inFull = joined(about, HOLIDAY_STANDING);
  return (day) => (day >= AFTER_THE_REFORM ? inFull : about);
}

export const newYearsDay = entry({
  key: 'new-years-day',
  name: { da: 'Nytårsdag', en: 'New Year’s Day' },
  description: holiday({ da: 'Årets første dag.', en: 'The first day of the year.' }),
  on: fixed(1, 1),
  source: SOLTOFT,
  history: KEPT_IN_1770,
});

export const maundyThursday = entry({
  key: 'maundy-thursday',
  name: { da: 'Skærtorsdag', en: 'Maundy Thursday' },
  description: holiday({ da: 'Til minde om den sidste nadver.', en: 'In memory of the Last Supper.' }),
  on: beforeEaster(3),
  source: SOLTOFT,
  history: KEPT_IN_1770,
});

export const goodFriday = entry({
  key: 'good-friday',
  name: { da: 'Langfredag', en: 'Good Friday' },
  description: holiday({ da: 'Til minde om Jesu korsfæstelse.', en: 'In memory of the crucifixion of Jesus.' }),
  on: beforeEaster(2),
  source: SOLTOFT,
  history: KEPT_IN_1770,
});

export const easterSunday = entry({
  key: 'easter-sunday',
  name: { da: 'Påskedag', en: 'Easter Sunday' },
  description: holiday({ da: 'Festen for Jesu opstandelse.', en: 'The feast of the resurrection of Jesus.' }),
  on: afterEaster(0),
  source: SOLTOFT,
  history: {
    da: 'Danmark beregnede påsken efter den julianske kalender til og med 1699. I 1744 holdt man den 29. marts, en uge før de katolske lande.',
    en: 'Denmark reckoned Easter by the Julian computus up to 1699. In 1744 it was kept on 29 March, a week before the Catholic countries.',
  },
});

export const easterMonday = entry({
  key: 'easter-monday',
  name: { da: '2. påskedag', en: 'Easter Monday' },
  description: holiday({ da: 'Dagen efter påskedag.', en: 'The day after Easter Sunday.' }),
  on: afterEaster(1),
  source: SOLTOFT,
  history: {
    da: 'Indtil 1770 var også 3. påskedag helligdag.',
    en: 'Up to 1770, Easter Tuesday was a holiday too.',
  },
});

export const greatPrayerDay = entry({
  key: 'great-prayer-day',
  name: { da: 'Store bededag', en: 'Great Prayer Day' },
  description: holiday({
    da: 'Bods- og bededag på den fjerde fredag efter påske.',
    en: 'A day of penance and prayer on the fourth Friday after Easter.',
  }),
  on: afterEaster(26),
  years: [{ from: 1686, to: 2023 }],
  source: PRAYER_DAY_ACT,
  history: {
    da: 'Indført i 1686 og afskaffet som helligdag fra 2024. På Færøerne og i Grønland er den stadig helligdag.',
    en: 'Brought in in 1686, and abolished as a holiday from 2024. In the Faroes and Greenland it is still one.',
  },
});

export const ascensionDay = entry({
  key: 'ascension-day',
  name: { da: 'Kristi himmelfartsdag', en: 'Ascension Day' },
  shortName: { da: 'Kr. himmelfart', en: 'Ascension Day' },
  description: holiday({
    da: 'Påskens 40. dag, til minde om Jesu himmelfart.',
    en: 'The 40th day of Easter, in memory of the ascension of Jesus.',
  }),
  on: afterEaster(39),
  source: SOLTOFT,
  history: KEPT_IN_1770,
});

export const pentecost = entry({
  key: 'pentecost',
  name: { da: 'Pinsedag', en: 'Pentecost' },
  description: holiday({
    da: 'Festen for Helligåndens komme.',
    en: 'Whit Sunday, the feast of the coming of the Holy Spirit.',
  }),
  on: afterEaster(49),
  source: SOLTOFT,
  history: KEPT_IN_1770,
});

export const whitMonday = entry({
  key: 'whit-monday',
  name: { da: '2. pinsedag', en: 'Whit Monday' },
  description: holiday({ da: 'Dagen efter pinsedag.', en: 'The day after Pentecost.' }),
  on: afterEaster(50),
  source: SOLTOFT,
  history: {
    da: 'Indtil 1770 var også 3. pinsedag helligdag.',
    en: 'Up to 1770, Whit Tuesday was a holiday too.',
  },
});

export const christmasDay = entry({
  key: 'christmas-day',
  name: { da: 'Juledag', en: 'Christmas Day' },
  description: holiday({ da: 'Festen for Jesu fødsel.', en: 'The feast of the birth of Jesus.' }),
  on: fixed(12, 25),
  source: SOLTOFT,
  history: KEPT_IN_1770,
});

export const boxingDay = entry({
  key: 'boxing-day',
  name: { da: '2. juledag', en: 'Boxing Day' },
  description: holiday({
    da: 'Dagen efter juledag, også kaldt Sankt Stefans dag.',
    en: 'The second day of Christmas, St Stephen’s Day.',
  }),
  on: fixed(12, 26),
  source: SOLTOFT,
  history: {
    da: 'Til og med 1769 var også 3. juledag helligdag.',
    en: 'Up to 1769, the third day of Christmas was a holiday too.',
  },
});

const ABOLISHED: Text = {
  da: 'Helligdag indtil Struensees reform i 1770.',
  en: 'A public holiday in Denmark until Struensee’s reform of 1770.',
};

const DISPUTED: Text = joined(ABOLISHED, {
  da: 'Det er dog omstridt, for forordningen af 1770 nævner ikke dagen.',
  en: 'That is disputed, though, as the ordinance of 1770 does not name the day.',
});

/** A holiday that Struensee abolished. Those that live on as marked days keep their keys. */
function upTo(lastYear: number, key: string, on: Entry['on'], name: Text, description = ABOLISHED): Entry {
  return entry({ key, name, description, on, years: [{ to: lastYear }], source: SOLTOFT });
}

export const ladyDay = computed(
  ({ year, easter, scheme }) => (easter <= scheme.dayOf(year, 4, 1) ? shift(easter, -8) : scheme.dayOf(year, 3, 25)),
  {
    da: '25. marts, men lørdagen før palmesøndag, når påsken er 1. april eller tidligere',
    en: '25 March, but the Saturday before Palm Sunday when Easter is 1 April or earlier',
  },
);

// prettier-ignore
export const publicHolidays: readonly Entry[] = [
  newYearsDay,
  maundyThursday,
  goodFriday,
  easterSunday,
  easterMonday,
  greatPrayerDay,
  ascensionDay,
  pentecost,
  whitMonday,
  christmasDay,
  boxingDay,
  upTo(1770, 'epiphany', fixed(1, 6), { da: 'Helligtrekonger', en: 'Epiphany' }),
  upTo(1770, 'candlemas', fixed(2, 2), { da: 'Kyndelmisse', en: 'Candlemas' }),
  citing(upTo(1770, 'annunciation', ladyDay, { da: 'Mariæ bebudelsesdag', en: 'Annunciation' }), DANISH_CODE),
  upTo(1770, 'easter-tuesday', afterEaster(2), { da: '3. påskedag', en: 'Easter Tuesday' }),
  upTo(1770, 'whit-tuesday', afterEaster(51), { da: '3. pinsedag', en: 'Whit Tuesday' }),
  upTo(1770, 'st-johns-day', fixed(6, 24), { da: 'Sankthansdag', en: 'St John’s Day' }),
  upTo(1770, 'visitation', fixed(7, 2), { da: 'Mariæ besøgelsesdag', en: 'Visitation' }),
  upTo(1770, 'michaelmas', fixed(9, 29), { da: 'Mikkelsdag', en: 'Michaelmas' }),
  upTo(1770, 'all-saints-day', fixed(11, 1), { da: 'Allehelgensdag', en: 'All Saints’ Day' }),
  upTo(1770, 'martinmas', fixed(11, 11), { da: 'Mortensdag', en: 'Martinmas' }, DISPUTED),
  // The reform took effect on 2 December 1770.
  upTo(1769, 'third-day-of-christmas', fixed(12, 27), { da: '3. juledag', en: 'Third day of Christmas' }),
];

export const dkHolidays = calendar({
  id: 'dk-holidays',
  name: { da: 'Danske helligdage', en: 'Danish public holidays' },
  description: {
    da: 'Kun de officielle helligdage. 1. maj, grundlovsdag, juleaftensdag og nytårsaftensdag er ikke helligdage.',
    en: 'The public holidays alone. 1 May, 5 June, 24 December and 31 December are not public holidays.',
  },
  audience: 'everyone',
  colour: ['firebrick', '#B22222'],
  firstYear: 1686,
  sources: [SOLTOFT, LICHTENBERG],
  closes: publicHolidays,
});
