import { MEANING, method } from '../method.ts';

export const carter = method({
  name: { da: 'Carter (1900–2099)', en: 'Carter (1900–2099)' },
  about: {
    da: 'A. E. Carters genvej er kort nok til hovedregning, fordi århundredernes rettelser står stille fra 1900 til 2099.',
    en: 'A. E. Carter’s short cut can be done in the head, because the centuries’ corrections stand still from 1900 to 2099.',
  },
  years: { firstYear: 1900, lastYear: 2099 },
  work(year) {
    const someFullMoon = 225 - 11 * (year % 19);
    const springMoon = 21 + ((someFullMoon - 21) % 30);
    const fullMoon = springMoon > 48 ? springMoon - 1 : springMoon;
    const moonWeekday = (year + Math.floor(year / 4) + fullMoon + 1) % 7;
    return { someFullMoon, springMoon, fullMoon, moonWeekday, easter: fullMoon + 7 - moonWeekday };
  },
  steps: {
    someFullMoon: {
      symbol: 'F',
      formula: '225 − 11 × (Y mod 19)',
      meaning: {
        da: 'En fuldmåne som dag i marts. Den kommer 11 dage tidligere hvert år',
        en: 'A full moon as a day of March. It comes 11 days earlier each year',
      },
    },
    springMoon: {
      symbol: 'G',
      formula: '21 + (F − 21) mod 30',
      meaning: { da: 'Den første fuldmåne fra 21. marts', en: 'The first full moon from 21 March' },
    },
    fullMoon: {
      symbol: 'D',
      formula: { da: 'G − 1, hvis G > 48; ellers G', en: 'G − 1 if G > 48; else G' },
      meaning: MEANING.fullMoon,
    },
    moonWeekday: { symbol: 'E', formula: '(Y + ⌊Y / 4⌋ + D + 1) mod 7', meaning: MEANING.moonWeekday },
    easter: { symbol: 'Q', formula: 'D + 7 − E', meaning: MEANING.easter },
  },
});
