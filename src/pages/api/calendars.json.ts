import { calendarSummary } from '../../feeds/api.ts';
import { catalogue } from '../_site.ts';

export const GET = (): Response => Response.json(catalogue.map(calendarSummary));
