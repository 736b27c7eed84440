import { dk } from '../../core/calendars/denmark/dk.ts';
import { calendarOf } from '../../core/calendars/catalogue.ts';
import type { Calendar } from '../../core/rules/calendar.ts';

/** What a site offers before the rest: its own calendars, in the settings' order, and then `dk`. The first leads. */
export function offeredFirst(catalogue: readonly Calendar[]): [Calendar, ...Calendar[]] {
  const own = catalogue.filter(({ audience }) => audience === 'own');
  return [...new Set([...own, calendarOf(dk.id, catalogue)])] as [Calendar, ...Calendar[]];
}
