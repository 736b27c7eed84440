import type { APIRoute } from 'astro';
import { calendarOf } from '../../../core/calendars/catalogue.ts';
import type { Language } from '../../../core/text.ts';
import { workingDaysOf } from '../../../core/workdays/closed-by.ts';
import { toCsv } from '../../../feeds/writers/csv.ts';
import { CLOSED_BY_DEFAULT, dayTable } from '../../../feeds/day-table.ts';
import { catalogue, feedYears, languagePaths } from '../../_site.ts';

export const getStaticPaths = languagePaths;

/** The feeds' years, as far as the holidays reach. */
export const GET: APIRoute = ({ params }) => {
  const holidays = calendarOf(CLOSED_BY_DEFAULT, catalogue);
  const { firstYear, lastYear } = workingDaysOf(holidays);
  const [from, to] = [Math.max(feedYears.from, firstYear), Math.min(feedYears.horizon, lastYear)];
  const scope = { from, to, language: params['lang'] as Language };
  return new Response(toCsv(from <= to ? dayTable({ ...scope, closed: [holidays] }) : { ...scope, days: [] }));
};
