import type { Day } from '../../../date/day.ts';
import { SATURDAY, SUNDAY, weekdayOf } from '../../../date/weekday.ts';
import { fallsOn } from '../../../rules/entry.ts';
import { danish } from '../../../rules/tradition.ts';
import { checkedYearOf } from '../../../workdays/working-days.ts';
import { WORKDAY_YEARS } from '../years.ts';
import { CODED_DAYS } from './dk-day-types.ts';

export interface DayType {
  /** 0 is an ordinary weekday, 1 a special weekday, 2 a Saturday, 3 a Sunday or a holiday. */
  readonly group: number;
  readonly code: number;
}

/** Søltoft's classification (table 8.1): 2008-05-01 is 310, Ascension Day. Refuses days before 1771. */
export function dayType(day: Day): DayType {
  const year = danish(
    checkedYearOf(day, WORKDAY_YEARS, { da: 'Inddelingen i dagtyper', en: 'The table of day types' }),
  );
  const weekday = weekdayOf(day);
  const plainCode = weekday === SUNDAY ? 300 : weekday === SATURDAY ? 200 : 0;
  const code = CODED_DAYS.find(([, entry]) => fallsOn(entry, day, year))?.[0] ?? plainCode;
  return { group: Math.floor(code / 100), code };
}
