// When a day falls, as a person types it: a date, a period or a rule.
import { yearOf } from '../../core/date/gregorian.ts';
import type { DateContext } from '../../core/date/parse.ts';
import { parsePeriod, periodInWords } from '../../core/date/parse-period.ts';
import type { Period } from '../../core/date/periods.ts';
import { dateOf } from '../../core/date/reckoning.ts';
import { weekOf } from '../../core/date/week.ts';
import { dayAndMonth, formatDay } from '../../core/date/write.ts';
import { attempt, Refusal } from '../../core/refusal.ts';
import { quoted, type Language } from '../../core/text.ts';
import { withDayFirst } from '../../own/when/day-first.ts';
import { checkCalendarDay } from '../../own/day-limits.ts';
import { parseRule } from '../../own/when/parse-rule.ts';
import { comingPeriod, lacksYear, type TypingContext } from './coming-period.ts';
import { LONGEST_LENGTH, periodOf } from './my-day.ts';
import type { MyDay } from './stored-form.ts';

export type Timing = Pick<MyDay, 'on' | 'length' | 'years'> & { readonly period?: Period };

const EVERY_YEAR = /^(?:hvert år|every year),? |,? (?:hvert år|every year)$/i;
const WORDS_OF_RULES = /hver|every|påske|easter|bank|sidste|last|efter|after|før|before/i;

/** `5. juni` is the coming one, and `5. juni hvert år` is a rule. */
export function parseTiming(typed: string, context: TypingContext, language: Language): Timing {
  const text = typed.trim().replace(EVERY_YEAR, '');
  const isYearly = text !== typed.trim();
  const period = attempt(() => (isYearly ? parsePeriod : comingPeriod)(text, context));
  const on = context.order === 'day-first' ? withDayFirst(text) : text;
  const rule = attempt(() => parseRule(on));
  const isRule = typeof rule === 'object' && !(rule instanceof Refusal);
  if (isRule && (isYearly || (period instanceof Refusal && !lacksYear(text)))) return { on };
  if (!(period instanceof Refusal)) return isYearly ? everyYear(period, text, language) : once(period, text);
  if (typeof rule === 'number') return once({ first: rule, last: rule }, text);
  // Not the refusal itself: its readings would be of a part of the rule.
  throw rule instanceof Refusal && WORDS_OF_RULES.test(text) ? new Refusal(rule.text) : period;
}

/** What to type for a day, but for a rule's length and years. */
export function timingText(day: MyDay, context: DateContext, language: Language): string {
  const period = periodOf(day);
  if (period) return periodInWords(period)[language];
  const isAlsoDate = !(attempt(() => parsePeriod(day.on, context)) instanceof Refusal);
  return isAlsoDate ? `${day.on} ${{ da: 'hvert år', en: 'every year' }[language]}` : day.on;
}

function once(period: Period, text: string): Timing {
  const [first, last] = [checkCalendarDay(period.first, text), checkCalendarDay(period.last, text)];
  if (last - first >= LONGEST_LENGTH) return { period, on: `${formatDay(first)} – ${formatDay(last)}` };
  return { period, on: formatDay(first), length: lengthOf(period) };
}

function everyYear(period: Period, text: string, language: Language): Timing {
  const [first, last, length] = [dateOf(period.first), dateOf(period.last), lengthOf(period)];
  const { week } = weekOf(period.first);
  if (/^(?:uge|week)/i.test(text) && (length ?? 1) <= LONGEST_LENGTH) {
    return { on: { da: `uge ${week} mandag`, en: `week ${week} monday` }[language], length };
  }
  const marchesPassed = yearOf(period.last) - yearOf(period.first) + Number(last.month > 2) - Number(first.month > 2);
  if (marchesPassed === 0) return { on: dayAndMonth(first)[language], length };
  throw new Refusal({
    da: `${quoted(text)} er en dag længere i skudår. Del perioden ved 1. marts.`,
    en: `${quoted(text)} is a day longer in a leap year. Split the period at 1 March.`,
  });
}

function lengthOf({ first, last }: Period): number | undefined {
  return last > first ? last - first + 1 : undefined;
}
