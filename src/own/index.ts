// The entry point `almanak/own`. Every export is a promise.
export type { OwnCalendar } from './calendar/assemble.ts';
export type { CalendarDefinition, DayDefinition } from './calendar/definition.ts';
export { ownCalendar, type OwnCalendarOptions } from './calendar/own-calendar.ts';
export { readDays, type ReadOptions } from './read/read-days.ts';
export type { BadRow, Column, Columns, DayRow, Reading, Role } from './read/reading.ts';
export { scheduleOf } from './when/schedule.ts';
