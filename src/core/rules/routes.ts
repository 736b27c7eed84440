import { Refusal } from '../refusal.ts';
import { quoted } from '../text.ts';
import type { Calendar } from './calendar.ts';

/** A chain of `include`s from a calendar down to one of its parts. Calendars on the way can exclude or open the part's days. */
export interface Route {
  /** The part, less the days that are excluded on the way. */
  readonly part: Calendar;
  /** The calendars on the way that have `open` days, the part itself included. */
  readonly openers: readonly Calendar[];
}

type Path = Route & { readonly excluded: ReadonlySet<string> };

const MOST_ROUTES_TO_A_PART = 100;

const known = new WeakMap<Calendar, Route[]>();

/** Chains through the same openers count as one route. It excludes a key only if all of them do. */
export function routesOf(whole: Calendar): Route[] {
  let routes = known.get(whole);
  if (!routes) known.set(whole, (routes = findRoutes(whole)));
  return routes;
}

function findRoutes(whole: Calendar): Route[] {
  const routes = new Map<Calendar, Map<string, Path>>();
  const reach = (part: Calendar, onPath: readonly string[], above: readonly Calendar[]): void => {
    const openers = opensDays(part) ? [...above, part] : above;
    const way = openers.map(({ id }) => id).join();
    const toPart = routes.get(part) ?? new Map<string, Path>();
    const before = toPart.get(way)?.excluded;
    const excluded = new Set(before ? onPath.filter((key) => before.has(key)) : onPath);
    if (excluded.size === before?.size) return;
    routes.set(part, toPart.set(way, { part, excluded, openers }));
    if (toPart.size > MOST_ROUTES_TO_A_PART) throw tangled(whole, part);
    for (const inner of part.include) reach(inner, [...excluded, ...part.exclude], openers);
  };
  reach(whole, [], []);
  return [...routes.values()].flatMap((toPart) =>
    [...toPart.values()].map(({ part, excluded, openers }) => ({
      part: without(excluded, part),
      openers: openers.map((opener) => without(excluded, opener)),
    })),
  );
}

/** Removes entries rather than their events, so that under `onePerDay` the next entry gets the day. */
function without(keys: ReadonlySet<string>, part: Calendar): Calendar {
  const stays = ({ key }: { key: string }): boolean => !keys.has(key);
  return keys.size === 0 ? part : { ...part, entries: part.entries.filter(stays), dated: part.dated.filter(stays) };
}

function opensDays({ entries, dated }: Calendar): boolean {
  return entries.some(({ open }) => open) || dated.some(({ open }) => open);
}

function tangled(whole: Calendar, part: Calendar): Refusal {
  const [outer, inner] = [quoted(whole.id), quoted(part.id)];
  return new Refusal({
    da: `${outer} når ${inner} ad over ${MOST_ROUTES_TO_A_PART} veje gennem kalendere med "open". Saml de åbne dage i færre kalendere.`,
    en: `${outer} reaches ${inner} by more than ${MOST_ROUTES_TO_A_PART} ways through calendars with "open". Gather the open days in fewer calendars.`,
  });
}
