import type { Day, Scheme } from '../date/day.ts';
import { gregorian } from '../date/gregorian.ts';
import { writtenDate } from '../date/reckoning.ts';
import { DENMARK } from '../date/reckonings/denmark.ts';
import { julian } from '../date/reckonings/julian.ts';
import { revisedJulian } from '../date/reckonings/revised-julian.ts';
import { danishEaster, orthodoxEaster, westernEaster } from '../easter/easter.ts';

/** What a rule needs to know of a year: its Easter, and how its dates are written. */
export interface RuleYear {
  readonly year: number;
  readonly easter: Day;
  readonly scheme: Scheme;
}

/** Which Easter and which dates a calendar's rules follow. One entry can then serve both the West and the East. */
export type Tradition = (year: number) => RuleYear;

const danishChangeover: Scheme = {
  dayOf: (year, month, day) => (year * 100 + month < 1700_03 ? julian : gregorian).dayOf(year, month, day),
  dateOf: (day) => writtenDate(day, DENMARK),
};

export const danish: Tradition = (year) => ({
  year,
  easter: danishEaster(year),
  scheme: year > 1700 ? gregorian : danishChangeover,
});

export const western: Tradition = (year) => ({ year, easter: westernEaster(year), scheme: gregorian });

export const oldOrthodox: Tradition = (year) => ({ year, easter: orthodoxEaster(year), scheme: julian });

export const newOrthodox: Tradition = (year) => ({ year, easter: orthodoxEaster(year), scheme: revisedJulian });
