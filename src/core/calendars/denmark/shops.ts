import type { Day } from '../../date/day.ts';
import { gregorian, yearOf } from '../../date/gregorian.ts';
import { fallsOn } from '../../rules/entry.ts';
import { danish } from '../../rules/tradition.ts';
import type { Text } from '../../text.ts';
import { christmasEve, constitutionDay, newYearsEve } from './agreed-days-off.ts';
import { publicHolidays } from './dk-holidays.ts';

/** What the Shops Act asks of most larger shops. `open` means that they may open. */
export type ShopHours = 'closed' | 'closes-at-15' | 'open';

const ACT_IN_FORCE = gregorian.dayOf(2012, 10, 1);

// Lukkeloven § 2. It leaves Sundays, 1 May and the Friday after Ascension alone.
const closingDays = [...publicHolidays, constitutionDay, christmasEve];

/** Undefined before 1 October 2012, when other rules held. */
export function shopsOn(day: Day): ShopHours | undefined {
  if (day < ACT_IN_FORCE) return undefined;
  const year = danish(yearOf(day));
  if (closingDays.some((closing) => fallsOn(closing, day, year))) return 'closed';
  return fallsOn(newYearsEve, day, year) ? 'closes-at-15' : 'open';
}

/** `short` is for a table's cell, under a heading that says "shops". */
export const SHOP_WORDS: Readonly<Record<ShopHours, { readonly short: Text; readonly sentence: Text }>> = {
  closed: {
    short: { da: 'Lukket', en: 'Closed' },
    sentence: { da: 'De fleste større butikker har lukket.', en: 'Most larger shops are closed.' },
  },
  'closes-at-15': {
    short: { da: 'Lukker kl. 15', en: 'Close at 15:00' },
    sentence: { da: 'De fleste større butikker lukker senest kl. 15.', en: 'Most larger shops close by 15:00.' },
  },
  open: {
    short: { da: 'Åbent', en: 'Open' },
    sentence: { da: 'Butikkerne må holde åbent.', en: 'Shops may open.' },
  },
};

export const SHOP_EXEMPTIONS: Text = {
  da: 'Lukkeloven undtager blandt andre små dagligvarebutikker, bagere, havecentre og butikker på stationer.',
  en: 'The Shops Act exempts small grocers, bakers, garden centres and shops at stations, among others.',
};

export const SHOPS_ACT: Text = {
  da: 'Lukkeloven § 2 (erhvervsstyrelsen.dk).',
  en: 'The Danish Shops Act, section 2 (erhvervsstyrelsen.dk).',
};
