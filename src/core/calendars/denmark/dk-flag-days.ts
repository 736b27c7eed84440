import type { Day } from '../../date/day.ts';
import { gregorian, yearOf } from '../../date/gregorian.ts';
import { danishEaster } from '../../easter/easter.ts';
import { calendar } from '../../rules/calendar.ts';
import { entry, wordsFor, type Entry, type Wording } from '../../rules/entry.ts';
import { fixed } from '../../rules/vocabulary.ts';
import type { Text } from '../../text.ts';
import { ascensionDay, christmasDay, easterSunday, goodFriday, newYearsDay, pentecost } from './dk-holidays.ts';
import { constitutionDay } from './agreed-days-off.ts';

const FULL_MAST: Text = {
  da: 'Officiel flagdag. Der flages på hel stang.',
  en: 'An official flag day. The flag flies at full mast.',
};
const HALF_MAST: Text = {
  da: 'Officiel flagdag. Der flages på halv stang hele dagen, da det er langfredag.',
  en: 'An official flag day. The flag flies at half mast all day, as it is Good Friday.',
};
const HALF_UNTIL_NOON: Text = {
  da: 'Officiel flagdag. Der flages på halv stang til kl. 12 og derefter på hel.',
  en: 'An official flag day. The flag flies at half mast until noon, and then at full mast.',
};
const SUCCESSION = gregorian.dayOf(2024, 1, 14);

function daysAfterEaster(day: Day): number {
  return day - danishEaster(yearOf(day));
}

function mast(day: Day): Text {
  return daysAfterEaster(day) === -2 ? HALF_MAST : FULL_MAST;
}

function flagDay({ key, name, on, years }: Omit<Entry, 'description'>, description: Wording = mast): Entry {
  const fullName = (day: Day): Text => {
    const { da, en } = wordsFor(name, day);
    return { da: `Flagdag: ${da}`, en: `Flag day: ${en}` };
  };
  return entry({ key: `flag-${key}`, name: fullName, shortName: name, description, on, years });
}

const TITLES = {
  king: { da: 'Kong', en: 'King' },
  queen: { da: 'Dronning', en: 'Queen' },
  crownPrince: { da: 'Kronprins', en: 'Crown Prince' },
  crownPrincess: { da: 'Kronprinsesse', en: 'Crown Princess' },
  prince: { da: 'Prins', en: 'Prince' },
  princess: { da: 'Prinsesse', en: 'Princess' },
};

interface Royal {
  readonly born: readonly [year: number, month: number, day: number];
  readonly title: keyof typeof TITLES;
  /** The title before the succession of 14 January 2024. */
  readonly formerly?: keyof typeof TITLES;
  readonly from?: number;
}

function birthday(person: string, { born: [year, month, date], title, formerly = title, from }: Royal): Entry {
  const name = (day: Day): Text => {
    const { da, en } = TITLES[day < SUCCESSION ? formerly : title];
    return { da: `${da} ${person}s fødselsdag`, en: `${en} ${person}’s birthday` };
  };
  const years = [{ from, to: year + 100 }];
  return flagDay({ key: `birthday-${person.toLowerCase()}`, name, on: fixed(month, date), years });
}

export const dkFlagDays = calendar({
  id: 'dk-flag-days',
  name: { da: 'Danske flagdage', en: 'Danish flag days' },
  description: {
    da: 'Statens officielle flagdage, med de kongelige fødselsdage og besked om halv stang.',
    en: 'The state’s official flag days, with the royal birthdays and when to fly at half mast.',
  },
  audience: 'everyone',
  colour: ['red', '#FF0000'],
  firstYear: 2020,
  sources: [
    {
      da: 'Statens liste over officielle flagdage. Kommende år følger kongehuset, som det er i dag, og ingen fødselsdag står længere end til de 100 år.',
      en: 'The state’s list of official flag days. Coming years follow the royal house as it is today, and no birthday is listed past the hundredth.',
    },
  ],
  entries: [
    ...[newYearsDay, goodFriday, easterSunday, ascensionDay, pentecost, constitutionDay, christmasDay].map((day) =>
      flagDay(day),
    ),
    flagDay(
      {
        key: 'occupation-day',
        name: { da: 'Danmarks besættelse 1940', en: 'Occupation of Denmark in 1940' },
        on: fixed(4, 9),
      },
      (day) => ([-2, 0].includes(daysAfterEaster(day)) ? mast(day) : HALF_UNTIL_NOON),
    ),
    flagDay({
      key: 'liberation-day',
      name: { da: 'Danmarks befrielse 1945', en: 'Liberation of Denmark in 1945' },
      on: fixed(5, 5),
    }),
    flagDay({
      key: 'valdemars-day',
      name: { da: 'Valdemarsdag og genforeningsdag', en: 'Valdemar’s Day and Reunion Day' },
      on: fixed(6, 15),
    }),
    flagDay(
      { key: 'greenland', name: { da: 'Grønlands nationaldag', en: 'Greenland’s national day' }, on: fixed(6, 21) },
      {
        da: 'Officiel flagdag. Der flages med Grønlands flag, Erfalasorput.',
        en: 'An official flag day, for Greenland’s flag, Erfalasorput.',
      },
    ),
    flagDay(
      { key: 'faroes', name: { da: 'Færøernes nationale festdag', en: 'The Faroes’ national day' }, on: fixed(7, 29) },
      {
        da: 'Officiel flagdag. Der flages med Færøernes flag, Merkið.',
        en: 'An official flag day, for the Faroese flag, Merkið.',
      },
    ),
    flagDay({
      key: 'deployed-personnel',
      name: { da: 'Danmarks udsendte', en: 'Denmark’s deployed personnel' },
      on: fixed(9, 5),
    }),
    birthday('Mary', { born: [1972, 2, 5], title: 'queen', formerly: 'crownPrincess' }),
    birthday('Marie', { born: [1976, 2, 6], title: 'princess' }),
    birthday('Margrethe', { born: [1940, 4, 16], title: 'queen' }),
    birthday('Isabella', { born: [2007, 4, 21], title: 'princess', from: 2025 }),
    birthday('Benedikte', { born: [1944, 4, 29], title: 'princess' }),
    birthday('Frederik', { born: [1968, 5, 26], title: 'king', formerly: 'crownPrince' }),
    birthday('Joachim', { born: [1969, 6, 7], title: 'prince' }),
    birthday('Christian', { born: [2005, 10, 15], title: 'crownPrince', formerly: 'prince', from: 2023 }),
  ],
});
