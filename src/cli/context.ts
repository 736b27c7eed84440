import type { Command } from 'commander';
import { loadSettings } from '../config/load.ts';
import { DEFAULTS, type Settings } from '../config/settings.ts';
import { calendarOf } from '../core/calendars/catalogue.ts';
import type { Calendar } from '../core/rules/calendar.ts';
import { withOwnCalendars } from '../own/assemble.ts';
import { bankDays } from '../core/calendars/denmark/bank-days.ts';
import { workingDaysOf } from '../core/workdays/closed-by.ts';
import type { WorkingDays } from '../core/workdays/working-days.ts';
import { warn } from './terminal.ts';

/** What the options before every command give. It is filled once, before the command runs. */
export const context: { settings: Settings; json: boolean } = { settings: DEFAULTS, json: false };

export async function loadContext(program: Command): Promise<void> {
  const { config, json = false } = program.opts<{ config?: string; json?: boolean }>();
  Object.assign(context, { json, settings: await loadSettings(config, warn) });
}

/** Built-in and own calendars. Only the commands that need them pay for loading the sky. */
export async function catalogue(): Promise<Calendar[]> {
  const { allCalendars } = await import('../core/sky/all-calendars.ts');
  return withOwnCalendars(allCalendars, context.settings.calendars);
}

export interface ClosedOption {
  readonly closed?: string;
}

export const CLOSED_OPTION = [
  '--closed <id>',
  'close on weekends and this calendar’s days, not on the banks’',
] as const;

export async function openDays({ closed }: ClosedOption): Promise<WorkingDays> {
  return closed === undefined ? bankDays : workingDaysOf(calendarOf(closed, await catalogue()));
}

/** Prints `data` for a script, or what `forPeople` makes of it. */
export function answer<Data>(data: Data, forPeople: (data: Data) => string): void {
  console.log(context.json ? JSON.stringify(data, null, 2) : forPeople(data));
}
