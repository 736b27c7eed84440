import { monthName } from '../../core/date/names.ts';

const SLASHED_DATE = /(?<![\d/.-])(\d\d?) ?\/ ?(0?[1-9]|1[0-2])(?: ?[/-] ?(\d{4}|\d\d))?(?![\d/-])/g;

/**
 * A rule as a Dane means it, written to read one way anywhere: `7/1/2027` becomes `7.1.2027`, and `5/6` `5. juni`.
 * A rule is stored and passed on as text, so the order cannot go beside it.
 */
export function withDayFirst(rule: string): string {
  return rule.replace(SLASHED_DATE, (_, day: string, month: string, year?: string) =>
    year ? `${day}.${month}.${year}` : `${day}. ${monthName(Number(month)).da}`,
  );
}
