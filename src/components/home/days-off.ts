import { dayList } from '../days/day-list.ts';
import { comingDays } from '../days/occurrences.ts';
import { AGREED, timeOffOn } from '../days/time-off.ts';
import type { Html } from '../html.ts';
import type { Page } from '../page.ts';

const SHOWN = 7;

/** The coming public holidays, and the weekdays that many have off. */
export function daysOffView(page: Page): Html {
  const daysOff = comingDays(page.today).filter(
    ({ day, entry, isHoliday }) =>
      isHoliday || (timeOffOn(day) === 'agreed' && AGREED.some(({ key }) => key === entry.key)),
  );
  return dayList(page, daysOff.slice(0, SHOWN));
}
