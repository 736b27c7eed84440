// Loaded only for a reader who has saved days, or who changes which own calendars are shown.
import type { Calendar } from '../../core/rules/calendar.ts';
import { myCalendars } from '../my-days/saved.ts';
import { element, show } from '../shared/browser/document.ts';
import type { Page } from '../shared/page.ts';
import { catalogue } from '../shared/site-calendars.ts';
import { wallView } from './wall.ts';
import { printPath, yearSheetOf } from './year-sheet.ts';

/** Gives a function that draws the year with the own calendars that have those ids. */
export async function redrawer(page: Page): Promise<(ids: readonly string[]) => void> {
  const known: Calendar[] = [...catalogue, ...(await myCalendars())];
  return (ids) => {
    const own = known.filter(({ id }) => ids.includes(id));
    const sheet = yearSheetOf(Number(element('.wall').dataset['year']), own);
    show('.wall', wallView(page, sheet));
    element('#print').setAttribute('href', page.link(printPath(sheet)));
  };
}
