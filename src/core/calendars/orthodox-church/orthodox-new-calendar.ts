import { calendar } from '../../rules/calendar.ts';
import { newOrthodox } from '../../rules/tradition.ts';
import { easterOrthodox } from './easter-orthodox.ts';
import { feastsAndFasts, FIXED_FEASTS_SOURCE } from './orthodox-feasts.ts';

export const orthodoxNewCalendar = calendar({
  id: 'orthodox-new-calendar',
  name: { da: 'Ortodokse fester, ny kalender', en: 'Orthodox feasts, new calendar' },
  description: {
    da: 'Påskens dage, de store fester og de fire faster efter den reviderede julianske kalender, hvor jul er 25. december.',
    en: 'The days of Pascha, the great feasts and the four fasts by the revised Julian calendar, whose Christmas is 25 December.',
  },
  audience: 'church',
  colour: ['peru', '#CD853F'],
  firstYear: 1924,
  sources: [FIXED_FEASTS_SOURCE, ...easterOrthodox.sources],
  tradition: newOrthodox,
  include: [easterOrthodox],
  marks: feastsAndFasts('apostles-fast-new-calendar'),
});
