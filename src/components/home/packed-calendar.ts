// The site's own calendar, written into the home page as dates: its rules would weigh more than the page's budget allows.
import { shift, type Day } from '../../core/date/day.ts';
import type { Weekday } from '../../core/date/weekday.ts';
import type { YearRange } from '../../core/refusal.ts';
import { calendar, type Calendar, type CalendarEvent } from '../../core/rules/calendar.ts';
import { eventsTouching } from '../../core/rules/events.ts';
import { inBoth } from '../../core/text.ts';

type Alike = Pick<CalendarEvent, 'key' | 'name' | 'off' | 'open'> & { readonly moreDays: number };

/** It has every event that touches its years, and is plain JSON. */
export interface PackedCalendar extends YearRange {
  readonly id: string;
  readonly weekend: readonly Weekday[];
  /** Each gap is the days since the one before, which compress better than dates. */
  readonly events: readonly (Alike & { readonly gaps: readonly number[] })[];
}

const MOST_YEARS_AHEAD = 10;
/** Some 1.5 kB when compressed. */
const MOST_CHARACTERS = 5000;

/** As many years from `firstYear` on as there is room for, which may be none. */
export function packed(own: Calendar, firstYear: number): PackedCalendar {
  let fitting: PackedCalendar = { id: own.id, weekend: own.weekend, firstYear, lastYear: firstYear - 1, events: [] };
  for (let lastYear = firstYear; lastYear <= firstYear + MOST_YEARS_AHEAD; lastYear++) {
    const longer = { ...fitting, lastYear, events: grouped(eventsTouching([own], firstYear, lastYear)) };
    if (JSON.stringify(longer).length > MOST_CHARACTERS) break;
    fitting = longer;
  }
  return fitting;
}

function grouped(events: readonly CalendarEvent[]): PackedCalendar['events'] {
  const groups = new Map<string, { alike: Alike; days: Day[] }>();
  for (const { key, name, off, open, day, lastDay } of events) {
    const alike = { key, name, off, open, moreDays: lastDay - day };
    const likeness = JSON.stringify(alike);
    const group = groups.get(likeness) ?? { alike, days: [] };
    groups.set(likeness, group);
    group.days.push(day);
  }
  return [...groups.values()].map(({ alike, days }) => ({
    ...alike,
    gaps: days.map((day, index) => day - (days[index - 1] ?? 0)),
  }));
}

/** It has no words but its days' names. */
export function unpacked({ id, weekend, events }: PackedCalendar): Calendar {
  const blank = inBoth('');
  const dated = events.flatMap(({ gaps, moreDays, ...event }) => {
    let day = 0 as Day;
    return gaps.map((gap) => {
      day = shift(day, gap);
      return { ...event, day, lastDay: shift(day, moreDays), description: blank };
    });
  });
  return calendar({ id, name: blank, description: blank, audience: 'own', colour: ['', ''], weekend, dated });
}
