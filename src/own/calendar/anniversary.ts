import type { Day } from '../../core/date/day.ts';
import { endOfMonth, gregorian, yearOf } from '../../core/date/gregorian.ts';
import { entry, type Entry } from '../../core/rules/entry.ts';
import { western } from '../../core/rules/tradition.ts';
import { computed, daysOf, type Rule } from '../../core/rules/vocabulary.ts';
import type { Text } from '../../core/text.ts';

const LAST_OF_FEBRUARY = computed(({ year }) => endOfMonth(year, 2));

/** A yearly day from the year `since` on, with the age in its name. One on 29 February is on the 28th in common years. */
export function anniversary(day: Entry, name: Text, since: number): Entry {
  const nameOn = (date: Day): Text => {
    const age = yearOf(date) - since;
    if (age < 1) return name;
    return { da: `${name.da} (${age} år)`, en: `${name.en} (${age} ${age === 1 ? 'year' : 'years'})` };
  };
  const years = (day.years ?? [{}]).map(({ from = since, to }) => ({ from: Math.max(from, since), to }));
  return entry({ ...day, name: nameOn, years, on: isLeapDay(day.on) ? LAST_OF_FEBRUARY : day.on });
}

function isLeapDay(rule: Rule): boolean {
  return daysOf(rule, western(2000))[0] === gregorian.dayOf(2000, 2, 29) && daysOf(rule, western(2001)).length === 0;
}
