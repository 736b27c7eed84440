// The entry point `almanak/own`. Every export is a promise.
export type { OwnCalendar } from './assemble.ts';
