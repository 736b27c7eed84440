import type { Day } from '../date/day.ts';
import type { Text } from '../text.ts';
import type { RuleYear } from './tradition.ts';
import { daysOf, type Rule } from './vocabulary.ts';

/** Both years are included, and a missing end is open. */
export interface YearSpan {
  readonly from?: number | undefined;
  readonly to?: number | undefined;
}

/** Words that may depend on the day, and on nothing else. */
export type Wording = Text | ((day: Day) => Text);

export interface Timing {
  readonly on: Rule;
  /** The years in which it holds; every year when left out. */
  readonly years?: readonly YearSpan[] | undefined;
}

/** One feast or marked day, through all its years. */
export interface Entry extends Timing {
  /** For ever, as UIDs are made of it. */
  readonly key: string;
  readonly name: Wording;
  /** For the narrow rows of the wall calendar. */
  readonly shortName?: Wording | undefined;
  readonly description: Wording;
  /** The last day, or the number of days, of something longer than a day. It has no event if it would end before it starts. */
  readonly until?: Rule<Day> | undefined;
  readonly length?: number | undefined;
}

/** Gives every entry the same fields in the same order, which keeps their evaluation quick. */
export function entry({ key, name, shortName, description, on, years, until, length }: Entry): Entry {
  return { key, name, shortName, description, on, years, until, length };
}

export function wordsFor(wording: Wording, day: Day): Text {
  return typeof wording === 'function' ? wording(day) : wording;
}

export function holdsIn({ years }: Pick<Timing, 'years'>, year: number): boolean {
  if (!years) return true;
  for (const { from = year, to = year } of years) if (from <= year && year <= to) return true;
  return false;
}

export function fallsOn(timing: Timing, day: Day, year: RuleYear): boolean {
  return holdsIn(timing, year.year) && daysOf(timing.on, year).includes(day);
}
