import { BANK_CLOSURES, daysAmong } from './closures.ts';
import { workingDays, type WorkingDays } from '../../workdays/working-days.ts';
import { WORKDAY_YEARS } from '../../workdays/years.ts';

/** The days on which Danish banks are open, from 1771 to 9999: 2026-12-23 plus one is 2026-12-28. */
export const bankDays: WorkingDays = workingDays(
  { da: 'Bankdagskalenderen', en: 'The bank-day calendar' },
  WORKDAY_YEARS,
  (firstYear, lastYear, close) => {
    for (let year = firstYear; year <= lastYear; year++) {
      for (const day of daysAmong(BANK_CLOSURES, year)) close(day, day);
    }
  },
);
