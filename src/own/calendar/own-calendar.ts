import { calendarOf } from '../../core/calendars/catalogue.ts';
import type { Day } from '../../core/date/day.ts';
import { Refusal } from '../../core/refusal.ts';
import type { Calendar } from '../../core/rules/calendar.ts';
import { quoted, type Text } from '../../core/text.ts';
import { asBytes } from '../arguments.ts';
import { withOwnCalendars } from './assemble.ts';
import { builtInFor } from './built-in.ts';
import type { CalendarDefinition } from './definition.ts';
import { daysInFile } from './file-days.ts';
import { plainCalendar } from './plain-calendar.ts';
import { calendarSchema } from './schema.ts';
import { checked } from './schema-parts.ts';

export interface OwnCalendarOptions {
  /** The bytes of the definition's `file`, by its name. */
  readonly files?: Readonly<Record<string, Uint8Array>> | ReadonlyMap<string, Uint8Array>;
  /** The default for `revised`. An endless repeat in a calendar file is read up to some years after it. */
  readonly today: Day;
  /** As `strict` in the settings. */
  readonly strict?: boolean | undefined;
  /** Gets each warning: likely mistakes, and what was guessed or skipped. */
  readonly warn?: (warning: Text) => void;
}

export async function ownCalendar(definition: CalendarDefinition, options: OwnCalendarOptions): Promise<Calendar> {
  const { files, today, strict, warn = () => {} } = options;
  const written = checked(calendarSchema, definition, 'The calendar');
  const { id, file, columns } = written;
  const fileDays =
    file === undefined
      ? []
      : await daysInFile(id, { name: file, bytes: bytesOf(files ?? {}, file) }, { today, columns, strict }, warn);
  const own = [plainCalendar(written, { fileDays, warn })];
  return calendarOf(id, withOwnCalendars(await builtInFor(own), own, today));
}

function bytesOf(files: NonNullable<OwnCalendarOptions['files']>, name: string): Uint8Array {
  const bytes = asBytes((files instanceof Map ? files : new Map(Object.entries(files))).get(name));
  if (bytes) return bytes;
  throw new Refusal({
    da: `"files" har ingen bytes for ${quoted(name)}. Giv filen som en Uint8Array under det navn.`,
    en: `"files" has no bytes for ${quoted(name)}. Give the file as a Uint8Array under that name.`,
  });
}
