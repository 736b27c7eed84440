import type { Day } from '../date/day.ts';
import type { YearRange } from '../refusal.ts';
import type { Text } from '../text.ts';
import type { Entry } from './entry.ts';
import { danish, type Tradition } from './tradition.ts';

export interface CalendarEvent {
  readonly key: string;
  readonly day: Day;
  /** The same as `day` for an event of one day. */
  readonly lastDay: Day;
  readonly name: Text;
  readonly description: Text;
}

/** Who a calendar is for, which is how the site groups them. */
export type Audience = 'everyone' | 'work' | 'church' | 'own';

export interface Calendar extends YearRange {
  readonly id: string;
  readonly name: Text;
  readonly description: Text;
  readonly audience: Audience;
  /** A CSS colour name, as RFC 7986 asks, and its value for the clients that want one. */
  readonly colour: readonly [name: string, hex: string];
  readonly sources: readonly Text[];
  /** When its days or their words last changed. It is the DTSTAMP. */
  readonly revised: string;
  readonly tradition: Tradition;
  readonly entries: readonly Entry[];
  /** Events that follow no rule. */
  readonly dated: readonly CalendarEvent[];
  /** Other calendars' events, but for the keys in `exclude`. */
  readonly include: readonly Calendar[];
  readonly exclude: readonly string[];
  /** Where entries meet on a day, only the first listed has an event. */
  readonly onePerDay: boolean;
}

/** Move this with every change to a built-in calendar; the snapshot test insists. */
export const RULES_REVISED = '2026-12-21';

/** The years that any calendar can have. */
export const CALENDAR_YEARS: YearRange = { firstYear: 1583, lastYear: 4099 };

type Essentials = Pick<Calendar, 'id' | 'name' | 'description' | 'audience' | 'colour'>;

export function calendar(definition: Essentials & Partial<Calendar>): Calendar {
  return {
    ...CALENDAR_YEARS,
    sources: [],
    revised: RULES_REVISED,
    tradition: danish,
    entries: [],
    dated: [],
    include: [],
    exclude: [],
    onePerDay: false,
    ...definition,
  };
}

/** How a message names a calendar, for a reader and for a programmer. */
export function subjectOf({ id, name }: Calendar): Text {
  return { da: `${name.da} (${id})`, en: `${name.en} (${id})` };
}

/** Each calendar that a calendar draws on, itself included, once. */
export function partsOf(whole: Calendar, parts = new Set<Calendar>()): Set<Calendar> {
  if (parts.has(whole)) return parts;
  parts.add(whole);
  for (const part of whole.include) partsOf(part, parts);
  return parts;
}

/** The keys that its events can have. */
export function keysOf(whole: Calendar): Set<string> {
  const keys = [...partsOf(whole)].flatMap(({ entries, dated }) => [...entries, ...dated].map(({ key }) => key));
  return new Set(keys.filter((key) => !whole.exclude.includes(key)));
}
