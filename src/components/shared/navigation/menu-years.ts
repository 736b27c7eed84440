// Which years the menu leads to. Only the masthead's script imports this in a browser, so it is written into the page.
import type { PageData } from '../page.ts';

type Years = PageData['years'];

/** The year itself, or the nearest that has a page. */
export function calendarYear(year: number, { from, to }: Years): number {
  return Math.min(Math.max(year, from), to);
}

/** After Boxing Day this is next year's page. Outside the site's years it is the list of coming days. */
export function holidaysPath(year: number, month: number, day: number, { from, to }: Years): string {
  const wanted = month === 12 && day > 26 ? year + 1 : year;
  return wanted >= from && wanted <= to ? `holidays/${wanted}/` : 'days/';
}
