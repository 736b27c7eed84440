import { shift, type Day } from '../date/day.ts';
import { endOfMonth, endOfYear, gregorian, newYear } from '../date/gregorian.ts';
import type { Weekday } from '../date/weekday.ts';
import { checkWhole, checkYear, hasYear, parseChoice, Refusal, type YearRange } from '../refusal.ts';
import type { Text } from '../text.ts';
import { runningCount, type Closures } from './running-count.ts';
import { checkedYearOf } from './years.ts';

export const ROLL_RULES = ['following', 'preceding', 'modified-following', 'modified-preceding'] as const;
export type RollRule = (typeof ROLL_RULES)[number];

/** Arithmetic on the days that are neither a weekend nor closed. Each function refuses days outside the years. */
export interface WorkingDays extends YearRange {
  /** The weekdays that are closed in a week without holidays. */
  readonly weekend: readonly Weekday[];
  readonly has: (day: Day) => boolean;
  /** Moves by `count` working days from any day; 0 leaves the day as it is. */
  readonly add: (day: Day, count: number) => Day;
  /** Negative when the ends are reversed. */
  readonly count: (from: Day, toExclusive: Day) => number;
  /** The day itself if it is open. A modified rule turns round rather than leave the month. */
  readonly roll: (day: Day, rule?: RollRule) => Day;
  /** The month's last day, rolled to the following working day. */
  readonly dueDate: (year: number, month: number) => Day;
  /** The month's last day, rolled to the preceding working day. */
  readonly payDay: (year: number, month: number) => Day;
}

export function workingDays(subject: Text, years: YearRange, { weekend, close }: Closures): WorkingDays {
  const { firstYear, lastYear } = years;
  // The tables cover only the years asked about, and grow by half each time. Ranks stay as they are when they do.
  let covered: YearRange | undefined;
  let origin = 0;
  let rankOfOrigin = 0;
  let openBefore: Int32Array = new Int32Array(0);
  let openDays: Int32Array = new Int32Array(0);

  function cover(year: number): void {
    const old = covered ?? { firstYear: year, lastYear: year };
    const growth = (old.lastYear - old.firstYear + 1) >> 1;
    const from = year < old.firstYear ? Math.max(firstYear, Math.min(year, old.firstYear - growth)) : old.firstYear;
    const to = year > old.lastYear ? Math.min(lastYear, Math.max(year, old.lastYear + growth)) : old.lastYear;
    ({ openBefore, openDays } = runningCount(from, to, close));
    origin = newYear(from);
    rankOfOrigin -= openBefore[newYear(old.firstYear) - origin] as number;
    covered = { firstYear: from, lastYear: to };
  }

  /** Counts the open days before `day`, from an arbitrary zero. It takes the day after the last too. */
  function rank(day: number): number {
    const count = openBefore[day - origin];
    return count === undefined ? rankAfresh(day as Day) : count + rankOfOrigin;
  }

  function rankAfresh(day: Day): number {
    cover(day === endOfYear(lastYear) + 1 ? lastYear : checkedYearOf(day, years, subject));
    return rank(day);
  }

  function dayOfRank(wanted: number): Day {
    return (openDays[wanted - rankOfOrigin] ?? dayOfRankAfresh(wanted)) as Day;
  }

  function dayOfRankAfresh(wanted: number): Day {
    const old = covered ?? years;
    const year = wanted < rankOfOrigin ? old.firstYear - 1 : old.lastYear + 1;
    if (!hasYear(years, year)) throw noSuchDay(subject, years);
    cover(year);
    return dayOfRank(wanted);
  }

  function has(day: Day): boolean {
    return rank(day) < rank(day + 1);
  }

  function add(day: Day, count: number): Day {
    if ((count | 0) !== count) checkWhole(count);
    const before = rank(day);
    if (count === 0) return day;
    return dayOfRank(count < 0 ? before + count : rank(day + 1) + count - 1);
  }

  function roll(day: Day, rule: RollRule = 'following'): Day {
    const step = parseChoice(rule, ROLL_RULES).endsWith('following') ? 1 : -1;
    if (has(day)) return day;
    if (!rule.startsWith('modified')) return add(day, step);
    const { year, month } = gregorian.dateOf(day);
    const edge = step > 0 ? shift(endOfMonth(year, month), 1) : gregorian.dayOf(year, month, 1);
    return add(day, rank(edge) === rank(day) ? -step : step);
  }

  function monthEnd(year: number, month: number): Day {
    checkYear(years, year, subject);
    return endOfMonth(year, checkWhole(month, 1, 12));
  }

  return {
    firstYear,
    lastYear,
    weekend,
    has,
    add,
    roll,
    count: (from, toExclusive) => rank(toExclusive) - rank(from),
    dueDate: (year, month) => roll(monthEnd(year, month), 'following'),
    payDay: (year, month) => roll(monthEnd(year, month), 'preceding'),
  };
}

function noSuchDay(subject: Text, { firstYear, lastYear }: YearRange): Refusal {
  return new Refusal({
    da: `${subject.da} har ikke åbne dage nok til det i årene ${firstYear}–${lastYear}.`,
    en: `${subject.en} has too few open days for that in the years ${firstYear}–${lastYear}.`,
  });
}
