import { createHash } from 'node:crypto';
import { calendars } from '../src/core/calendars/catalogue.ts';
import { formatDay } from '../src/core/date/write.ts';
import type { Calendar } from '../src/core/rules/calendar.ts';
import { eventsTouching } from '../src/core/rules/events.ts';

export const SNAPSHOT_FOLDER = 'test/snapshot';
export const LEDGER = `${SNAPSHOT_FOLDER}/revision.json`;

/** The revision date, and a digest of the events that it stands for. */
export interface Revision {
  readonly revised: string;
  readonly digest: string;
}

const eventsOf = (calendar: Calendar): ReturnType<typeof eventsTouching> => eventsTouching([calendar], 2020, 2050);

/** A calendar's days from 2020 to 2050, one to a line. */
export function snapshotOf(calendar: Calendar): string {
  return eventsOf(calendar)
    .map(
      ({ day, lastDay, key, name, off }) =>
        `${formatDay(day)}${lastDay > day ? `/${formatDay(lastDay)}` : ''} ${key} | ${name.da} | ${name.en}${off > 0 ? ` | off ${off}` : ''}\n`,
    )
    .join('');
}

/** Covers the descriptions too, which would drown the snapshots. */
export function digestOfRules(): string {
  return createHash('sha256')
    .update(JSON.stringify(calendars.map(eventsOf)))
    .digest('hex');
}
