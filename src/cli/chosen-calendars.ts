import { Option } from 'commander';
import { calendarOf } from '../core/calendars/catalogue.ts';
import { BANKS, closingOf, type Closing } from '../core/calendars/closing.ts';
import { yearOf } from '../core/date/gregorian.ts';
import { formatDay } from '../core/date/write.ts';
import { today } from '../core/edge/clock.ts';
import { at } from '../core/refusal.ts';
import type { Calendar } from '../core/rules/calendar.ts';
import type { WorkingDays } from '../core/workdays/working-days.ts';
import { withOwnCalendars } from '../own/calendar/assemble.ts';
import { settings } from './context.ts';
import { warn } from './terminal.ts';

/** Built-in and own calendars. Only the commands that need them pay for loading the sky. */
export async function catalogue(revised = today()): Promise<Calendar[]> {
  const { allCalendars } = await import('../core/sky/all-calendars.ts');
  return withOwnCalendars(allCalendars, (await settings()).calendars, revised);
}

export interface ClosedOption {
  readonly closed?: string;
}

/** `--closed a --closed b` means the same as `--closed a,b`. */
export function moreIds(ids: string, earlier: string | undefined): string {
  return earlier === undefined ? ids : `${earlier},${ids}`;
}

export function closedOption(
  help = 'close on these calendars’ weekends and days off, not on the banks’; several with commas',
): Option {
  return new Option('--closed <ids>', help).argParser(moreIds);
}

/**
 * What `--closed` names, or else the banks. Warns when an own calendar leaves holidays open in `years`, or else in
 * this year and the next.
 */
export async function closingFor({ closed }: ClosedOption, years?: readonly number[]): Promise<Closing> {
  if (closed === undefined) return closingOf([BANKS]);
  const known = await catalogue();
  const closing = closingOf(closed.split(',').map((id) => at('--closed', () => calendarOf(id.trim(), known))));
  const own = closing.calendars.find(({ audience }) => audience === 'own');
  const thisYear = yearOf(today());
  const holiday = closing.forgottenHoliday(years ?? [thisYear, thisYear + 1]);
  if (own && holiday) {
    warn(
      `"${own.id}" leaves Danish public holidays as working days, such as ${holiday.name.en}, ${formatDay(holiday.day)}. ` +
        `To close on them, use --closed ${closed},dk-holidays, or put "dk-holidays" in its "include".`,
    );
  }
  return closing;
}

export async function openDays(option: ClosedOption, years?: readonly number[]): Promise<WorkingDays> {
  return (await closingFor(option, years)).open;
}
