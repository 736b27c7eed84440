import { calendars, SKY_CALENDAR_ID } from '../core/calendars/catalogue.ts';
import { keysOf, type Calendar } from '../core/rules/calendar.ts';
import { withOwnCalendars, type OwnCalendar } from '../own/assemble.ts';
import { allOf, at, mistake } from './mistake.ts';
import { readOwnCalendar } from './own-days.ts';
import type { WrittenCalendar } from './schema.ts';
import type { Warn } from './settings.ts';

/** Reads the calendars of the settings at `path`, and checks them against each other and the built-in ones. */
export async function readOwnCalendars(
  written: readonly WrittenCalendar[],
  path: string,
  warn: Warn,
): Promise<OwnCalendar[]> {
  const own = allOf(written, (calendar, index) => {
    const where = `${path}: calendars[${index}]`;
    const first = written.findIndex(({ id }) => id === calendar.id);
    if (first < index)
      throw mistake(
        `${where}.id "${calendar.id}" is used twice, first in calendars[${first}]. Give each calendar its own id.`,
      );
    return readOwnCalendar(calendar, where, path, warn);
  });
  await checkAgainstBuiltIn(own, path, warn);
  return own;
}

async function checkAgainstBuiltIn(own: readonly OwnCalendar[], path: string, warn: Warn): Promise<void> {
  const needsSky = own.some(({ id, include }) => [id, ...include].includes(SKY_CALENDAR_ID));
  const builtIn: readonly Calendar[] = needsSky
    ? (await import('../core/sky/all-calendars.ts')).allCalendars
    : calendars;
  at(`${path}: calendars`, () => withOwnCalendars(builtIn, own));
  const builtInKeys = new Set(builtIn.flatMap((calendar) => [...keysOf(calendar)]));
  for (const { id, yearly, dated } of own) {
    if (builtIn.some((calendar) => calendar.id === id))
      warn(`${path}: your calendar "${id}" replaces the built-in one of that id.`);
    for (const key of new Set([...yearly, ...dated].map((day) => day.key))) {
      if (builtInKeys.has(key))
        warn(`${path}: a day in "${id}" has the built-in key "${key}". On the same date the two count as one.`);
    }
  }
}
