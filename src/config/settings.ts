import type { Place } from '../core/sky/daylight.ts';
import type { Text } from '../core/text.ts';
import type { OwnCalendar } from '../own/calendar/assemble.ts';
import type { Scope } from '../own/scope.ts';

/** The settings with every default filled in and every file read. Plain JSON. */
export interface Settings {
  readonly site?: string | undefined;
  readonly title: Text;
  readonly scope: Scope;
  readonly years: { readonly from: number; readonly to: number };
  readonly feeds: { readonly from: number; readonly yearsAhead: number };
  readonly place: Place & { readonly name: Text };
  readonly calendars: readonly OwnCalendar[];
  /** The absolute paths of the settings file and each file that it names, which no command may overwrite. */
  readonly files: readonly string[];
}

export const SETTINGS_FILE = 'almanak.config.json';

export const DEFAULTS: Settings = {
  title: { da: 'Almanak', en: 'Almanak' },
  scope: 'all',
  years: { from: 1900, to: 2100 },
  feeds: { from: 2020, yearsAhead: 10 },
  place: { name: { da: 'København', en: 'Copenhagen' }, latitude: 55.68, longitude: 12.57 },
  calendars: [],
  files: [],
};

export type Warn = (message: string) => void;
