import { MEANING, method, type Working } from '../method.ts';

type Moon = Readonly<Record<'lunarYear' | 'century' | 'calendarDifference' | 'moonCorrection' | 'daysToMoon', number>>;
type Sunday = Working & Readonly<Record<'corrected' | 'fullMoon' | 'leapPlace' | 'weekPlace' | 'daysToSunday', number>>;

// church.ts uses these two halves too, with another test for the second exception.
export function moonOf(year: number): Moon {
  const lunarYear = year % 19;
  const century = Math.floor(year / 100);
  const calendarDifference = century - Math.floor(century / 4) - 2;
  const moonCorrection = Math.floor((8 * century + 13) / 25) - 2;
  const daysToMoon = (19 * lunarYear + 15 + calendarDifference - moonCorrection) % 30;
  return { lunarYear, century, calendarDifference, moonCorrection, daysToMoon };
}

export function withSunday(year: number, moon: Moon, secondException: boolean): Moon & Sunday {
  const { lunarYear, century, calendarDifference, moonCorrection, daysToMoon } = moon;
  const corrected = daysToMoon === 29 || secondException ? daysToMoon - 1 : daysToMoon;
  const leapPlace = year % 4;
  const weekPlace = year % 7;
  const daysToSunday = (6 + 2 * leapPlace + 4 * weekPlace + 6 * corrected + calendarDifference) % 7;
  const easter = 22 + corrected + daysToSunday;
  // prettier-ignore
  return { lunarYear, century, calendarDifference, moonCorrection, daysToMoon, corrected, fullMoon: 21 + corrected, leapPlace, weekPlace, daysToSunday, easter };
}

export const bachmannOswald = method({
  name: { da: 'Bachmann og Oswald', en: 'Bachmann and Oswald' },
  about: {
    da: 'Heinz Bachmann og Urs Oswald udleder Gauss’ formel af kirkens månekalender. Med D = M = 0 giver den ortodoks påske som juliansk dato.',
    en: 'Heinz Bachmann and Urs Oswald derive Gauss’s formula from the church’s lunar calendar. With D = M = 0 it gives Orthodox Easter as a Julian date.',
  },
  work(year) {
    const moon = moonOf(year);
    return withSunday(year, moon, moon.daysToMoon === 28 && moon.lunarYear >= 11);
  },
  steps: {
    lunarYear: { symbol: 'a', formula: 'Y mod 19', meaning: MEANING.lunarYear },
    century: { symbol: 'p', formula: '⌊Y / 100⌋', meaning: MEANING.century },
    calendarDifference: {
      symbol: 'D',
      formula: 'p − ⌊p / 4⌋ − 2',
      meaning: MEANING.calendarDifference,
    },
    moonCorrection: {
      symbol: 'M',
      formula: '⌊(8p + 13) / 25⌋ − 2',
      meaning: { da: 'Dage, som kirkens måne er rettet med', en: 'Days by which the church’s Moon has been corrected' },
    },
    daysToMoon: { symbol: 'd', formula: '(19a + 15 + D − M) mod 30', meaning: MEANING.daysToMoon },
    corrected: {
      symbol: 'd′',
      formula: {
        da: 'd − 1, hvis d = 29, eller d = 28 og a ≥ 11; ellers d',
        en: 'd − 1 if d = 29, or d = 28 and a ≥ 11; else d',
      },
      meaning: MEANING.exceptions,
    },
    fullMoon: { symbol: 'OG', formula: '21 + d′', meaning: MEANING.fullMoon },
    leapPlace: { symbol: 'b', formula: 'Y mod 4', meaning: MEANING.leapPlace },
    weekPlace: { symbol: 'c', formula: 'Y mod 7', meaning: MEANING.weekPlace },
    daysToSunday: { symbol: 'e', formula: '(6 + 2b + 4c + 6d′ + D) mod 7', meaning: MEANING.daysToSunday },
    easter: { symbol: 'O', formula: '22 + d′ + e', meaning: MEANING.easter },
  },
});
