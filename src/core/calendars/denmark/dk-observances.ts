import { summerTime } from '../../date/danish-time.ts';
import { SUNDAY } from '../../date/weekday.ts';
import { calendar } from '../../rules/calendar.ts';
import { entry } from '../../rules/entry.ts';
import { beforeEaster, computed, firstFrom, fixed, nth } from '../../rules/vocabulary.ts';
import { LICHTENBERG } from '../easter-source.ts';
import { christmasEve, constitutionDay, mayDay, newYearsEve } from './agreed-days-off.ts';
import { CUSTOM, SOLTOFT } from './danish-sources.ts';
import { withStanding } from './banks/dk-bank-holidays.ts';

const LISTED_FROM_2000 = [{ from: 2000 }];

export const epiphany = entry({
  key: 'epiphany',
  name: { da: 'Helligtrekonger', en: 'Epiphany' },
  description: {
    da: 'Julen slutter med de tre vise mænd.',
    en: 'Christmas ends with the three wise men.',
  },
  on: fixed(1, 6),
  history: {
    da: 'Helligdag indtil 1770.',
    en: 'A public holiday up to 1770.',
  },
});

const valentinesDay = entry({
  key: 'valentines-day',
  name: { da: 'Valentinsdag', en: 'Valentine’s Day' },
  description: { da: 'Kæresternes dag.', en: 'The day of sweethearts.' },
  on: fixed(2, 14),
  years: LISTED_FROM_2000,
  history: {
    da: 'Skikken er kommet til Danmark fra Storbritannien og USA. Dagen er med i kalenderen fra 2000.',
    en: 'The custom came to Denmark from Britain and the United States. The calendar lists it from 2000.',
  },
});

export const shroveSunday = entry({
  key: 'shrove-sunday',
  name: { da: 'Fastelavn', en: 'Fastelavn (Shrove Sunday)' },
  shortName: { da: 'Fastelavn', en: 'Fastelavn' },
  description: {
    da: 'Søndagen før fasten, hvor børnene klæder sig ud og slår katten af tønden.',
    en: 'The Sunday before Lent, when children dress up and beat a barrel.',
  },
  on: beforeEaster(49),
  history: {
    da: 'Navnet betyder fasteaften. Fasten forsvandt efter reformationen, men festen blev.',
    en: 'The name means the eve of the fast. The fast went after the Reformation, but the feast stayed.',
  },
});

export const palmSunday = entry({
  key: 'palm-sunday',
  name: { da: 'Palmesøndag', en: 'Palm Sunday' },
  description: {
    da: 'Søndagen før påske, til minde om Jesu indtog i Jerusalem.',
    en: 'The Sunday before Easter, in memory of the entry of Jesus into Jerusalem.',
  },
  on: beforeEaster(7),
  history: {
    da: 'Dagen indleder den stille uge og har navn efter palmegrenene ved indtoget.',
    en: 'It opens Holy Week, and is named after the palm branches at the entry.',
  },
});

const mothersDay = entry({
  key: 'mothers-day',
  name: { da: 'Mors dag', en: 'Mother’s Day' },
  description: { da: 'Den anden søndag i maj.', en: 'In Denmark, the second Sunday of May.' },
  on: nth(2, SUNDAY, 5),
  years: LISTED_FROM_2000,
  history: {
    da: 'Skikken stammer fra USA. Dagen er med i kalenderen fra 2000.',
    en: 'The custom comes from the United States. The calendar lists it from 2000.',
  },
});

const fathersDay = entry({
  key: 'fathers-day',
  name: { da: 'Fars dag', en: 'Father’s Day' },
  description: {
    da: 'Falder sammen med grundlovsdag.',
    en: 'In Denmark, the same day as Constitution Day.',
  },
  on: fixed(6, 5),
  years: LISTED_FROM_2000,
  history: {
    da: 'Skikken stammer fra USA, der holder dagen senere i juni. Kalenderen har den med fra 2000.',
    en: 'The custom comes from the United States, which keeps it later in June. The calendar lists it from 2000.',
  },
});

const stJohnsEve = entry({
  key: 'st-johns-eve',
  name: { da: 'Sankthansaften', en: 'St John’s Eve' },
  description: {
    da: 'Midsommer fejres med bål og sang.',
    en: 'Midsummer is kept with bonfires and song.',
  },
  on: fixed(6, 23),
  history: {
    da: 'Aftenen før Johannes Døbers fødselsdag, der var helligdag indtil 1770.',
    en: 'The eve of the birthday of John the Baptist, which was a public holiday up to 1770.',
  },
});

const halloween = entry({
  key: 'halloween',
  name: { da: 'Halloween', en: 'Halloween' },
  description: { da: 'En aften med græskar og udklædning.', en: 'An evening of pumpkins and costumes.' },
  on: fixed(10, 31),
  years: LISTED_FROM_2000,
  history: {
    da: 'Navnet betyder allehelgensaften, og skikken er kommet hertil fra USA. Dagen er med i kalenderen fra 2000.',
    en: 'The name means All Hallows’ Eve, and the custom came to Denmark from the United States. The calendar lists it from 2000.',
  },
});

export const allSaintsDay = entry({
  key: 'all-saints-day',
  name: { da: 'Allehelgensdag', en: 'All Saints’ Day' },
  description: {
    da: 'Den første søndag i november, hvor de døde mindes.',
    en: 'In Denmark, the first Sunday of November, when the dead are remembered.',
  },
  on: nth(1, SUNDAY, 11),
  history: {
    da: 'Indtil 1770 lå dagen 1. november og var helligdag.',
    en: 'Up to 1770 it was on 1 November, and a public holiday.',
  },
});

const stMartinsEve = entry({
  key: 'st-martins-eve',
  name: { da: 'Mortensaften', en: 'St Martin’s Eve' },
  description: {
    da: 'Aftenen før mortensdag, med and eller gås.',
    en: 'The eve of Martinmas, with duck or goose for dinner.',
  },
  on: fixed(11, 10),
  history: {
    da: 'Opkaldt efter Martin af Tours, som ifølge legenden blev røbet af gæs, da han gemte sig for at slippe for at blive biskop.',
    en: 'Named after Martin of Tours, whom geese gave away, the legend says, when he hid so as not to be made a bishop.',
  },
});

/** The four Sundays before Christmas Day. The first falls from 27 November to 3 December. */
export const adventSundays = (['First', 'Second', 'Third', 'Fourth'] as const).map((which, weeks) =>
  entry({
    key: `${which.toLowerCase()}-sunday-of-advent`,
    name: { da: `${weeks + 1}. søndag i advent`, en: `${which} Sunday of Advent` },
    shortName: { da: `${weeks + 1}. s. i advent`, en: `Advent ${weeks + 1}` },
    description: {
      da: 'En af de fire søndage før jul.',
      en: 'One of the four Sundays before Christmas.',
    },
    on: firstFrom(SUNDAY, weeks === 0 ? fixed(11, 27) : fixed(12, 7 * weeks - 3)),
    history: {
      da: 'Advent betyder komme. Kirkeåret begynder med den første af de fire søndage.',
      en: 'Advent means coming. The church year begins with the first of the four Sundays.',
    },
  }),
);

const stLucysDay = entry({
  key: 'st-lucys-day',
  name: { da: 'Luciadag', en: 'St Lucy’s Day' },
  description: {
    da: 'Børn går luciaoptog med levende lys.',
    en: 'Children walk in procession with candles.',
  },
  on: fixed(12, 13),
  years: LISTED_FROM_2000,
  history: {
    da: 'Optoget er kommet til Danmark fra Sverige. Dagen er med i kalenderen fra 2000.',
    en: 'The procession came to Denmark from Sweden. The calendar lists it from 2000.',
  },
});

export const littleChristmasEve = entry({
  key: 'little-christmas-eve',
  name: { da: 'Lillejuleaften', en: 'Little Christmas Eve' },
  description: { da: 'Dagen før juleaften.', en: 'The day before Christmas Eve.' },
  on: fixed(12, 23),
  history: {
    da: 'Efter gammel skik dagen for de sidste forberedelser til julen.',
    en: 'By old custom, the day of the last preparations for Christmas.',
  },
});

const summerTimeStarts = entry({
  key: 'summer-time-starts',
  name: { da: 'Sommertid begynder', en: 'Summer time starts' },
  shortName: { da: 'Sommertid', en: 'Summer time' },
  description: {
    da: 'Urene stilles en time frem om natten.',
    en: 'Danish clocks go forward an hour in the night.',
  },
  on: computed(({ year }) => summerTime(year).start?.day, {
    da: 'sidste søndag i marts',
    en: 'the last Sunday of March',
  }),
  source: SOLTOFT,
  history: {
    da: 'Danmark havde sommertid i 1916 og 1940–1948 og har haft det siden 1980.',
    en: 'Denmark had summer time in 1916 and 1940–1948, and has had it since 1980.',
  },
});

const summerTimeEnds = entry({
  key: 'summer-time-ends',
  name: { da: 'Sommertid slutter', en: 'Summer time ends' },
  shortName: { da: 'Vintertid', en: 'Winter time' },
  description: {
    da: 'Urene stilles en time tilbage om natten.',
    en: 'Danish clocks go back an hour in the night.',
  },
  on: computed(({ year }) => summerTime(year).end?.day, {
    da: 'sidste søndag i oktober',
    en: 'the last Sunday of October',
  }),
  source: SOLTOFT,
  history: {
    da: 'Fra 1980 til 1995 sluttede sommertiden allerede sidste søndag i september.',
    en: 'From 1980 to 1995, summer time ended as early as the last Sunday of September.',
  },
});

export const dkObservances = calendar({
  id: 'dk-observances',
  name: { da: 'Danske mærkedage', en: 'Danish observances' },
  description: {
    da: 'Dage, der markeres uden at være helligdage: fastelavn, grundlovsdag, sankthans, advent, juleaften, sommertid og flere.',
    en: 'Days that are marked without being public holidays: Fastelavn, Constitution Day, Advent, Christmas Eve, summer time and more.',
  },
  audience: 'everyone',
  colour: ['darkorange', '#FF8C00'],
  firstYear: 1771,
  sources: [CUSTOM, LICHTENBERG],
  marks: [
    epiphany,
    valentinesDay,
    shroveSunday,
    palmSunday,
    summerTimeStarts,
    withStanding(mayDay),
    mothersDay,
    withStanding(constitutionDay),
    fathersDay,
    stJohnsEve,
    summerTimeEnds,
    halloween,
    allSaintsDay,
    stMartinsEve,
    ...adventSundays,
    stLucysDay,
    littleChristmasEve,
    withStanding(christmasEve),
    withStanding(newYearsEve),
  ],
});
