// The only file of the core that knows the clock and `Date`.
import { addDays, type CalendarDate, type Day } from '../date/day.ts';
import { dayOf } from '../date/day-of.ts';
import { parseDay } from '../date/parse.ts';
import { Refusal } from '../refusal.ts';
import { inBoth } from '../text.ts';
import { danishClock } from '../time/danish-time.ts';
import { instantAt, SECONDS_PER_DAY, type Instant } from '../time/instant.ts';
import { splitTime } from '../time/parse-time.ts';
import {
  aDate,
  anInstant,
  anObject,
  fieldsOf,
  noneOrOneOf,
  optional,
  refuse,
  typeName,
  type Optional,
} from './checks.ts';

/** Text, a `Date`, an `Instant`, Temporal's dates and instants, or `{ year, month, day }`. */
export type DayLike = string | Date | CalendarDate | Instant | { readonly epochMilliseconds: number };

export interface DayOptions {
  /** The time zone that an instant is read in: the computer's or UTC. The default is Denmark's. */
  readonly zone?: 'local' | 'utc' | undefined;
}

/** 1970-01-01, from which `Date` counts. */
const UNIX_EPOCH = 2_440_588 as Day;
const MS_PER_DAY = 1000 * SECONDS_PER_DAY;
/** What Temporal writes after a timestamp: `[Europe/Copenhagen]`. */
const ANNOTATIONS = /(\[[^[\]]{1,60}\]){1,2}$/;
/** As iCalendar writes one: `20270327T233000Z`. */
const WITHOUT_COLONS = /^(\d{8}T\d\d)(\d\d)(?=\d\d)/;

/** To the whole second. */
export function now(): Instant {
  return instantOfEpoch(Date.now());
}

/**
 * The day in Denmark, wherever the computer stands. For its own day, give `{ zone: 'local' }`.
 * @example today() === dayFrom(new Date()); // => true
 */
export function today(options?: DayOptions): Day {
  return dayAt(now(), zoneIn(options ?? undefined));
}

/**
 * The day of a date in text, an ISO timestamp, a `Date`, a Temporal date or instant, or `{ year, month, day }`.
 * An instant is read in Denmark, or in `zone`. A timestamp with no offset is no instant, and gives its own date.
 * Refuses a number, which could count days, seconds or milliseconds.
 * @example formatDay(dayFrom(new Date('2027-03-27T23:30Z'))); // => '2027-03-28'
 * @example formatDay(dayFrom('2027-03-27T23:30Z', { zone: 'utc' })); // => '2027-03-27'
 */
export function dayFrom(value: DayLike, ...rest: Optional<[options?: DayOptions]>): Day {
  const zone = zoneIn(optional(rest));
  const read = typeof value === 'string' ? readText(value) : readObject(value);
  return typeof read === 'number' ? read : dayAt(read, zone);
}

function dayAt(instant: Instant, zone: DayOptions['zone']): Day {
  if (zone !== 'local') return (zone === 'utc' ? instant : danishClock(instant)).day;
  const local = new Date((instant.day - UNIX_EPOCH) * MS_PER_DAY + 1000 * instant.second);
  return dayOf({ year: local.getFullYear(), month: local.getMonth() + 1, day: local.getDate() });
}

function zoneIn(options: DayOptions = {}): DayOptions['zone'] {
  const { zone, ...others } = anObject(options, 'options', `{ zone: 'local' }`);
  if (Object.keys(others).length > 0) refuse('options', `{ zone: 'local' } or { zone: 'utc' }`, options);
  return noneOrOneOf(zone, 'zone', ['local', 'utc']);
}

function readText(text: string): Day | Instant {
  const { date, second, offset } = splitTime(text.trim().replace(ANNOTATIONS, '').replace(WITHOUT_COLONS, '$1:$2:'));
  return offset === undefined ? parseDay(date) : instantAt(parseDay(date), Math.floor(second) - offset);
}

function readObject(value: Exclude<DayLike, string>): Day | Instant {
  const { epochMilliseconds, withCalendar, year, second } = fieldsOf(value);
  const milliseconds = typeName(value) === 'Date' ? (value as Date).getTime() : epochMilliseconds;
  if (Number.isNaN(milliseconds))
    throw new Refusal(inBoth('"value" is an Invalid Date. Call dayFrom(text) with the text that it was made from.'));
  if (typeof milliseconds === 'number') return instantOfEpoch(milliseconds);
  // Temporal gives the year and the month of the date's own calendar, which may be the Hebrew.
  if (typeof withCalendar === 'function') return dayOf(withCalendar.call(value, 'iso8601') as CalendarDate);
  if (year !== undefined) return dayOf(aDate(value as CalendarDate, 'value'));
  if (second !== undefined) return anInstant(value as Instant, 'value');
  const forNumbers = 'A Day needs no call. For milliseconds, call dayFrom(new Date(value)).';
  const expected = 'a date in text, a Date, a Temporal date or { year, month, day }';
  refuse('value', expected, value, typeof value === 'number' ? forNumbers : '');
}

function instantOfEpoch(milliseconds: number): Instant {
  const days = Math.floor(milliseconds / MS_PER_DAY);
  return { day: addDays(UNIX_EPOCH, days), second: Math.floor((milliseconds - days * MS_PER_DAY) / 1000) };
}
