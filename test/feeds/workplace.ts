import { calendars } from '../../src/core/index.ts';
import { withOwnCalendars } from '../../src/own/calendar/assemble.ts';
import { plainCalendar } from '../../src/own/calendar/plain-calendar.ts';
import { d } from '../support/days.ts';

/** Own calendars as the settings write them, assembled on `today`. */
export function own(definitions, today = '2027-01-15') {
  const plain = definitions.map((definition) => plainCalendar(definition, {}));
  return withOwnCalendars(calendars, plain, d(today)).filter(({ audience }) => audience === 'own');
}

/** All that makes a count hard: a closure over a holiday and over New Year, half a day, a marked day, a Saturday at work. */
export const OFFICE = {
  id: 'office',
  include: ['dk-holidays'],
  days: [
    { name: 'Juleferie', on: '24 december', length: 10 },
    { name: 'Grundlovsmøde', on: '2027-06-04', off: 0.5 },
    { name: 'Sommerfest', on: '2027-06-18', off: 0 },
    { name: 'Lageroptælling', on: '2027-01-09', open: true },
  ],
};
