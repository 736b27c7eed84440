import type { GetStaticPaths } from 'astro';
import { href } from '../components/shared/page.ts';
import { MEDIA_TYPES } from '../feeds/formats.ts';

// `_headers`, for Netlify and Cloudflare Pages. It is a route because its paths carry the base, and a parameter
// because Astro passes over routes whose names start with an underscore.
export const getStaticPaths = (() => [{ params: { file: '_headers' } }]) satisfies GetStaticPaths;

export function GET(): Response {
  const rule = (path: string, header: string): string => `${href(path)}\n  ${header}\n`;
  return new Response(
    [
      rule('feeds/*.ics', `Content-Type: ${MEDIA_TYPES.ics}`),
      rule('feeds/*.csv', `Content-Type: ${MEDIA_TYPES.csv}`),
      rule('api/*.csv', `Content-Type: ${MEDIA_TYPES.csv}`),
      rule('feeds/*', 'Access-Control-Allow-Origin: *'),
      rule('api/*', 'Access-Control-Allow-Origin: *'),
    ].join('\n'),
  );
}
