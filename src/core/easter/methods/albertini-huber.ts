import { mod } from '../../arithmetic.ts';
import { MEANING, method } from '../method.ts';

export const albertiniHuber = method({
  name: { da: 'Albertini og Huber', en: 'Albertini and Huber' },
  about: {
    da: 'Claudia Albertini og Martin Huber følger reformen fra 1582 trin for trin, så hvert tal har en historisk betydning.',
    en: 'Claudia Albertini and Martin Huber follow the reform of 1582 step by step, so that each number has a meaning in history.',
  },
  work(year) {
    const century = Math.floor(year / 100);
    const goldenNumber = 1 + (year % 19);
    const solarCorrection = Math.floor((3 * (century - 15)) / 4);
    const lunarCorrection = Math.floor((8 * (century - 14)) / 25);
    const epact = mod(11 * (goldenNumber - 1) + 1 - solarCorrection + lunarCorrection, 30);
    // The paper's corollary 2.4 has the same last term without the guard, and is a day early for epact 0.
    const extraMonth = epact < 24 ? 0 : 29 + Math.floor((epact - Math.floor(goldenNumber / 12)) / 25);
    const fullMoon = 44 - epact + extraMonth;
    const februaryWeekday = mod(2 + Math.floor((5 * (year - 1600)) / 4) - solarCorrection, 7);
    const moonWeekday = (fullMoon + februaryWeekday) % 7;
    const easter = fullMoon + 7 - moonWeekday;
    // prettier-ignore
    return { century, goldenNumber, solarCorrection, lunarCorrection, epact, extraMonth, fullMoon, februaryWeekday, moonWeekday, easter };
  },
  steps: {
    century: { symbol: 'J', formula: '⌊Y / 100⌋', meaning: MEANING.century },
    goldenNumber: { symbol: 'γ', formula: '1 + Y mod 19', meaning: MEANING.goldenNumber },
    solarCorrection: { symbol: 'σ', formula: '⌊3 × (J − 15) / 4⌋', meaning: MEANING.solarCorrection },
    lunarCorrection: { symbol: 'μ', formula: '⌊8 × (J − 14) / 25⌋', meaning: MEANING.lunarCorrection },
    epact: { symbol: 'ε', formula: '(11 × (γ − 1) + 1 − σ + μ) mod 30', meaning: MEANING.epact },
    extraMonth: {
      symbol: 'x',
      formula: '⌊ε / 24⌋ × (29 + ⌊(ε − ⌊γ / 12⌋) / 25⌋)',
      meaning: {
        da: 'En ekstra månemåned, når fuldmånen i marts kommer før den 21.',
        en: 'One more lunar month, when the full moon of March comes before the 21st',
      },
    },
    fullMoon: { symbol: 'OG', formula: '44 − ε + x', meaning: MEANING.fullMoon },
    februaryWeekday: {
      symbol: 'w₀',
      formula: '(2 + ⌊5 × (Y − 1600) / 4⌋ − σ) mod 7',
      meaning: {
        da: 'Ugedagen for den sidste dag i februar, hvor søndag er 0',
        en: 'The weekday of February’s last day, with Sunday as 0',
      },
    },
    moonWeekday: { symbol: 'w₁', formula: '(OG + w₀) mod 7', meaning: MEANING.moonWeekday },
    easter: { symbol: 'OD', formula: 'OG + 7 − w₁', meaning: MEANING.easter },
  },
});
