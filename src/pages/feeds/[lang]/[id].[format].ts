import type { APIRoute, GetStaticPaths, InferGetStaticPropsType } from 'astro';
import { LANGUAGES } from '../../../core/text.ts';
import { SUBSCRIPTION_FORMATS } from '../../../feeds/addresses.ts';
import { toCsv } from '../../../feeds/writers/csv.ts';
import { toSubscriptionIcs } from '../../../feeds/writers/ics.ts';
import { toJson } from '../../../feeds/writers/json.ts';
import { feeds } from '../../_site.ts';

const WRITERS = { ics: toSubscriptionIcs, csv: toCsv, json: toJson };

export const getStaticPaths = (() =>
  feeds.flatMap(({ calendar, subscription }) =>
    LANGUAGES.flatMap((language) =>
      SUBSCRIPTION_FORMATS.map((format) => ({
        params: { lang: language, id: calendar.id, format },
        props: { write: WRITERS[format], selection: { ...subscription, language } },
      })),
    ),
  )) satisfies GetStaticPaths;

export const GET: APIRoute<InferGetStaticPropsType<typeof getStaticPaths>> = ({ props }) =>
  new Response(props.write(props.selection));
