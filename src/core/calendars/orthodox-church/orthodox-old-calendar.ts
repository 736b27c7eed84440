import { calendar } from '../../rules/calendar.ts';
import { oldOrthodox } from '../../rules/tradition.ts';
import { easterOrthodox } from './easter-orthodox.ts';
import { feastsAndFasts, FIXED_FEASTS_SOURCE } from './orthodox-feasts.ts';

export const orthodoxOldCalendar = calendar({
  id: 'orthodox-old-calendar',
  name: { da: 'Ortodokse fester, gammel kalender', en: 'Orthodox feasts, old calendar' },
  description: {
    da: 'Påskens dage, de store fester og de fire faster efter den julianske kalender, hvor jul i vor tid er 7. januar.',
    en: 'The days of Pascha, the great feasts and the four fasts by the Julian calendar, whose Christmas is 7 January in our time.',
  },
  audience: 'church',
  colour: ['saddlebrown', '#8B4513'],
  sources: [FIXED_FEASTS_SOURCE, ...easterOrthodox.sources],
  tradition: oldOrthodox,
  include: [easterOrthodox],
  marks: feastsAndFasts('apostles-fast'),
});
