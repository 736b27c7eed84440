import { readDays } from '../../src/own/read/read-days.ts';
import { d, iso } from '../support/days.ts';

export const today = d('2026-12-21');

/** A reading in a form that is short to compare. Text is saved as UTF-8. */
export async function read(content, options = {}) {
  const { rows, badRows, warnings, notes } = await readDays(Buffer.from(content), { today, ...options });
  return {
    days: rows.map(
      ({ day, lastDay, name, off }) =>
        `${iso(day)}${lastDay > day ? `/${iso(lastDay)}` : ''} ${name}${off === 1 ? '' : ` (${off})`}`,
    ),
    bad: badRows.map(({ line, reason }) => `${line}: ${reason.en}`),
    warnings: warnings.map(({ en }) => en),
    notes: notes.map(({ en }) => en),
  };
}

export const calendarFile = (...events) =>
  [
    'BEGIN:VCALENDAR',
    ...events.flatMap((event) => ['BEGIN:VEVENT', ...event.split(' | '), 'END:VEVENT']),
    'END:VCALENDAR',
    '',
  ].join('\r\n');
