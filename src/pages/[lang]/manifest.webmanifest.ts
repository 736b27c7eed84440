import type { APIRoute } from 'astro';
import { href } from '../../components/shared/page.ts';
import type { Language } from '../../core/text.ts';
import { input, languagePaths } from '../_site.ts';

export const getStaticPaths = languagePaths;

const PAPER = '#fbf9f4';

export const GET: APIRoute = ({ params }) => {
  const language = params['lang'] as Language;
  return Response.json({
    name: input.title[language],
    lang: language,
    start_url: href(`${language}/`),
    scope: href(''),
    // Not `standalone`: an iPhone gives such an app storage of its own, without the days that the visitor has saved.
    display: 'minimal-ui',
    background_color: PAPER,
    theme_color: PAPER,
    icons: [192, 512].map((size) => ({
      src: href(`icon-${size}.png`),
      sizes: `${size}x${size}`,
      type: 'image/png',
      purpose: 'any maskable',
    })),
  });
};
