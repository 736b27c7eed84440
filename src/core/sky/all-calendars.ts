import { calendars } from '../calendars/catalogue.ts';
import type { Calendar } from '../rules/calendar.ts';
import { moonAndSeasons } from './moon-and-seasons.ts';

/** Every built-in calendar. Importing this loads astronomy-engine. */
export const allCalendars: readonly Calendar[] = [...calendars, moonAndSeasons];
