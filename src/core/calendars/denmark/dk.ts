import { calendar } from '../../rules/calendar.ts';
import { dkHolidays } from './dk-holidays.ts';
import { dkObservances } from './dk-observances.ts';

export const dk = calendar({
  id: 'dk',
  name: { da: 'Danske helligdage og mærkedage', en: 'Danish holidays and observances' },
  description: {
    da: 'Alle helligdage samt mærkedage som fastelavn, grundlovsdag, juleaften og sommertid. Det er den kalender, de fleste vil have.',
    en: 'Every public holiday, and observances such as Fastelavn, Constitution Day, Christmas Eve and summer time. It is the one most people want.',
  },
  audience: 'everyone',
  colour: ['crimson', '#DC143C'],
  firstYear: dkHolidays.firstYear,
  sources: [...new Set([...dkHolidays.sources, ...dkObservances.sources])],
  include: [dkHolidays, dkObservances],
});
