import type { APIRoute, GetStaticPaths, InferGetStaticPropsType } from 'astro';
import { LANGUAGES } from '../../../../core/text.ts';
import { toIcs } from '../../../../feeds/writers/ics.ts';
import { feeds } from '../../../_site.ts';

export const getStaticPaths = (() =>
  feeds.flatMap(({ calendar, yearlyFiles }) =>
    yearlyFiles.flatMap((file) =>
      LANGUAGES.map((language) => ({
        params: { lang: language, id: calendar.id, year: String(file.from) },
        props: { selection: { ...file, language } },
      })),
    ),
  )) satisfies GetStaticPaths;

export const GET: APIRoute<InferGetStaticPropsType<typeof getStaticPaths>> = ({ props }) =>
  new Response(toIcs(props.selection));
