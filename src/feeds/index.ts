// The entry point `almanak/feeds`. Every export is a promise.
export { subscribeLinks, type SubscribeLinks } from './addresses.ts';
export { toCsv } from './csv.ts';
export { toHol } from './hol.ts';
export { toIcs } from './ics.ts';
export { toJson } from './json.ts';
export { select, type Choice, type Selection } from './selection.ts';
