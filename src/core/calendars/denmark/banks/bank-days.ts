import { closuresOf } from '../../../workdays/closed-by.ts';
import { workingDays, type WorkingDays } from '../../../workdays/working-days.ts';
import { WORKDAY_YEARS } from '../years.ts';
import { dkBankHolidays } from './dk-bank-holidays.ts';

/** The days on which Danish banks are open, from 1771 to 9999: 2026-12-23 plus one is 2026-12-28. */
export const bankDays: WorkingDays = workingDays(
  { da: 'Bankdagskalenderen', en: 'The bank-day calendar' },
  WORKDAY_YEARS,
  closuresOf({ ...dkBankHolidays, ...WORKDAY_YEARS }),
);
