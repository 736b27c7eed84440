// Events that share a UID: editions of one event, or a series and the changes to single times of it.
import { shift, type Day } from '../../../core/date/day.ts';
import { endOfYear, gregorian, yearOf } from '../../../core/date/gregorian.ts';
import { CALENDAR_YEARS } from '../../../core/rules/calendar.ts';
import { propertiesOf, textIn, type Component } from './components.ts';
import { daysOf, fitsStart, repeatOf, unsupported, type Budget, type Repeat } from './repeats.ts';
import { lastStartDay, spanFrom, startDayOf, timeIn, timesOf, valuesOf, type Span } from './span.ts';
import type { Zones } from './zones.ts';

export interface SeriesContext {
  readonly today: Day;
  readonly zones: Zones;
  readonly spend: Budget;
}

export interface Occurrences {
  readonly spans: readonly Span[];
  /** The last year of an endless repeat. */
  readonly horizon?: number | undefined;
  /** It comes on the same date every year, which a calendar can keep as a rule. `spans` has the first time. */
  readonly isYearly?: boolean;
}

/** How many years past today an endless repeat is written out. */
const YEARS_AHEAD = { DAILY: 25, WEEKLY: 25, MONTHLY: 25, YEARLY: 100 };
/** To read a change costs as much as looking at so many days, and many events may share a UID. */
const COST_OF_CHANGE = 20;

export function isChange(event: Component): boolean {
  return textIn(event, 'RECURRENCE-ID') !== '';
}

export function sequenceOf(event: Component): number {
  return Number(textIn(event, 'SEQUENCE')) || 0;
}

export function grouped(events: readonly Component[], keyOf: (event: Component) => string): Map<string, Component[]> {
  const groups = new Map<string, Component[]>();
  for (const event of events) {
    const key = keyOf(event);
    if (!groups.get(key)?.push(event)) groups.set(key, [event]);
  }
  return groups;
}

/** Those with a lower SEQUENCE than another edition. Equals all stay, as some programs give every event one UID. */
export function outdatedIn(events: readonly Component[]): Set<Component> {
  const withUid = events.filter((event) => textIn(event, 'UID'));
  const editions = grouped(withUid, (event) => `${textIn(event, 'RECURRENCE-ID')} ${textIn(event, 'UID')}`);
  return new Set(
    [...editions.values()].flatMap((group) => {
      const newest = group.reduce((most, event) => Math.max(most, sequenceOf(event)), -Infinity);
      return group.filter((event) => sequenceOf(event) < newest);
    }),
  );
}

/** The times of an event, less those that it excludes and those that `changes` move or cancel. */
export function occurrencesOf(
  event: Component,
  span: Span,
  changes: readonly Component[],
  context: SeriesContext,
): Occurrences {
  const { today, zones, spend } = context;
  spend(COST_OF_CHANGE * changes.length);
  const [rule, ...otherRules] = new Set(propertiesOf(event, 'RRULE').map(({ value }) => value));
  const changesMany = changes.some((change) => propertiesOf(change, 'RECURRENCE-ID')[0]?.parameters.RANGE);
  if (otherRules.length > 0 || textIn(event, 'EXRULE') || changesMany) throw unsupported();
  const added = addedTo(event, span, zones);
  const changed = changes.flatMap((change) => timesOf(change, 'RECURRENCE-ID', zones));
  const removed = new Set([...timesOf(event, 'EXDATE', zones), ...changed].map((time) => startDayOf(span, time)));

  let [days, horizon]: [Day[], number | undefined] = [[span.day], undefined];
  if (rule) {
    const { repeat, lag } = repeatFor(rule, span);
    const until = repeat.until === undefined ? undefined : lastStartDay(span, repeat.until);
    // An end beyond our years is none.
    const end = until !== undefined && yearOf(until) <= CALENDAR_YEARS.lastYear ? until : undefined;
    if (repeat.count === undefined && end === undefined) {
      if (added.length + removed.size === 0 && isSameDateYearly(repeat, span)) return { spans: [span], isYearly: true };
      horizon = Math.max(yearOf(today), yearOf(span.day)) + YEARS_AHEAD[repeat.frequency];
    }
    const last = end ?? endOfYear(Math.min(horizon ?? Infinity, CALENDAR_YEARS.lastYear));
    days = daysOf(repeat, shift(span.day, -lag), shift(last, -lag), spend).map((day) => shift(day, lag));
  }
  const byDay = new Map([...days.map((day) => ({ ...span, day })), ...added].map((each) => [each.day, each]));
  return { spans: [...byDay.values()].filter(({ day }) => !removed.has(day)).sort((a, b) => a.day - b.day), horizon };
}

/** Whether a series excludes the time that a change has moved. */
export function excludes(series: Component, span: Span, change: Component, { zones, spend }: SeriesContext): boolean {
  const excluded = timesOf(series, 'EXDATE', zones).map((time) => startDayOf(span, time));
  spend(excluded.length);
  return timesOf(change, 'RECURRENCE-ID', zones).some((time) => excluded.includes(startDayOf(span, time)));
}

/** An RDATE is a start, or a period with an end or a duration of its own. */
function addedTo(event: Component, span: Span, zones: Zones): Span[] {
  return propertiesOf(event, 'RDATE').flatMap((property) =>
    valuesOf(property).map((value) => {
      const [from = '', to] = value.split('/');
      const start = timeIn(property, from, zones);
      if (to === undefined) return { ...span, day: startDayOf(span, start) };
      return spanFrom(start, /P/i.test(to) ? to : timeIn(property, to, zones));
    }),
  );
}

/**
 * A start at Danish midnight is written in UTC with the day before, and a rule that names days speaks of that one:
 * its `lag` is then 1. A rule that doesn't fit the written day speaks of the Danish one.
 */
function repeatFor(rule: string, { start, day }: Span): { repeat: Repeat; lag: number } {
  const asWritten = repeatOf(rule, start.day);
  const isLagging =
    start.day !== day && /BY(?:DAY|MONTH|YEARDAY|WEEKNO)/i.test(rule) && fitsStart(asWritten, start.day);
  return isLagging ? { repeat: asWritten, lag: day - start.day } : { repeat: repeatOf(rule, day), lag: 0 };
}

function isSameDateYearly(repeat: Repeat, { day, length }: Span): boolean {
  const { frequency, interval, months, monthDays, weeks, yearDays, weekdays, positions } = repeat;
  const date = gregorian.dateOf(day);
  const hasOtherParts = [weeks, yearDays, weekdays, positions].some((part) => part.length > 0);
  const isSameDate = months.join() === `${date.month}` && monthDays.join() === `${date.day}`;
  return frequency === 'YEARLY' && interval === 1 && isSameDate && !hasOtherParts && length <= 366;
}
