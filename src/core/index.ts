// The entry point `almanak`. Every export is a promise, and edge/ checks what each is given.
export { dayFrom, today, type DayOptions, type DayLike } from './edge/clock.ts';
export * from './edge/dates.ts';
export * from './edge/easter.ts';
export * from './edge/events.ts';
export * from './edge/time.ts';
export * from './edge/working-days.ts';

export type { CalendarId, CalendarOrId } from './calendars/catalogue.ts';
export type { DayType } from './calendars/denmark/day-types/day-type.ts';
export type { Tally } from './calendars/denmark/day-types/tally.ts';
export type { ClockChange, SummerTime } from './time/danish-time.ts';
export type { CalendarDate, Day } from './date/day.ts';
export type { Duration } from './time/duration.ts';
export type { Instant } from './time/instant.ts';
export type { EvenPeriods, LeapCycle } from './date/intercalation.ts';
export type { Period, YearShape } from './date/periods.ts';
export type { Reckoning } from './date/reckoning.ts';
export type { WeekDate } from './date/week.ts';
export type { Weekday } from './date/weekday.ts';
export type { Computus } from './easter/computus.ts';
export type { MethodId, WorkedEaster, WorkedStep } from './easter/explain.ts';
export type { Calendar, CalendarEvent, Off } from './rules/calendar.ts';
export type { Language, Text } from './text.ts';
export type { Break } from './workdays/breaks.ts';
export type { Bridge } from './workdays/bridges.ts';
export type { WorkingHours } from './workdays/hours.ts';
export type { Payment, PaymentRule, Terms } from './workdays/terms.ts';
export type { RollRule, WorkingDays } from './workdays/working-days.ts';
