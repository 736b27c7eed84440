import type { Day } from '../../date/day.ts';
import { newYear } from '../../date/gregorian.ts';
import { calendar } from '../../rules/calendar.ts';
import { entry, type Entry } from '../../rules/entry.ts';
import { afterEaster, beforeEaster, fixed } from '../../rules/vocabulary.ts';
import { joined, type Text } from '../../text.ts';
import { LICHTENBERG, PRAYER_DAY_ACT, SOLTOFT } from '../sources.ts';

/** From this day the holidays are as we know them, and a description tells how the day stands. */
export const REFORM = newYear(1771);

const HOLIDAY_STANDING: Text = {
  da: 'Dagen er helligdag, og bankerne har lukket.',
  en: 'It is a public holiday in Denmark, and the banks are closed.',
};

function holiday(about: Text): (day: Day) => Text {
  const inFull = joined(about, HOLIDAY_STANDING);
  return (day) => (day >= REFORM ? inFull : about);
}

export const newYearsDay = entry({
  key: 'new-years-day',
  name: { da: 'Nytårsdag', en: 'New Year’s Day' },
  description: holiday({ da: 'Årets første dag.', en: 'The first day of the year.' }),
  on: fixed(1, 1),
});

export const maundyThursday = entry({
  key: 'maundy-thursday',
  name: { da: 'Skærtorsdag', en: 'Maundy Thursday' },
  description: holiday({ da: 'Til minde om den sidste nadver.', en: 'In memory of the Last Supper.' }),
  on: beforeEaster(3),
});

export const goodFriday = entry({
  key: 'good-friday',
  name: { da: 'Langfredag', en: 'Good Friday' },
  description: holiday({ da: 'Til minde om Jesu korsfæstelse.', en: 'In memory of the crucifixion of Jesus.' }),
  on: beforeEaster(2),
});

export const easterSunday = entry({
  key: 'easter-sunday',
  name: { da: 'Påskedag', en: 'Easter Sunday' },
  description: holiday({ da: 'Festen for Jesu opstandelse.', en: 'The feast of the resurrection of Jesus.' }),
  on: afterEaster(0),
});

export const easterMonday = entry({
  key: 'easter-monday',
  name: { da: '2. påskedag', en: 'Easter Monday' },
  description: holiday({ da: 'Dagen efter påskedag.', en: 'The day after Easter Sunday.' }),
  on: afterEaster(1),
});

export const greatPrayerDay = entry({
  key: 'great-prayer-day',
  name: { da: 'Store bededag', en: 'Great Prayer Day' },
  description: holiday({
    da: 'Bods- og bededag på den fjerde fredag efter påske.',
    en: 'A day of penance and prayer on the fourth Friday after Easter.',
  }),
  on: afterEaster(26),
  years: [{ from: 1686, to: 2023 }], // abolished by Act 214 of 2023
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
});

export const pentecost = entry({
  key: 'pentecost',
  name: { da: 'Pinsedag', en: 'Pentecost' },
  description: holiday({
    da: 'Festen for Helligåndens komme.',
    en: 'Whit Sunday, the feast of the coming of the Holy Spirit.',
  }),
  on: afterEaster(49),
});

export const whitMonday = entry({
  key: 'whit-monday',
  name: { da: '2. pinsedag', en: 'Whit Monday' },
  description: holiday({ da: 'Dagen efter pinsedag.', en: 'The day after Pentecost.' }),
  on: afterEaster(50),
});

export const christmasDay = entry({
  key: 'christmas-day',
  name: { da: 'Juledag', en: 'Christmas Day' },
  description: holiday({ da: 'Festen for Jesu fødsel.', en: 'The feast of the birth of Jesus.' }),
  on: fixed(12, 25),
});

export const boxingDay = entry({
  key: 'boxing-day',
  name: { da: '2. juledag', en: 'Boxing Day' },
  description: holiday({
    da: 'Dagen efter juledag, også kaldt Sankt Stefans dag.',
    en: 'The second day of Christmas, St Stephen’s Day.',
  }),
  on: fixed(12, 26),
});

/** A holiday up to 1770, when Struensee abolished it. Those that live on as marked days keep their keys. */
function abolished(key: string, on: Entry['on'], name: Text): Entry {
  const description = {
    da: 'Helligdag indtil Struensees reform i 1770.',
    en: 'A public holiday in Denmark until Struensee’s reform of 1770.',
  };
  return entry({ key, name, description, on, years: [{ to: 1770 }] });
}

export const HOLIDAYS: readonly Entry[] = [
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
  abolished('epiphany', fixed(1, 6), { da: 'Helligtrekonger', en: 'Epiphany' }),
  abolished('candlemas', fixed(2, 2), { da: 'Kyndelmisse', en: 'Candlemas' }),
  abolished('annunciation', fixed(3, 25), { da: 'Mariæ bebudelsesdag', en: 'Annunciation' }),
  abolished('easter-tuesday', afterEaster(2), { da: '3. påskedag', en: 'Easter Tuesday' }),
  abolished('whit-tuesday', afterEaster(51), { da: '3. pinsedag', en: 'Whit Tuesday' }),
  abolished('st-johns-day', fixed(6, 24), { da: 'Sankthansdag', en: 'St John’s Day' }),
  abolished('visitation', fixed(7, 2), { da: 'Mariæ besøgelsesdag', en: 'Visitation' }),
  abolished('michaelmas', fixed(9, 29), { da: 'Mikkelsdag', en: 'Michaelmas' }),
  abolished('all-saints-day', fixed(11, 1), { da: 'Allehelgensdag', en: 'All Saints’ Day' }),
  abolished('martinmas', fixed(11, 11), { da: 'Mortensdag', en: 'Martinmas' }),
  abolished('third-day-of-christmas', fixed(12, 27), { da: '3. juledag', en: 'Third day of Christmas' }),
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
  sources: [SOLTOFT, PRAYER_DAY_ACT, LICHTENBERG],
  entries: HOLIDAYS,
});
