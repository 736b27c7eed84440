// This is kept out of dk-flag-days.ts, so that a page can draw a flag without loading the list.
import type { Day } from '../../date/day.ts';
import { yearOf } from '../../date/gregorian.ts';
import { danish } from '../../rules/tradition.ts';
import { daysOf, fixed, type Rule } from '../../rules/vocabulary.ts';
import { easterSunday, goodFriday } from './dk-holidays.ts';

/** Whose flag flies, and how high. */
export interface Flag {
  readonly flown: 'dannebrog' | 'greenland' | 'faroes';
  readonly mast: 'full' | 'half' | 'half-until-noon';
}

export const OCCUPATION_DAY = fixed(4, 9);
export const GREENLANDS_DAY = fixed(6, 21);
export const FAROES_DAY = fixed(7, 29);

/** How the flag flies on a flag day. Good Friday and Easter Sunday decide, whatever else falls on them. */
export function flagOn(day: Day): Flag {
  const year = danish(yearOf(day));
  const is = (rule: Rule): boolean => daysOf(rule, year).includes(day);
  return {
    flown: is(GREENLANDS_DAY) ? 'greenland' : is(FAROES_DAY) ? 'faroes' : 'dannebrog',
    mast: is(goodFriday.on) ? 'half' : is(OCCUPATION_DAY) && !is(easterSunday.on) ? 'half-until-noon' : 'full',
  };
}
