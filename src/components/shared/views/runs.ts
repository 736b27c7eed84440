import type { Day } from '../../../core/date/day.ts';
import type { Period } from '../../../core/date/periods.ts';
import type { Page } from '../page.ts';

/** Days in order, with neighbours joined: `19. marts og 22.–24. marts`. */
export function runsInWords({ t, span }: Page, days: readonly Day[]): string {
  const runs: Period[] = [];
  for (const day of days) {
    const continued = runs.at(-1)?.last === day - 1 ? runs.pop() : undefined;
    runs.push({ first: continued?.first ?? day, last: day });
  }
  const spans = runs.map(({ first, last }) => span(first, last));
  return [spans.slice(0, -1).join(', '), spans.at(-1)].filter(Boolean).join(t(' og ', ' and '));
}
