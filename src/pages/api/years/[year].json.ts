import type { APIRoute, GetStaticPaths } from 'astro';
import { yearSummary } from '../../../feeds/api.ts';
import { pageYears } from '../../_site.ts';

export const getStaticPaths = (() =>
  pageYears.map((year) => ({ params: { year: String(year) } }))) satisfies GetStaticPaths;

export const GET: APIRoute = ({ params }) => Response.json(yearSummary(Number(params['year'])));
