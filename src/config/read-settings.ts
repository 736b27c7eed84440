import { calendars, SKY_CALENDAR_ID } from '../core/calendars/catalogue.ts';
import { keysOf, type Calendar } from '../core/rules/calendar.ts';
import { withOwnCalendars, type OwnCalendar } from '../core/rules/own-calendars.ts';
import { inBoth } from '../core/text.ts';
import { checkSettings } from './check.ts';
import { parseJson } from './json.ts';
import { allOf, at, mistake } from './mistake.ts';
import { readOwnCalendar, textOf } from './own-calendar.ts';
import type { WrittenSettings } from './schema.ts';
import { DEFAULTS, type Settings, type Warn } from './settings.ts';
import { parseSiteAddress } from './site-address.ts';
import { readTextFile } from './text-file.ts';

export async function readSettings(path: string, warn: Warn): Promise<Settings> {
  const {
    site,
    years,
    feeds,
    place,
    calendars: written,
  } = checkSettings(parseJson(readTextFile(path, path), path), path);
  const own = allOf(written, (calendar, index) => {
    const where = `${path}: calendars[${index}]`;
    const first = written.findIndex(({ id }) => id === calendar.id);
    if (first < index)
      throw mistake(
        `${where}.id "${calendar.id}" is used twice, first in calendars[${first}]. Give each calendar its own id.`,
      );
    return readOwnCalendar(calendar, where, path, warn);
  });
  if (own.length > 0) await checkAgainstBuiltIn(own, path, warn);
  return {
    site: site === undefined ? undefined : at(`${path}: site`, () => parseSiteAddress(site)),
    years,
    feeds,
    place: placeOf(place),
    calendars: own,
  };
}

/** A place that has been moved and not named goes by its coordinates, not by Copenhagen's name. */
function placeOf(written: WrittenSettings['place']): Settings['place'] {
  const { latitude = DEFAULTS.place.latitude, longitude = DEFAULTS.place.longitude } = written;
  const isDefault = latitude === DEFAULTS.place.latitude && longitude === DEFAULTS.place.longitude;
  const unnamed = isDefault ? DEFAULTS.place.name : inBoth(`${latitude}°, ${longitude}°`);
  return { name: written.name ? textOf(written.name) : unnamed, latitude, longitude };
}

async function checkAgainstBuiltIn(own: readonly OwnCalendar[], path: string, warn: Warn): Promise<void> {
  const needsSky = own.some(({ id, include }) => [id, ...include].includes(SKY_CALENDAR_ID));
  const builtIn: readonly Calendar[] = needsSky ? (await import('../core/sky/catalogue.ts')).allCalendars : calendars;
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
