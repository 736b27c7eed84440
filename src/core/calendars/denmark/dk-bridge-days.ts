import { calendar } from '../../rules/calendar.ts';
import { entry } from '../../rules/entry.ts';
import { computed } from '../../rules/vocabulary.ts';
import { BRIDGE_YEARS, bridgesOf } from './bridges.ts';
import { dkHolidays } from './dk-holidays.ts';
import { withStanding } from './standing.ts';

const bridgeDay = entry({
  key: 'bridge-day',
  name: { da: 'Klemmedag', en: 'Bridge day' },
  description: withStanding({
    da: 'En enkelt arbejdsdag mellem to fridage.',
    en: 'A single working day between two days off.',
  }),
  on: computed(({ year }) => bridgesOf(year).flatMap(({ first, last }) => (first === last ? first : []))),
});

export const dkBridgeDays = calendar({
  id: 'dk-bridge-days',
  name: { da: 'Klemmedage', en: 'Danish bridge days' },
  description: {
    da: 'Enkelte arbejdsdage mellem to fridage. Fridage er her weekender, helligdage, 24. og 31. december.',
    en: 'Single working days between two days off. Days off are weekends, public holidays, 24 and 31 December.',
  },
  audience: 'work',
  colour: ['goldenrod', '#DAA520'],
  ...BRIDGE_YEARS,
  sources: dkHolidays.sources,
  entries: [bridgeDay],
});
