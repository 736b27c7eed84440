import type { Command } from 'commander';
import { loadSettings } from '../config/load.ts';
import { at } from '../config/mistake.ts';
import { DEFAULTS, type Settings } from '../config/settings.ts';
import { calendarOf, eventsOf } from '../core/calendars/catalogue.ts';
import { dkHolidays } from '../core/calendars/denmark/dk-holidays.ts';
import { yearOf } from '../core/date/gregorian.ts';
import { formatDay } from '../core/date/write.ts';
import { hasYear } from '../core/refusal.ts';
import type { Calendar, CalendarEvent } from '../core/rules/calendar.ts';
import { withOwnCalendars } from '../own/assemble.ts';
import { bankDays } from '../core/calendars/denmark/bank-days.ts';
import { workingDaysOf } from '../core/workdays/closed-by.ts';
import type { WorkingDays } from '../core/workdays/working-days.ts';
import { dayArgument } from './arguments.ts';
import { warn } from './terminal.ts';

/** What the options before every command give. It is filled once, before the command runs. */
export const context: { settings: Settings; json: boolean } = { settings: DEFAULTS, json: false };

export async function loadContext(program: Command, command: Command): Promise<void> {
  const { config, json = false } = program.opts<{ config?: string; json?: boolean }>();
  const today = at('--today', () => dayArgument(command.opts<{ today?: string }>().today ?? 'today'));
  Object.assign(context, { json, settings: await loadSettings(config, warn, today) });
}

/** Built-in and own calendars. Only the commands that need them pay for loading the sky. */
export async function catalogue(today = dayArgument('today')): Promise<Calendar[]> {
  const { allCalendars } = await import('../core/sky/all-calendars.ts');
  return withOwnCalendars(allCalendars, context.settings.calendars, today);
}

export interface ClosedOption {
  readonly closed?: string;
}

export const CLOSED_OPTION = [
  '--closed <ids>',
  'close on these calendars’ weekends and days off, not on the banks’; several with commas',
] as const;

/** The calendars that `--closed` names. Warns when an own one leaves holidays open in `years`: this and the next. */
export async function closingCalendars(ids: string, years?: readonly number[]): Promise<Calendar[]> {
  const known = await catalogue();
  const chosen = ids.split(',').map((id) => at('--closed', () => calendarOf(id.trim(), known)));
  const own = chosen.find(({ audience }) => audience === 'own');
  const thisYear = yearOf(dayArgument('today'));
  const holiday = own && firstOpenHoliday(workingDaysOf(...chosen), years ?? [thisYear, thisYear + 1]);
  if (holiday) {
    warn(
      `"${own.id}" leaves Danish public holidays as working days, such as ${holiday.name.en}, ${formatDay(holiday.day)}. ` +
        `To close on them, use --closed ${ids},dk-holidays, or put "dk-holidays" in its "include".`,
    );
  }
  return chosen;
}

function firstOpenHoliday(open: WorkingDays, years: readonly number[]): CalendarEvent | undefined {
  return years
    .flatMap((year) => (hasYear(open, year) && hasYear(dkHolidays, year) ? eventsOf(dkHolidays, year) : []))
    .find(({ day }) => open.has(day));
}

export async function openDays({ closed }: ClosedOption, years?: readonly number[]): Promise<WorkingDays> {
  return closed === undefined ? bankDays : workingDaysOf(...(await closingCalendars(closed, years)));
}

/** Prints `data` for a script, or what `forPeople` makes of it. */
export function answer<Data>(data: Data, forPeople: (data: Data) => string): void {
  console.log(context.json ? JSON.stringify(data, null, 2) : forPeople(data));
}
