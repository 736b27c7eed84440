import { partsOf, subjectOf, type Calendar } from '../rules/calendar.ts';
import { visitEvents } from '../rules/evaluate.ts';
import { earliestStart } from '../rules/events.ts';
import { workingDays, type WorkingDays } from './working-days.ts';

/** Working days where Saturdays, Sundays and a calendar's days are closed, in the years that all its parts have. */
export function workingDaysOf(calendar: Calendar): WorkingDays {
  const parts = [...partsOf(calendar)];
  const years = {
    firstYear: Math.max(...parts.map(({ firstYear }) => firstYear)),
    lastYear: Math.min(...parts.map(({ lastYear }) => lastYear)),
  };
  return workingDays(subjectOf(calendar), years, (firstYear, lastYear, close) => {
    visitEvents(calendar, earliestStart(calendar, firstYear), lastYear, ({ day, lastDay }) => close(day, lastDay));
  });
}
