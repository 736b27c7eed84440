import { range } from '../../core/arithmetic.ts';
import { bankDays } from '../../core/calendars/denmark/banks/bank-days.ts';
import type { Day } from '../../core/date/day.ts';
import { endOfYear, newYear } from '../../core/date/gregorian.ts';
import { checkYear, Refusal } from '../../core/refusal.ts';
import { CALENDAR_YEARS } from '../../core/rules/calendar.ts';
import { western } from '../../core/rules/tradition.ts';
import { daysOf } from '../../core/rules/vocabulary.ts';
import type { WorkingDays } from '../../core/workdays/working-days.ts';
import { parseRule } from './parse-rule.ts';

/**
 * The days of an `on` rule that fall in the years `from` to `to`, in order: `last bank day of every month`.
 * Refuses years outside 1583–4099 and, for a rule that reckons in working days, outside those of `open`.
 */
export function scheduleOf(text: string, from: number, to: number, open: WorkingDays = bankDays): Day[] {
  const rule = parseRule(text, open);
  for (const year of [from, to]) {
    checkYear(CALENDAR_YEARS, year, { da: 'En regel', en: 'A rule' });
    if (typeof rule === 'number' || !rule.needsWorkingDays) continue;
    checkYear(open, year, { da: 'Kalenderen med lukkedage', en: 'The calendar of closing days' });
  }
  if (from > to) {
    throw new Refusal({
      da: `${from} kommer efter ${to}. Byt om på årene.`,
      en: `${from} comes after ${to}. Swap them.`,
    });
  }
  const days =
    typeof rule === 'number' ? [rule] : range(from - 1, to + 1).flatMap((year) => daysOf(rule, western(year)));
  const [first, last] = [newYear(from), endOfYear(to)];
  return [...new Set(days)].filter((day) => day >= first && day <= last).sort((a, b) => a - b);
}
