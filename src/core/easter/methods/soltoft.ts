import { mod } from '../../arithmetic.ts';
import { MEANING, method } from '../method.ts';

export const soltoft = method({
  name: { da: 'Søltoft', en: 'Søltoft' },
  about: {
    da: 'Søltofts rapport fra DIKU (2005) regner sol- og månejævningen som jævnt fordelte indskud og tæller epakten fra 1 til 30 som de gamle tabeller.',
    en: 'Søltoft’s DIKU report (2005) treats the solar and lunar corrections as evenly spread intercalations, and counts the epact from 1 to 30 as the old tables do.',
  },
  work(year) {
    const goldenNumber = (year % 19) + 1;
    const century = Math.floor(year / 100);
    const solarCorrection = Math.floor((3 * century - 45) / 4);
    const lunarCorrection = Math.floor((8 * century - 112) / 25);
    const epact = mod(11 * goldenNumber + 19 + lunarCorrection - solarCorrection, 30) + 1;
    const corrected = epact === 24 || (epact === 25 && goldenNumber > 11) ? epact + 1 : epact;
    const fullMoon = 21 + mod(23 - corrected, 30);
    const moonWeekday = (Math.floor((5 * year) / 4) - 10 - solarCorrection + fullMoon) % 7;
    const easter = fullMoon + 7 - moonWeekday;
    return { goldenNumber, century, solarCorrection, lunarCorrection, epact, corrected, fullMoon, moonWeekday, easter };
  },
  steps: {
    goldenNumber: { symbol: 'g', formula: 'Y mod 19 + 1', meaning: MEANING.goldenNumber },
    century: { symbol: 'h', formula: '⌊Y / 100⌋', meaning: MEANING.century },
    solarCorrection: { symbol: 's', formula: '⌊(3h − 45) / 4⌋', meaning: MEANING.solarCorrection },
    lunarCorrection: { symbol: 'm', formula: '⌊(8h − 112) / 25⌋', meaning: MEANING.lunarCorrection },
    epact: { symbol: 'e', formula: '(11g + 19 + m − s) mod 30 + 1', meaning: MEANING.epact },
    corrected: {
      symbol: 'e′',
      formula: {
        da: 'e + 1, hvis e = 24, eller e = 25 og g > 11; ellers e',
        en: 'e + 1 if e = 24, or e = 25 and g > 11; else e',
      },
      meaning: MEANING.exceptions,
    },
    fullMoon: { symbol: 'p', formula: '21 + (53 − e′) mod 30', meaning: MEANING.fullMoon },
    moonWeekday: { symbol: 'u', formula: '(⌊5Y / 4⌋ − 10 − s + p) mod 7', meaning: MEANING.moonWeekday },
    easter: { symbol: 'd', formula: 'p + 7 − u', meaning: MEANING.easter },
  },
});
