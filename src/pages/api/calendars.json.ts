import { calendarSummary } from '../../feeds/api.ts';
import { published } from '../_site.ts';

export const GET = (): Response => Response.json(published.map(calendarSummary));
