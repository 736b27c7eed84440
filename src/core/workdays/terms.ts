import { addDays, dayFromNumber, type Day } from '../date/day.ts';
import { endOfMonth, gregorian } from '../date/gregorian.ts';
import { parseChoice, Refusal } from '../refusal.ts';
import { quoted } from '../text.ts';
import { ROLL_RULES, type WorkingDays } from './working-days.ts';

/** So many calendar days from the invoice's date, or from the last day of its month. */
export interface Terms {
  readonly from: 'invoice' | 'end-of-month';
  readonly days: number;
}

export interface Payment {
  /** The date that the terms name, open or not. */
  readonly due: Day;
  /** The day on which it can be paid. */
  readonly payable: Day;
}

export const PAYMENT_RULES = [...ROLL_RULES, 'none'] as const;
export type PaymentRule = (typeof PAYMENT_RULES)[number];

const MOST_DAYS = 999;
const NET = String.raw`net(?:to)?\.?`;
const DAYS = String.raw`(?:dage?|dg\.?|days?|d\.?)`;
const MONTH_END = String.raw`(?:(?:løbende|løb\.?|lb\.?) ?(?:måned|mdr?\.?|m\.?)|eom|end of (?:the )?month|current month)`;

const SPELLINGS: readonly (readonly [RegExp, Terms['from']])[] = [
  [new RegExp(String.raw`^${NET} ?\+? ?(\d+)(?: ?${DAYS})?$`), 'invoice'],
  [new RegExp(String.raw`^(\d+) ?(?:${DAYS}(?: ${NET})?|${NET})$`), 'invoice'],
  [new RegExp(String.raw`^(?:${NET} )?(?:kontant|cash)$`), 'invoice'],
  [new RegExp(String.raw`^${MONTH_END}(?: ?(?:\+|plus|og)? ?(\d+)(?: ?${DAYS})?)?$`), 'end-of-month'],
];

/**
 * Reads terms as an invoice has them: `netto 30`, `net 30`, `løbende måned + 15`, `lb. md. + 15 dage`, `EOM+15`.
 * `net 30 EOM` is refused, as firms differ on whether the month's end comes before the days or after.
 */
export function parseTerms(text: string): Terms {
  const tidy = text.trim().toLowerCase().replace(/\s+/g, ' ');
  for (const [spelling, from] of SPELLINGS) {
    const [match, days = '0'] = spelling.exec(tidy) ?? [];
    if (match === undefined) continue;
    if (Number(days) <= MOST_DAYS) return { from, days: Number(days) };
    throw new Refusal({
      da: `${quoted(text)} giver over ${MOST_DAYS} dages kredit. Skriv fx "netto 30".`,
      en: `${quoted(text)} gives more than ${MOST_DAYS} days of credit. Write it as "net 30".`,
    });
  }
  throw new Refusal({
    da: `${quoted(text)} kan ikke læses som betalingsbetingelser. Skriv fx "netto 30" eller "løbende måned + 15".`,
    en: `${quoted(text)} cannot be read as payment terms. Write them as "net 30" or "EOM+15".`,
  });
}

/** When an invoice is due: from 2026-12-18, `netto 30` is Sunday 17 January, and the banks pay it on the 18th. */
export function paymentOf(
  open: WorkingDays,
  invoiced: Day,
  terms: Terms | string,
  rule: PaymentRule = 'following',
): Payment {
  const { from, days } = typeof terms === 'string' ? parseTerms(terms) : terms;
  const { year, month } = gregorian.dateOf(dayFromNumber(invoiced));
  const due = addDays(from === 'invoice' ? invoiced : endOfMonth(year, month), days);
  const chosen = parseChoice(rule, PAYMENT_RULES);
  return { due, payable: chosen === 'none' ? due : open.roll(due, chosen) };
}
