// What follows from one saved day.
import { shift, type Day } from '../../core/date/day.ts';
import { yearOf } from '../../core/date/gregorian.ts';
import type { Period } from '../../core/date/periods.ts';
import { attempt, Refusal } from '../../core/refusal.ts';
import { CALENDAR_YEARS, type Off } from '../../core/rules/calendar.ts';
import { holdsIn } from '../../core/rules/entry.ts';
import type { Rule } from '../../core/rules/vocabulary.ts';
import { definitionOfRow } from '../../own/calendar/definition.ts';
import { ownDay, type OwnDay } from '../../own/calendar/own-day.ts';
import { parseRule } from '../../own/when/parse-rule.ts';
import type { DayRow } from '../../own/read/reading.ts';
import { scheduleOf } from '../../own/when/schedule.ts';
import { MY_DAYS } from './saved.ts';
import type { MyDay } from './stored-form.ts';

/** Far enough to find the next 29 February. */
export const YEARS_AHEAD = 8;
export const LONGEST_LENGTH = 366;

const understood = new WeakMap<MyDay, OwnDay>();

/** Refuses a day that no calendar could hold. */
export function ownDayOf(day: MyDay): OwnDay {
  const own = understood.get(day) ?? ownDay(MY_DAYS, day);
  understood.set(day, own);
  return own;
}

export function myDayOf(row: DayRow): MyDay {
  const { name, description, off, yearly } = row;
  const { on, length } = definitionOfRow(row);
  return {
    name,
    on,
    length,
    off: off === 1 ? undefined : off,
    description: description || undefined,
    years: yearly?.years,
  };
}

/** Two days with the same identity would share a UID, so only one of them can be saved. */
export function identityOf(day: MyDay): string {
  const own = ownDayOf(day);
  return `${own.key} ${'day' in own ? own.day : JSON.stringify([own.on, own.years])}`;
}

export function isSame(one: MyDay, other: MyDay): boolean {
  const contentOf = (day: MyDay): string =>
    JSON.stringify([day.name, day.on, day.length ?? 1, offOf(day), day.description ?? '']);
  return contentOf(one) === contentOf(other);
}

/** Its days, unless it follows a rule. */
export function periodOf(day: MyDay): Period | undefined {
  const own = ownDayOf(day);
  return 'day' in own ? { first: own.day, last: own.lastDay } : undefined;
}

/** The next time that a rule's day starts, today included. */
export function nextTime({ on, years, length = 1 }: Omit<MyDay, 'name'>, today: Day): Period | undefined {
  const from = Math.max(yearOf(today), years?.[0]?.from ?? 0);
  const days = attempt(() => scheduleOf(on, from, Math.min(from + YEARS_AHEAD, CALENDAR_YEARS.lastYear)));
  const first =
    days instanceof Refusal ? undefined : days.find((day) => day >= today && holdsIn({ years }, yearOf(day)));
  return first && { first, last: shift(first, length - 1) };
}

export function offOf({ on, off }: Pick<MyDay, 'on' | 'off'>): Off {
  return off ?? (ruleOf(on)?.repeats ? 0 : 1);
}

/** `off` is stored only where it differs from what the day would be without it. */
export function withOff(day: MyDay, off: Off): MyDay {
  return { ...day, off: off === offOf({ on: day.on }) ? undefined : off };
}

export function ruleOf(on: string): Rule | undefined {
  const rule = attempt(() => parseRule(on));
  return typeof rule === 'number' || rule instanceof Refusal ? undefined : rule;
}
