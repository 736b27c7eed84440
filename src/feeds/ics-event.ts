import { createEvent, type EventAttributes } from 'ics';
import { shift, type Day } from '../core/date/day.ts';
import { gregorian } from '../core/date/gregorian.ts';
import type { CalendarEvent } from '../core/rules/calendar.ts';
import type { Language } from '../core/text.ts';
import { cleaned, folded } from './content-line.ts';

const OCCURRENCE_LINE = /^(BEGIN|UID|DTSTAMP|DTSTART|DTEND)[:;]/;
const MOST_REMEMBERED = 250_000;

// `ics` spends a third of a millisecond on validating an event, so it writes each distinct text only once.
const bodies = new Map<string, Map<string, string>>();
let remembered = 0;

/** It depends on no position, title, language, host or feed, so overlapping files import without duplicates. */
export function uidOf({ key, day }: CalendarEvent): string {
  return `${key}-${basicDate(day)}@almanak`;
}

/** One VEVENT. `stamp` is as in `20260101T000000Z`. */
export function writeEvent(event: CalendarEvent, language: Language, stamp: string): string {
  const uid = `UID:${uidOf(event)}`;
  return (
    `BEGIN:VEVENT\r\n${uid.length > 75 ? folded(uid) : `${uid}\r\n`}DTSTAMP:${stamp}\r\n` +
    `DTSTART;VALUE=DATE:${basicDate(event.day)}\r\nDTEND;VALUE=DATE:${basicDate(shift(event.lastDay, 1))}\r\n` +
    bodyOf(event.name[language], event.description[language])
  );
}

function basicDate(day: Day): number {
  const date = gregorian.dateOf(day);
  return date.year * 10_000 + date.month * 100 + date.day;
}

function bodyOf(name: string, description: string): string {
  const known = bodies.get(name)?.get(description);
  if (known !== undefined) return known;
  if (remembered++ % MOST_REMEMBERED === 0) bodies.clear();
  const body = writeBody(name, description);
  bodies.set(name, (bodies.get(name) ?? new Map<string, string>()).set(description, body));
  return body;
}

/** What `ics` writes of an event but for its UID and dates, folded again: it counts graphemes, not octets. */
function writeBody(name: string, description: string): string {
  // Without `uid` and `timestamp`, which its types lack, it would draw a random number and read the clock.
  const attributes: EventAttributes & { timestamp: string } = {
    uid: 'text',
    timestamp: '20000101T000000Z',
    start: [2000, 1, 1],
    end: [2000, 1, 2],
    title: cleaned(name),
    ...(description && { description: cleaned(description) }),
    transp: 'TRANSPARENT',
    busyStatus: 'FREE',
  };
  const { error, value } = createEvent(attributes);
  if (!value) throw new Error(`ics could not write ${JSON.stringify(name)}: ${error?.message}`);
  const lines = value.replaceAll('\r\n\t', '').split('\r\n');
  return lines
    .slice(lines.indexOf('BEGIN:VEVENT'), lines.indexOf('END:VEVENT') + 1)
    .filter((line) => !OCCURRENCE_LINE.test(line))
    .map(folded)
    .join('');
}
