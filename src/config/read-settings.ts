import { inBoth } from '../core/text.ts';
import { checkSettings } from './check.ts';
import { parseJson } from './json.ts';
import { at } from './mistake.ts';
import { textOf, type WrittenSettings } from './schema.ts';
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
  // Most settings have no calendars, and need not wait for the readers of rules and tables to load.
  const own =
    written.length > 0 ? await (await import('./own-calendars.ts')).readOwnCalendars(written, path, warn) : [];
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
