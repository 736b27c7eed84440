// What other pages need of the reader's saved days. Keep it small: every reader gets it, and most have none.
import type { Calendar } from '../../core/rules/calendar.ts';
import type { Text } from '../../core/text.ts';

/** The calendar's id. No site's own calendar can have an underscore in its id. */
export const MY_DAYS = '_mine';
export const MY_DAYS_NAME: Text = { da: 'Mine dage', en: 'My days' };
export const STORAGE_KEY = 'almanak:my-days';

let loaded: Calendar[] = [];

export function hasMyDays(): boolean {
  try {
    return !import.meta.env.SSR && localStorage.getItem(STORAGE_KEY) !== null;
  } catch {
    // A browser that blocks storage has saved nothing.
    return false;
  }
}

/** The saved days as one calendar, or none. If they cannot be read, their own page says why. */
export async function myCalendars(): Promise<Calendar[]> {
  loaded = hasMyDays() ? (await import('./my-calendar.ts')).savedCalendars() : [];
  return loaded;
}

/** What `myCalendars` last gave, for a caller that cannot wait. */
export function loadedCalendars(): readonly Calendar[] {
  return loaded;
}
