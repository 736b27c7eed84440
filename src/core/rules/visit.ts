import { eachDay, shift, type Day } from '../date/day.ts';
import { newYear, yearOf } from '../date/gregorian.ts';
import { isWeekend, weekdayOf } from '../date/weekday.ts';
import { partsOf, type Calendar, type CalendarEvent } from './calendar.ts';
import { visitOwnEvents } from './evaluate.ts';
import { routesOf, type Route } from './routes.ts';

/** `part` is the calendar that defines the event. */
type PartVisitor = (event: CalendarEvent, part: Calendar) => void;

/**
 * Visits at least the events that touch the Gregorian years `from` to `to`, in no order, and as often as the calendar's
 * parts hold them. Nothing is collected here, so that a caller can stop at a limit.
 */
export function visitEvents(whole: Calendar, from: number, to: number, visit: PartVisitor): void {
  const [firstYear, lastYear] = [Math.max(earliestStart(whole, from), whole.firstYear), Math.min(to, whole.lastYear)];
  for (const route of routesOf(whole)) {
    const { part, excluded, openers } = route;
    const isOpened = openers.length > 0 ? openedDaysOf(route) : undefined;
    const visitOne = (event: CalendarEvent): void => {
      if (part.weekdaysOnly && isWeekend(event.day) && whole.weekend.includes(weekdayOf(event.day))) return;
      if (!isOpened || event.off === 0) visit(event, part);
      else for (const piece of aroundOpenDays(event, isOpened)) visit(piece, part);
    };
    visitOwnEvents(part, firstYear, lastYear, visitOne, excluded);
  }
}

/** A rule's event lasts a year at most, but a dated one can have started at any time. */
function earliestStart(calendar: Calendar, from: number): number {
  const first = newYear(from);
  const running = [...partsOf(calendar)].flatMap(({ dated }) =>
    dated.filter(({ day, lastDay }) => day < first && lastDay >= first),
  );
  return running.reduce((year, { day }) => Math.min(year, yearOf(day)), from - 1);
}

function openedDaysOf({ openers, excluded }: Route): (day: Day) => boolean {
  const opened = new Set<Day>();
  const yearsRead = new Set<number>();
  const note = ({ open, day, lastDay }: CalendarEvent): void => {
    if (open) for (const each of eachDay(day, lastDay)) opened.add(each);
  };
  return (day) => {
    const year = yearOf(day);
    if (!yearsRead.has(year)) {
      for (const opener of openers) visitOwnEvents(opener, year - 1, year, note, excluded);
      yearsRead.add(year);
    }
    return opened.has(day);
  };
}

/** A closure with a working day in it comes in pieces, so that each piece's `off` is true of all its days. */
function aroundOpenDays(event: CalendarEvent, isOpened: (day: Day) => boolean): CalendarEvent[] {
  const pieces: CalendarEvent[] = [];
  let day = event.day;
  for (let lastDay = day; lastDay <= event.lastDay; lastDay = shift(lastDay, 1)) {
    if (lastDay < event.lastDay && isOpened(shift(lastDay, 1)) === isOpened(day)) continue;
    pieces.push({ ...event, day, lastDay, off: isOpened(day) ? 0 : event.off });
    day = shift(lastDay, 1);
  }
  return pieces;
}
