// The four days that are no public holidays, but that many have off by agreement.
import { entry } from '../../rules/entry.ts';
import { fixed } from '../../rules/vocabulary.ts';
import { CONSTITUTION_DAY } from './closures.ts';
import { withStanding } from './standing.ts';

export const mayDay = entry({
  key: 'may-day',
  name: { da: '1. maj', en: 'May Day' },
  shortName: { da: 'Arbejdernes kampdag', en: 'May Day' },
  description: withStanding({
    da: 'Arbejdernes internationale kampdag, hvor mange har fri efter overenskomst.',
    en: 'International Workers’ Day, which many have off by agreement.',
  }),
  on: fixed(5, 1),
  years: [{ from: 1891 }],
});

export const constitutionDay = entry({
  key: 'constitution-day',
  name: { da: 'Grundlovsdag', en: 'Constitution Day' },
  description: withStanding({
    da: 'Årsdagen for grundloven af 1849, hvor mange har fri efter overenskomst.',
    en: 'The anniversary of the constitution of 1849, which many have off by agreement.',
  }),
  ...CONSTITUTION_DAY,
});

export const christmasEve = entry({
  key: 'christmas-eve',
  name: { da: 'Juleaftensdag', en: 'Christmas Eve' },
  description: withStanding({
    da: 'Julen fejres om aftenen, og mange har fri efter overenskomst.',
    en: 'Danes keep Christmas this evening, and many have the day off by agreement.',
  }),
  on: fixed(12, 24),
});

export const newYearsEve = entry({
  key: 'new-years-eve',
  name: { da: 'Nytårsaftensdag', en: 'New Year’s Eve' },
  description: withStanding({
    da: 'Årets sidste dag, hvor mange har fri efter overenskomst.',
    en: 'The last day of the year, which many have off by agreement.',
  }),
  on: fixed(12, 31),
});
