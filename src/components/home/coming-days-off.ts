import { dkHolidays } from '../../core/calendars/denmark/dk-holidays.ts';
import { yearOf } from '../../core/date/gregorian.ts';
import type { Calendar, CalendarEvent } from '../../core/rules/calendar.ts';
import { eventsTouching } from '../../core/rules/events.ts';
import { dayList, listed, type ListedDay } from '../days/day-list.ts';
import { comingDays, type Occurrence } from '../days/occurrences.ts';
import { AGREED, TIME_OFF_LABELS, timeOffOn } from '../days/time-off.ts';
import { html, type Html } from '../shared/html.ts';
import type { Page } from '../shared/page.ts';

const SHOWN = 7;

/**
 * The days off in the site's `own` calendar, up to the end of next year. One that has the public holidays has said which
 * of them are off. Any other gets them added, with the weekdays that many have off.
 */
export function daysOffView(page: Page, own: readonly Calendar[]): Html {
  const { t, today } = page;
  const events = eventsTouching(own, yearOf(today), yearOf(today) + 1);
  const ours = events.filter(({ off, lastDay }) => off > 0 && lastDay >= today).map(listedEvent);
  const common = events.some(isHoliday)
    ? []
    : comingDays(today)
        .filter((each) => each.isHoliday || isOffByAgreement(each))
        .filter(({ day }) => !ours.some((each) => each.day <= day && day <= each.lastDay))
        .map(listed);
  const daysOff = [...ours, ...common].sort((a, b) => a.day - b.day).slice(0, SHOWN);
  return daysOff.length > 0
    ? dayList(page, daysOff)
    : html`<p>${t('Der er ingen fridage i år eller næste år.', 'There are no days off this year or next.')}</p>`;
}

function isHoliday({ key }: CalendarEvent): boolean {
  return dkHolidays.entries.some((entry) => entry.key === key);
}

function listedEvent(event: CalendarEvent): ListedDay {
  const label = event.off < 1 ? { da: 'halv fridag', en: 'half day' } : { da: 'fri', en: 'off' };
  return { ...event, isRed: event.off === 1, label: isHoliday(event) ? TIME_OFF_LABELS.holiday : label };
}

/** Father's Day is on 5 June too, but is not why many have that day off. */
function isOffByAgreement(occurrence: Occurrence): boolean {
  return timeOffOn(occurrence) === 'agreed' && AGREED.some(({ key }) => key === occurrence.entry.key);
}
