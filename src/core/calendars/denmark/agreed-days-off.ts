// The days that are no public holidays, but that many have off by agreement.
import { entry } from '../../rules/entry.ts';
import { afterEaster, fixed } from '../../rules/vocabulary.ts';
import { CUSTOM, SOLTOFT } from './danish-sources.ts';

export const mayDay = entry({
  key: 'may-day',
  name: { da: '1. maj', en: 'May Day' },
  shortName: { da: 'Arbejdernes kampdag', en: 'May Day' },
  description: {
    da: 'Arbejdernes internationale kampdag, hvor mange har fri efter overenskomst.',
    en: 'International Workers’ Day, which many have off by agreement.',
  },
  on: fixed(5, 1),
  years: [{ from: 1891 }],
  source: SOLTOFT,
  history: {
    da: 'Arbejderbevægelsen gjorde dagen til kampdag for otte timers arbejdsdag. Den har aldrig været helligdag i Danmark.',
    en: 'The labour movement made it a day of struggle for the eight-hour day. It has never been a public holiday in Denmark.',
  },
});

export const constitutionDay = entry({
  key: 'constitution-day',
  name: { da: 'Grundlovsdag', en: 'Constitution Day' },
  description: {
    da: 'Årsdagen for grundloven af 1849, hvor mange har fri efter overenskomst.',
    en: 'The anniversary of the constitution of 1849, which many have off by agreement.',
  },
  on: fixed(6, 5),
  years: [{ from: 1849 }],
  source: SOLTOFT,
  history: {
    da: 'Frederik 7. underskrev den første grundlov 5. juni 1849, og den gældende er fra samme dato i 1953.',
    en: 'Frederik VII signed the first constitution on 5 June 1849, and the present one is of the same date in 1953.',
  },
});

export const christmasEve = entry({
  key: 'christmas-eve',
  name: { da: 'Juleaftensdag', en: 'Christmas Eve' },
  description: {
    da: 'Julen fejres om aftenen, og mange har fri efter overenskomst.',
    en: 'Danes keep Christmas this evening, and many have the day off by agreement.',
  },
  on: fixed(12, 24),
  source: CUSTOM,
  history: {
    da: 'Aftenen før en højtid har fra gammel tid været en del af højtiden, men selve dagen er ikke helligdag.',
    en: 'Of old, the eve of a feast was part of it, but the day itself is no public holiday.',
  },
});

export const newYearsEve = entry({
  key: 'new-years-eve',
  name: { da: 'Nytårsaftensdag', en: 'New Year’s Eve' },
  description: {
    da: 'Årets sidste dag, hvor mange har fri efter overenskomst.',
    en: 'The last day of the year, which many have off by agreement.',
  },
  on: fixed(12, 31),
  source: CUSTOM,
  history: {
    da: 'Bankerne har haft lukket denne dag siden 2003.',
    en: 'The banks have closed on it since 2003.',
  },
});

export const fridayAfterAscension = entry({
  key: 'friday-after-ascension',
  name: { da: 'Fredag efter Kristi himmelfartsdag', en: 'Friday after Ascension Day' },
  shortName: { da: 'Banklukkedag', en: 'Banks closed' },
  description: {
    da: 'Fredagen mellem en helligdag og weekenden.',
    en: 'The Friday between a holiday and the weekend.',
  },
  on: afterEaster(40),
  history: { da: 'Bankerne har haft lukket denne dag siden 2009.', en: 'The banks have closed on it since 2009.' },
});
