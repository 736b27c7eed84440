import { range } from '../core/arithmetic.ts';
import { eachDay, type Day } from '../core/date/day.ts';
import { DENMARK } from '../core/date/denmark.ts';
import { yearOf } from '../core/date/gregorian.ts';
import { monthPeriod, type Period } from '../core/date/periods.ts';
import { dateOf } from '../core/date/reckoning.ts';
import { weekOf } from '../core/date/week.ts';
import { MONDAY, startOfWeek, SUNDAY, weekdayOf, type Weekday } from '../core/date/weekday.ts';
import type { Calendar, CalendarEvent, Off } from '../core/rules/calendar.ts';
import { eventsTouching } from '../core/rules/events.ts';
import { labeller, type Labels, type SheetName } from './labels.ts';

export interface SheetSource {
  /** Their days off are red. */
  readonly calendars: readonly Calendar[];
  /** Their days off are only shaded, as a Saturday is. */
  readonly shaded?: readonly Calendar[];
}

/** How a day is coloured. `closed` is a day off in a shaded calendar. */
export type Tone = 'off' | 'half' | 'sunday' | 'weekend' | 'closed' | 'plain';

export interface SheetDay extends Labels {
  readonly day: Day;
  /** The day of the month, as Denmark wrote it at the time. */
  readonly date: number;
  readonly weekday: Weekday;
  readonly week: number;
  readonly tone: Tone;
}

export interface SheetMonth extends Period {
  readonly year: number;
  readonly month: number;
  readonly days: readonly SheetDay[];
}

export interface SheetWeek {
  readonly week: number;
  readonly days: readonly (SheetDay | undefined)[];
}

/** What a calendar on a wall or a screen shows, with nothing yet said of how it is drawn. */
export type Sheet = readonly SheetMonth[];

/** Months from `firstMonth` of `year` on, by Denmark's calendar of the time. A calendar gives the years that it has. */
export function sheetOf({ calendars, shaded = [] }: SheetSource, year: number, firstMonth = 1, count = 12): Sheet {
  const months = range(firstMonth - 1, firstMonth + count - 2).map((index) => {
    const at = { year: year + Math.floor(index / 12), month: (index % 12) + 1 };
    return { ...at, ...monthPeriod(at.year, at.month, DENMARK) };
  });
  const whole = periodOf(months);
  const [eventsOn, shadedOn] = [eventsByDay(calendars, whole), eventsByDay(shaded, whole)];
  const labelsOf = labeller([...calendars, ...shaded]);
  const weekend = calendars.flatMap((each) => each.weekend);

  let week = weekOf(whole.first, DENMARK).week;
  const sheetDay = (day: Day): SheetDay => {
    const events = eventsOn.get(day) ?? [];
    const closings = shadedOn.get(day) ?? [];
    const weekday = weekdayOf(day);
    if (weekday === MONDAY) week = weekOf(day, DENMARK).week;
    const isWeekend = weekend.includes(weekday) && !events.some(({ open }) => open);
    const tone = toneOf(highestOff(events), isWeekend && weekday, highestOff(closings));
    const { names, signs } = labelsOf(day, events.concat(closings.map(onlyMarked)));
    return { day, date: dateOf(day, DENMARK).day, weekday, week, tone, names, signs };
  };
  return months.map((month) => ({ ...month, days: eachDay(month.first, month.last).map(sheetDay) }));
}

export function sheetMonth(source: SheetSource, year: number, month: number): SheetMonth {
  return sheetOf(source, year, month, 1)[0] as SheetMonth;
}

/** A month's weeks from Monday to Sunday, with gaps for the days of other months. */
export function weeksOf({ first, last, days }: SheetMonth): SheetWeek[] {
  const monday = startOfWeek(first);
  return range(0, Math.floor((last - monday) / 7)).map((row) => {
    const start = monday + 7 * row - first;
    return { week: (days[Math.max(start, 0)] as SheetDay).week, days: range(start, start + 6).map((at) => days[at]) };
  });
}

function periodOf(months: readonly Period[]): Period {
  return { first: (months[0] as Period).first, last: (months.at(-1) as Period).last };
}

/** A period is named where it begins and ends, and at the top of each month and week. */
export function namesInRow({ day, date, weekday, names }: SheetDay): readonly SheetName[] {
  return date === 1 || weekday === MONDAY
    ? names
    : names.filter(({ event }) => event.day === day || event.lastDay === day);
}

export function isInPeriod({ names }: SheetDay): boolean {
  return names.some(({ event }) => event.lastDay > event.day);
}

function eventsByDay(calendars: readonly Calendar[], { first, last }: Period): Map<Day, CalendarEvent[]> {
  const byDay = new Map<Day, CalendarEvent[]>();
  for (const event of eventsTouching(calendars, yearOf(first), yearOf(last))) {
    for (let day = Math.max(event.day, first) as Day; day <= Math.min(event.lastDay, last); day++) {
      const others = byDay.get(day);
      if (others) others.push(event);
      else byDay.set(day, [event]);
    }
  }
  return byDay;
}

function onlyMarked(event: CalendarEvent): CalendarEvent {
  return { ...event, off: 0 };
}

function highestOff(events: readonly CalendarEvent[]): Off {
  return events.reduce<Off>((highest, { off }) => (off > highest ? off : highest), 0);
}

function toneOf(off: Off, weekendDay: Weekday | false, shadedOff: Off): Tone {
  if (off === 1) return 'off';
  if (weekendDay) return weekendDay === SUNDAY ? 'sunday' : 'weekend';
  if (off === 0.5) return 'half';
  return shadedOff === 1 ? 'closed' : 'plain';
}
