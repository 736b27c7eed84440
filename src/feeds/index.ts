// The entry point `almanak/feeds`. Every export is a promise.
export { subscribeLinks, type SubscribeLinks } from './addresses.ts';
export { toCsv, type CsvOptions } from './writers/csv.ts';
export { dayTable, type DayTable, type TableChoice, type TableDay } from './day-table.ts';
export type { Delimiter } from './delimiter.ts';
export { toHol } from './writers/hol.ts';
export { toIcs } from './writers/ics.ts';
export { toJson } from './writers/json.ts';
export { select, type Choice, type Selection } from './selection.ts';
export { warningsOf } from './warnings.ts';
export { toXlsx } from './xlsx/workbook.ts';
