import ICAL from 'ical.js';

/** An event as a subscriber's program sees it. `end` is the day after the last. */
export interface ReadEvent {
  readonly uid: string;
  readonly stamp: string;
  readonly start: string;
  readonly end: string;
  readonly summary: string;
  readonly description: string;
}

/** Reads a feed with ical.js, Thunderbird's parser. */
export function readFeed(text: string): ReadEvent[] {
  const calendar = ICAL.Component.fromString(text);
  if (calendar.name !== 'vcalendar') throw new Error('It is not an iCalendar file.');
  return calendar.getAllSubcomponents('vevent').map((event) => {
    const value = (name: string): string => event.getFirstPropertyValue(name)?.toString() ?? '';
    return {
      uid: value('uid'),
      stamp: value('dtstamp'),
      start: value('dtstart'),
      end: value('dtend'),
      summary: value('summary'),
      description: value('description'),
    };
  });
}
