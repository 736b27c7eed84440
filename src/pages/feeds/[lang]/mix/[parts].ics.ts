import type { APIRoute, GetStaticPaths, InferGetStaticPropsType } from 'astro';
import { LANGUAGES } from '../../../../core/text.ts';
import { toSubscriptionIcs } from '../../../../feeds/writers/ics.ts';
import { mixes } from '../../_mixes.ts';

export const getStaticPaths = (() =>
  mixes.flatMap((mix) =>
    LANGUAGES.map((language) => ({
      params: { lang: language, parts: mix.id.replace('mix/', '') },
      props: { selection: { ...mix, language } },
    })),
  )) satisfies GetStaticPaths;

export const GET: APIRoute<InferGetStaticPropsType<typeof getStaticPaths>> = ({ props }) =>
  new Response(toSubscriptionIcs(props.selection));
