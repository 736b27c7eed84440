import type { Day } from '../../date/day.ts';
import { entry, type Entry } from '../../rules/entry.ts';
import { afterEaster, beforeEaster, fixed, type Rule } from '../../rules/vocabulary.ts';
import type { Text } from '../../text.ts';
import { orthodoxDay } from './easter-orthodox.ts';

export const FIXED_FEASTS_SOURCE: Text = {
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

function feast(key: string, on: Rule, name: Text): Entry {
  return orthodoxDay(key, on, name, GREAT_FEAST);
}

function fast(key: string, on: Rule, until: Rule<Day>, name: Text): Entry {
  return entry({ ...orthodoxDay(key, on, name, FAST), until });
}

/**
 * The fixed great feasts and the fasts, which the old and the new calendar read in their own dates. The Apostles' Fast
 * starts on the same day in both and ends on different ones, so each calendar gives it a key, and so a UID, of its own.
 */
export function feastsAndFasts(apostlesKey: string): Entry[] {
  return [
    feast('theophany', fixed(1, 6), { da: 'Teofani', en: 'Theophany' }),
    feast('presentation-of-christ', fixed(2, 2), {
      da: 'Herrens fremstilling i templet',
      en: 'Presentation of Christ',
    }),
    feast('annunciation', fixed(3, 25), { da: 'Mariæ bebudelse', en: 'Annunciation' }),
    feast('transfiguration', fixed(8, 6), { da: 'Kristi forklarelse', en: 'Transfiguration' }),
    feast('dormition', fixed(8, 15), { da: 'Gudsmoders hensoven', en: 'Dormition of the Theotokos' }),
    feast('nativity-of-the-theotokos', fixed(9, 8), { da: 'Gudsmoders fødsel', en: 'Nativity of the Theotokos' }),
    feast('exaltation-of-the-cross', fixed(9, 14), { da: 'Korsets ophøjelse', en: 'Exaltation of the Cross' }),
    feast('entry-of-the-theotokos', fixed(11, 21), {
      da: 'Gudsmoders indgang i templet',
      en: 'Entry of the Theotokos into the Temple',
    }),
    feast('christmas', fixed(12, 25), { da: 'Ortodoks jul', en: 'Orthodox Christmas' }),
    fast('great-lent', beforeEaster(48), beforeEaster(1), { da: 'Den store faste', en: 'Great Lent' }),
    fast(apostlesKey, afterEaster(57), fixed(6, 28), { da: 'Apostlenes faste', en: 'Apostles’ Fast' }),
    fast('dormition-fast', fixed(8, 1), fixed(8, 14), { da: 'Gudsmoders faste', en: 'Dormition Fast' }),
    fast('nativity-fast', fixed(11, 15), fixed(12, 24), { da: 'Julefasten', en: 'Nativity Fast' }),
  ];
}
