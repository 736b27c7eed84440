import { dayList } from '../days/day-list.ts';
import { comingDays, type Occurrence } from '../days/occurrences.ts';
import { AGREED, timeOffOn } from '../days/time-off.ts';
import type { Html } from '../shared/html.ts';
import type { Page } from '../shared/page.ts';

const SHOWN = 7;

/** The coming public holidays, and the weekdays that many have off. */
export function daysOffView(page: Page): Html {
  const daysOff = comingDays(page.today).filter((each) => each.isHoliday || isOffByAgreement(each));
  return dayList(page, daysOff.slice(0, SHOWN));
}

/** Father's Day is on 5 June too, but is not why many have that day off. */
function isOffByAgreement(occurrence: Occurrence): boolean {
  return timeOffOn(occurrence) === 'agreed' && AGREED.some(({ key }) => key === occurrence.entry.key);
}
