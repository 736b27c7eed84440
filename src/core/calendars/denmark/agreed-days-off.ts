// The days that are no public holidays, but on which many workplaces or the banks close.
import { entry } from '../../rules/entry.ts';
import { afterEaster, fixed } from '../../rules/vocabulary.ts';
import type { Text } from '../../text.ts';
import { CUSTOM, SOLTOFT } from '../sources.ts';
import { withBankRules } from './years.ts';

const BY_AGREEMENT: Text = { da: 'Mange har fri efter overenskomst.', en: 'Many have it off by agreement.' };

export const mayDay = entry({
  key: 'may-day',
  name: { da: '1. maj', en: 'May Day' },
  shortName: { da: 'Arbejdernes kampdag', en: 'May Day' },
  description: withBankRules(
    { da: 'Arbejdernes internationale kampdag.', en: 'International Workers’ Day.' },
    BY_AGREEMENT,
  ),
  on: fixed(5, 1),
  years: [{ from: 1890 }],
  source: { da: 'Arbejdermuseet: 1. majs historie.', en: 'The Workers Museum’s history of 1 May.' },
});

export const constitutionDay = entry({
  key: 'constitution-day',
  name: { da: 'Grundlovsdag', en: 'Constitution Day' },
  description: withBankRules(
    { da: 'Årsdagen for grundloven af 1849.', en: 'The anniversary of the constitution of 1849.' },
    BY_AGREEMENT,
  ),
  on: fixed(6, 5),
  years: [{ from: 1849 }],
  source: SOLTOFT,
});

export const christmasEve = entry({
  key: 'christmas-eve',
  name: { da: 'Juleaftensdag', en: 'Christmas Eve' },
  description: withBankRules(
    { da: 'Julen fejres om aftenen.', en: 'Danes keep Christmas this evening.' },
    BY_AGREEMENT,
  ),
  on: fixed(12, 24),
  source: CUSTOM,
});

export const newYearsEve = entry({
  key: 'new-years-eve',
  name: { da: 'Nytårsaftensdag', en: 'New Year’s Eve' },
  description: withBankRules({ da: 'Årets sidste dag.', en: 'The last day of the year.' }, BY_AGREEMENT),
  on: fixed(12, 31),
  source: CUSTOM,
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
});
