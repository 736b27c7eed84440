import { range } from '../../arithmetic.ts';
import { MEANING, method } from '../method.ts';
import { bachmannOswald, moonOf, withSunday } from './bachmann-oswald.ts';

export const church = method({
  name: { da: 'Kirkens ordlyd', en: 'The church’s wording' },
  about: {
    da: 'Bachmann og Oswald læser den anden undtagelse ordret: den gælder kun, når den seneste fuldmåne allerede er brugt i samme cyklus. Det giver første gang en anden påske i 8202.',
    en: 'Bachmann and Oswald read the second exception to the letter: it holds only when the latest full moon is already taken in the same cycle. That first gives another Easter in 8202.',
  },
  work(year) {
    const moon = moonOf(year);
    const isTaken = (): boolean =>
      range(year - moon.lunarYear, year - 1).some((earlier) => moonOf(earlier).daysToMoon === 29);
    return withSunday(year, moon, moon.daysToMoon === 28 && isTaken());
  },
  steps: {
    ...bachmannOswald.steps,
    corrected: {
      symbol: 'd′',
      formula: {
        da: 'd − 1, hvis d = 29, eller d = 28 og et tidligere år i cyklussen havde 29; ellers d',
        en: 'd − 1 if d = 29, or d = 28 and an earlier year of the cycle had 29; else d',
      },
      meaning: MEANING.exceptions,
    },
  },
});
