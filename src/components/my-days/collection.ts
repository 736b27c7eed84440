// The saved days as a whole. Each change starts from what is stored now, so two tabs don't undo each other's work.
import type { Day } from '../../core/date/day.ts';
import { formatDay } from '../../core/date/write.ts';
import { attempt, Refusal } from '../../core/refusal.ts';
import { calendarOf } from './my-calendar.ts';
import { identityOf, LONGEST_LENGTH, periodOf } from './my-day.ts';
import { storedText, storeText } from './storage.ts';
import { Damaged, decoded, type MyDay } from './stored-form.ts';

export interface Change {
  readonly remove?: readonly MyDay[];
  /** Each takes the place of a saved day with the same name and first day. */
  readonly add?: readonly MyDay[];
}

const MOST_DAYS = 10_000;
const MOST_RULES = 200;

/** The days of a stored or shared text, if a calendar can be made of them all. */
export function daysIn(text: string): readonly MyDay[] {
  const [saved] = decoded(text);
  if (!saved) return [];
  checkCount(saved.days.length);
  const hasLength = ({ length = 1 }: MyDay): boolean => length >= 1 && length <= LONGEST_LENGTH;
  if (!saved.days.every(hasLength) || attempt(() => calendarOf(saved)) instanceof Refusal) throw new Damaged();
  checkRules(saved.days);
  return saved.days;
}

export function savedDays(): readonly MyDay[] {
  const text = storedText();
  return text === null ? [] : daysIn(text);
}

/** Stores all of a change or none of it, and gives the change that undoes it. */
export function save({ remove = [], add = [] }: Change, today: Day): Change {
  const before = savedDays();
  const going = new Set([...remove, ...add].map(identityOf));
  const days = [...before.filter((day) => !going.has(identityOf(day))), ...add];
  checkCount(days.length);
  checkRules(days);
  storeText(
    days.length > 0 ? JSON.stringify({ version: 1, revised: formatDay(today), days: days.toSorted(byDate) }) : null,
  );
  return { remove: add, add: before.filter((day) => going.has(identityOf(day))) };
}

/** Rules come first, as they hold in every year. */
function byDate(one: MyDay, other: MyDay): number {
  return (periodOf(one)?.first ?? 0) - (periodOf(other)?.first ?? 0);
}

export function checkCount(count: number): void {
  if (count <= MOST_DAYS) return;
  throw new Refusal({
    da: `Der er plads til 10.000 dage og perioder, ikke ${count}. Fjern de gamle først.`,
    en: `There is room for 10,000 days and periods, not ${count}. Remove the old ones first.`,
  });
}

function checkRules(days: readonly MyDay[]): void {
  const count = days.filter((day) => !periodOf(day)).length;
  if (count <= MOST_RULES) return;
  throw new Refusal({
    da: `Der er plads til ${MOST_RULES} dage, der gentager sig, ikke ${count}. Fjern nogle af dem.`,
    en: `There is room for ${MOST_RULES} days that repeat, not ${count}. Remove some of them.`,
  });
}
