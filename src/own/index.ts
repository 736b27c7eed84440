// The entry point `almanak/own`. Every export is a promise.
export type { OwnCalendar } from './assemble.ts';
export type { CalendarDefinition, DayDefinition } from './definition.ts';
export { ownCalendar, type OwnCalendarOptions } from './own-calendar.ts';
export { readDays, type ReadOptions } from './read-days.ts';
export type { BadRow, Column, Columns, DayRow, Reading, Role } from './reading.ts';
export { scheduleOf } from './schedule.ts';
