import type { Text } from '../../text.ts';
import type { Tally } from './tally.ts';

/** In the order of Søltoft's table 8.2. */
export const TALLY_LABELS: Readonly<Record<keyof Tally, Text>> = {
  total: { da: 'Dage i alt', en: 'Days in all' },
  sundays: { da: 'Søndage', en: 'Sundays' },
  holidaySaturdays: { da: 'Helligdage på lørdage', en: 'Holidays on Saturdays' },
  saturdays: { da: 'Andre lørdage', en: 'Other Saturdays' },
  holidayWeekdays: { da: 'Helligdage på hverdage', en: 'Holidays on weekdays' },
  weekdays: { da: 'Arbejdsdage', en: 'Working days' },
  mayDays: { da: '– heraf 1. maj', en: '– of which 1 May' },
  constitutionDays: { da: '– heraf grundlovsdag', en: '– of which 5 June' },
  christmasEves: { da: '– heraf juleaftensdag', en: '– of which 24 December' },
  newYearsEves: { da: '– heraf nytårsaftensdag', en: '– of which 31 December' },
  otherWeekdays: { da: '– heraf andre hverdage', en: '– of which other weekdays' },
  bankDays: { da: 'Bankdage', en: 'Bank days' },
};
