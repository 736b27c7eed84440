import { eventsOf, formatDay, parseDay } from '../../src/core/index.ts';

export { range } from '../../src/core/arithmetic.ts';
export const d = parseDay;
export const iso = formatDay;

/** A year's events as `MM-DD`, with that key if one is given. */
export const datesOf = (calendar, year, key) =>
  eventsOf(calendar, year).flatMap((event) => (key && event.key !== key ? [] : iso(event.day).slice(5)));

export const eventsOn = (calendar, date) =>
  eventsOf(calendar, Number(date.slice(0, 4))).filter(({ day }) => day === d(date));

export const SEEDED = { seed: 1744, numRuns: 500 };
