import { bankDays } from '../../../core/calendars/denmark/banks/bank-days.ts';
import { dkBankHolidays } from '../../../core/calendars/denmark/banks/dk-bank-holidays.ts';
import { WORKDAY_YEARS } from '../../../core/calendars/denmark/years.ts';
import type { Day } from '../../../core/date/day.ts';
import { yearOf } from '../../../core/date/gregorian.ts';
import { weekdayOf } from '../../../core/date/weekday.ts';
import type { Calendar, CalendarEvent, Off } from '../../../core/rules/calendar.ts';
import type { Text } from '../../../core/text.ts';
import { closingEvents, workingDaysOf } from '../../../core/workdays/closed-by.ts';
import type { WorkingDays } from '../../../core/workdays/working-days.ts';

/** Whose closing days a page reckons with. */
export interface Closer {
  readonly calendars: readonly Calendar[];
  readonly open: WorkingDays;
  /** Only then is an open day a bank day. */
  readonly isBanks: boolean;
  readonly isWeekend: (day: Day) => boolean;
  /** The names of what makes it a day off, or half of one. */
  readonly namesOn: (day: Day, off?: Off) => Text[];
}

/** The banks in all their years, with the holidays that fall at weekends too. No other id has an underscore. */
export const BANKS: Calendar = { ...dkBankHolidays, ...WORKDAY_YEARS, id: '_banks', weekdaysOnly: false };

export function closerOf(calendars: readonly Calendar[]): Closer {
  const isBanks = calendars.every((calendar) => calendar === BANKS || calendar === dkBankHolidays);
  const open = isBanks ? bankDays : workingDaysOf(...calendars);
  const eventsByYear = new Map<number, readonly CalendarEvent[]>();

  function namesOn(day: Day, off: Off = 1): Text[] {
    const year = yearOf(day);
    const events = eventsByYear.get(year) ?? closingEvents(calendars, year, year);
    eventsByYear.set(year, events);
    const names = events.flatMap((event) =>
      event.off === off && event.day <= day && day <= event.lastDay ? event.name : [],
    );
    return [...new Map(names.map((name) => [name.da, name])).values()];
  }

  return { calendars, open, isBanks, namesOn, isWeekend: (day) => open.weekend.includes(weekdayOf(day)) };
}
