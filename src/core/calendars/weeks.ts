import { weekOf } from '../date/week.ts';
import { MONDAY } from '../date/weekday.ts';
import { calendar } from '../rules/calendar.ts';
import { entry } from '../rules/entry.ts';
import { western } from '../rules/tradition.ts';
import { every, fixed } from '../rules/vocabulary.ts';

const week = entry({
  key: 'week',
  name: (day) => ({ da: `Uge ${weekOf(day).week}`, en: `Week ${weekOf(day).week}` }),
  description: {
    da: 'Ugen går fra mandag til søndag (ISO 8601).',
    en: 'The week runs from Monday to Sunday (ISO 8601).',
  },
  on: every(MONDAY, fixed(1, 1), fixed(12, 31)),
});

export const weeks = calendar({
  id: 'weeks',
  name: { da: 'Ugenumre', en: 'Week numbers' },
  description: { da: 'Ugenummeret står ved hver mandag.', en: 'The ISO week’s number on each Monday.' },
  audience: 'everyone',
  colour: ['gray', '#808080'],
  sources: [
    {
      da: 'DS/ISO 8601: uge 1 er ugen med årets første torsdag.',
      en: 'ISO 8601: week 1 is the week with the year’s first Thursday.',
    },
  ],
  tradition: western,
  marks: [week],
});
