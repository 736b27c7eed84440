// Which whole days an event takes.
import { danishClock } from '../../../core/date/danish-time.ts';
import { shift, type Day } from '../../../core/date/day.ts';
import { instantAt, SECONDS_PER_DAY, secondsBetween, type Instant } from '../../../core/date/instant.ts';
import { parseDay } from '../../../core/date/parse.ts';
import { Refusal } from '../../../core/refusal.ts';
import { quoted } from '../../../core/text.ts';
import { LAST_MINUTE, type Extent } from '../appointments.ts';
import { checkCalendarDay } from '../../day-limits.ts';
import { allOfName, secondsOf, textIn, type IcsEvent, type Property } from './components.ts';

/** A date, or a time on the clock where the event takes place. */
export interface Moment extends Instant {
  readonly isDate: boolean;
  /** The time in UTC, where it was turned into Danish time. */
  readonly utc: Instant | undefined;
}

export interface Span {
  readonly day: Day;
  readonly length: number;
  readonly kind: Extent;
  readonly start: Moment;
  /** The day on which a time of its series starts. */
  readonly dayOf: (moment: Moment) => Day;
}

// ical.js writes a date that lacks VALUE=DATE as "2027-02-13T::".
const MOMENT = /^(\d{4}-\d\d-\d\d)(?:T::|T([01]\d|2[0-4]):([0-5]\d):([0-6]\d)(Z?))?$/;

/** UTC is turned into Danish time, but for its own midnight, which is how some programs write a date. */
export function momentOf(value: unknown, zone?: unknown): Moment {
  const [, date, hour, minute, second, utc] = MOMENT.exec(String(value)) ?? [];
  if (!date) throw unreadable(String(value));
  const instant = instantAt(parseDay(date), hour ? Number(hour) * 3600 + Number(minute) * 60 + Number(second) : 0);
  const isShifted = (utc === 'Z' || zone === 'UTC') && instant.second > 0 && instant.second < LAST_MINUTE;
  return { ...(isShifted ? danishClock(instant) : instant), isDate: !hour, utc: isShifted ? instant : undefined };
}

export function momentsOf([, { tzid }, , ...values]: Property): Moment[] {
  return values.map((value) => momentOf(value, tzid));
}

export function nearestMidnight({ day, second }: Instant): Day {
  return shift(day, Math.round(second / SECONDS_PER_DAY));
}

export function spanOf(event: IcsEvent): Span {
  const [start] = allOfName(event, 'dtstart').flatMap(momentsOf);
  if (!start)
    throw new Refusal({ da: 'Begivenheden har ingen dato (DTSTART).', en: 'The event has no date (DTSTART).' });
  const end = endOf(event, start);
  if (secondsBetween(start, end) < 0) {
    throw new Refusal({ da: 'Begivenheden slutter, før den begynder.', en: 'The event ends before it starts.' });
  }
  checkCalendarDay(start.day, textIn(event, 'dtstart'));

  const isMarked = ['x-microsoft-cdo-alldayevent', 'x-microsoft-msncalendar-alldayevent'].some(
    (name) => textIn(event, name).toUpperCase() === 'TRUE',
  );
  const fillsDays = start.second === 0 && (end.second === 0 ? end.day > start.day : end.second >= LAST_MINUTE);
  if (start.isDate || isMarked || fillsDays) {
    const day = nearestMidnight(start);
    return { day, length: Math.max(1, nearestMidnight(end) - day), kind: 'whole', start, dayOf: nearestMidnight };
  }
  const kind = secondsBetween(start, end) < SECONDS_PER_DAY ? 'hours' : 'part-days';
  return {
    day: start.day,
    length: end.day - start.day + (end.second > 0 ? 1 : 0),
    kind,
    start,
    dayOf: ({ day }) => day,
  };
}

function endOf(event: IcsEvent, start: Moment): Instant {
  const [end] = allOfName(event, 'dtend').flatMap(momentsOf);
  const duration = textIn(event, 'duration');
  if (end || !duration) return end ?? start;
  const seconds = secondsOf(duration);
  if (seconds === undefined || Math.abs(seconds) > 1e11) throw unreadable(duration);
  return instantAt(start.day, start.second + seconds);
}

function unreadable(value: string): Refusal {
  return new Refusal({
    da: `${quoted(value)} kan ikke læses som en dato, et tidspunkt eller en varighed.`,
    en: `${quoted(value)} cannot be read as a date, a time or a duration.`,
  });
}
