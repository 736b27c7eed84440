import type { Day } from '../../date/day.ts';
import { calendar } from '../../rules/calendar.ts';
import { entry, type Entry } from '../../rules/entry.ts';
import { newOrthodox, oldOrthodox } from '../../rules/tradition.ts';
import { afterEaster, beforeEaster, fixed, type Rule } from '../../rules/vocabulary.ts';
import { joined, type Text } from '../../text.ts';
import { easterOrthodox, orthodoxDay } from './easter-orthodox.ts';

const FIXED_FEASTS_SOURCE: Text = {
  da: 'De faste store fester og fasterne, som de ortodokse kirker har dem til fælles. Lokale fester er ikke med.',
  en: 'The fixed great feasts and the fasts that the Orthodox churches have in common. Local feasts are left out.',
};

const GREAT_FEAST: Text = {
  da: 'En af den ortodokse kirkes tolv store fester.',
  en: 'One of the twelve great feasts of the Orthodox Church.',
};
const FAST: Text = {
  da: 'En af den ortodokse kirkes fire fastetider.',
  en: 'One of the four fasting seasons of the Orthodox Church.',
};

function feast(key: string, on: Rule, name: Text, about: Text): Entry {
  return orthodoxDay(key, on, name, joined(about, GREAT_FEAST));
}

function fast(key: string, on: Rule, until: Rule<Day>, name: Text, about: Text): Entry {
  return entry({ ...orthodoxDay(key, on, name, joined(about, FAST)), until });
}

/**
 * The fixed great feasts and the fasts, which the old and the new calendar keep on different days. The Apostles' Fast
 * starts on the same day in both and ends on different ones, so each calendar gives it a key, and so a UID, of its own.
 */
// prettier-ignore
function feastsAndFasts(apostlesKey: string): Entry[] {
  return [
    feast('theophany', fixed(1, 6), { da: 'Teofani', en: 'Theophany' },
      { da: 'Til minde om Jesu dåb.', en: 'In memory of the baptism of Jesus.' }),
    feast('presentation-of-christ', fixed(2, 2), { da: 'Herrens fremstilling i templet', en: 'Presentation of Christ' },
      { da: 'Jesus bæres til templet, 40 dage gammel, og mødes af Simeon og Anna.', en: 'Jesus, forty days old, is brought to the Temple and met by Simeon and Anna.' }),
    feast('annunciation', fixed(3, 25), { da: 'Mariæ bebudelse', en: 'Annunciation' },
      { da: 'Gabriel fortæller Maria, at hun skal føde en søn.', en: 'Gabriel tells Mary that she will bear a son.' }),
    feast('transfiguration', fixed(8, 6), { da: 'Kristi forklarelse', en: 'Transfiguration' },
      { da: 'Kristus viser sin herlighed for Peter, Jakob og Johannes.', en: 'Christ shows his glory to Peter, James and John.' }),
    feast('dormition', fixed(8, 15), { da: 'Gudsmoders hensoven', en: 'Dormition of the Theotokos' },
      { da: 'Maria dør og optages i himlen.', en: 'Mary dies and is taken into heaven.' }),
    feast('nativity-of-the-theotokos', fixed(9, 8), { da: 'Gudsmoders fødsel', en: 'Nativity of the Theotokos' },
      { da: 'Maria fødes som datter af Joakim og Anna.', en: 'Mary is born to Joachim and Anna.' }),
    feast('exaltation-of-the-cross', fixed(9, 14), { da: 'Korsets ophøjelse', en: 'Exaltation of the Cross' },
      { da: 'Kristi kors bliver fundet, efter traditionen af Helena, og løftet op, så det kan æres.', en: 'Christ’s cross is found, by tradition by Helena, and raised up for veneration.' }),
    feast('entry-of-the-theotokos', fixed(11, 21), { da: 'Gudsmoders indgang i templet', en: 'Entry of the Theotokos into the Temple' },
      { da: 'Efter traditionen føres Maria som barn til templet.', en: 'By tradition, Mary is brought to the Temple as a girl.' }),
    feast('christmas', fixed(12, 25), { da: 'Ortodoks jul', en: 'Orthodox Christmas' },
      { da: 'Festen for Jesu fødsel.', en: 'The feast of the birth of Jesus.' }),
    fast('great-lent', beforeEaster(48), beforeEaster(1), { da: 'Den store faste', en: 'Great Lent' },
      { da: '40 dage og den stille uge forbereder påsken og minder om Jesu egen faste.', en: 'Forty days and Holy Week prepare for Pascha, and recall Jesus’ own fast.' }),
    fast(apostlesKey, afterEaster(57), fixed(6, 28), { da: 'Apostlenes faste', en: 'Apostles’ Fast' },
      { da: 'Fasten leder frem til festen for Peter og Paulus.', en: 'It leads to the feast of Peter and Paul.' }),
    fast('dormition-fast', fixed(8, 1), fixed(8, 14), { da: 'Gudsmoders faste', en: 'Dormition Fast' },
      { da: 'To ugers forberedelse til Gudsmoders hensoven.', en: 'Two weeks prepare for the Dormition.' }),
    fast('nativity-fast', fixed(11, 15), fixed(12, 24), { da: 'Julefasten', en: 'Nativity Fast' },
      { da: '40 dages forberedelse til julen.', en: 'Forty days prepare for Christmas.' }),
  ];
}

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
