import { mod } from '../../arithmetic.ts';
import { MEANING, method } from '../method.ts';

export const knuth = method({
  name: { da: 'Knuth', en: 'Knuth' },
  about: {
    da: 'Donald Knuths algoritme i de trin, som Fitzpatrick, Martin og Mills har stillet op til en skoleklasse.',
    en: 'Donald Knuth’s algorithm, in the steps that Fitzpatrick, Martin and Mills set out for a school class.',
  },
  work(year) {
    const lunarYear = year % 19;
    const goldenNumber = lunarYear + 1;
    const century = Math.floor(year / 100) + 1;
    const solarCorrection = Math.floor((3 * century) / 4) - 12;
    const lunarCorrection = Math.floor((8 * century + 5) / 25) - 5;
    const weekKey = Math.floor((5 * year) / 4) - solarCorrection - 10;
    const moonAge = 11 * goldenNumber + 20 + lunarCorrection - solarCorrection;
    const plainEpact = mod(moonAge, 30);
    const epact = plainEpact === 24 || (plainEpact === 25 && goldenNumber > 11) ? plainEpact + 1 : plainEpact;
    const fullMoon = epact > 23 ? 74 - epact : 44 - epact;
    const moonWeekday = (weekKey + fullMoon) % 7;
    const easter = fullMoon + 7 - moonWeekday;
    // prettier-ignore
    return { lunarYear, goldenNumber, century, solarCorrection, lunarCorrection, weekKey, moonAge, epact, fullMoon, moonWeekday, easter };
  },
  steps: {
    lunarYear: { symbol: 'A', formula: 'Y mod 19', meaning: MEANING.lunarYear },
    goldenNumber: { symbol: 'B', formula: 'A + 1', meaning: MEANING.goldenNumber },
    century: {
      symbol: 'C',
      formula: '⌊Y / 100⌋ + 1',
      meaning: { da: 'Århundredets nummer', en: 'The century’s number' },
    },
    solarCorrection: { symbol: 'D', formula: '⌊3C / 4⌋ − 12', meaning: MEANING.solarCorrection },
    lunarCorrection: { symbol: 'E', formula: '⌊(8C + 5) / 25⌋ − 5', meaning: MEANING.lunarCorrection },
    weekKey: {
      symbol: 'F',
      formula: '⌊5Y / 4⌋ − D − 10',
      meaning: { da: 'Nøglen til ugedagene i marts', en: 'The key to the weekdays of March' },
    },
    moonAge: {
      symbol: 'G',
      formula: '11B + 20 + E − D',
      meaning: {
        da: 'Månens alder, før hele måneder trækkes fra',
        en: 'The Moon’s age, before whole months are taken off',
      },
    },
    epact: {
      symbol: 'H',
      formula: {
        da: 'G mod 30, plus 1, hvis det er 24, eller 25 og B > 11',
        en: 'G mod 30, plus 1 if that is 24, or 25 and B > 11',
      },
      meaning: MEANING.epact,
    },
    fullMoon: {
      symbol: 'I',
      formula: { da: '44 − H, plus 30, hvis det er under 21', en: '44 − H, plus 30 if that is below 21' },
      meaning: MEANING.fullMoon,
    },
    moonWeekday: { symbol: 'J', formula: '(F + I) mod 7', meaning: MEANING.moonWeekday },
    easter: { symbol: 'K', formula: 'I + 7 − J', meaning: MEANING.easter },
  },
});
