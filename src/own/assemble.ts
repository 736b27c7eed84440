import { Refusal } from '../core/refusal.ts';
import { quoted, type Text } from '../core/text.ts';
import { calendar, keysOf, type Calendar, type CalendarEvent } from '../core/rules/calendar.ts';
import { entry, type Entry, type YearSpan } from '../core/rules/entry.ts';
import { parseRule } from './parse-rule.ts';
import { western } from '../core/rules/tradition.ts';

/** An owner's calendar, checked and with its file read. It is plain JSON, so that a browser can be sent it. */
export interface OwnCalendar {
  readonly id: string;
  readonly name: Text;
  readonly description: Text;
  readonly revised?: string | undefined;
  readonly include: readonly string[];
  readonly exclude: readonly string[];
  readonly yearly: readonly YearlyDay[];
  readonly dated: readonly CalendarEvent[];
}

export interface YearlyDay {
  readonly key: string;
  readonly name: Text;
  readonly description: Text;
  readonly on: string;
  readonly length: number;
  readonly years?: readonly YearSpan[] | undefined;
}

/**
 * The built-in calendars and then the owner's. An owner's id wins over a built-in one, which it may itself include.
 * Refuses calendars that include each other, an unknown id, and an excluded key that nothing included has.
 */
export function withOwnCalendars(builtIn: readonly Calendar[], own: readonly OwnCalendar[]): Calendar[] {
  const built = new Map<string, Calendar>();

  const included = (id: string, trail: readonly string[]): Calendar => {
    const definition = own.find((candidate) => candidate.id === id);
    const standard = builtIn.find((candidate) => candidate.id === id);
    if (standard && (!definition || id === trail.at(-1))) return standard;
    if (!definition) throw unknownPart(id, trail, [...builtIn, ...own]);
    if (trail.includes(id)) throw circle([...trail, id]);
    return build(definition, trail);
  };

  const build = (definition: OwnCalendar, trail: readonly string[]): Calendar => {
    const { id, include } = definition;
    const result =
      built.get(id) ??
      ownCalendar(
        definition,
        [...new Set(include)].map((part) => included(part, [...trail, id])),
      );
    built.set(id, result);
    return result;
  };

  const owned = own.map((definition) => build(definition, []));
  return [...builtIn.filter(({ id }) => !built.has(id)), ...owned];
}

function ownCalendar(definition: OwnCalendar, include: readonly Calendar[]): Calendar {
  const { id, name, description, revised, exclude, yearly, dated } = definition;
  const stranger = exclude.find((key) => !include.some((part) => keysOf(part).has(key)));
  if (stranger !== undefined) throw unknownKey(id, stranger);
  return calendar({
    id,
    name,
    description,
    audience: 'own',
    colour: ['teal', '#008080'],
    tradition: western,
    entries: yearly.map(entryOf),
    dated,
    include,
    exclude,
    ...(revised && { revised }),
  });
}

function entryOf(day: YearlyDay): Entry {
  const on = parseRule(day.on);
  if (typeof on === 'number') throw new TypeError(`${day.on} is one day, and belongs among the dated ones.`);
  return entry({ ...day, on });
}

function unknownPart(id: string, trail: readonly string[], known: readonly { id: string }[]): Refusal {
  const [owner, ids] = [quoted(trail.at(-1)), known.map((candidate) => candidate.id).join(', ')];
  return new Refusal({
    da: `${owner} har ${quoted(id)} i "include", men den kalender findes ikke. Vælg mellem ${ids}.`,
    en: `${owner} has ${quoted(id)} in "include", but there is no such calendar. Choose from ${ids}.`,
  });
}

function circle(trail: readonly string[]): Refusal {
  return new Refusal({
    da: `Kalendere må ikke indeholde hinanden: ${trail.join(' → ')}. Fjern en af dem fra "include".`,
    en: `Calendars may not include each other: ${trail.join(' → ')}. Take one of them out of "include".`,
  });
}

function unknownKey(id: string, key: string): Refusal {
  return new Refusal({
    da: `${quoted(id)} har ${quoted(key)} i "exclude", men ingen kalender i "include" har den nøgle. Nøglerne står i JSON-eksporten.`,
    en: `${quoted(id)} has ${quoted(key)} in "exclude", but no calendar in "include" has that key. A JSON export shows the keys.`,
  });
}
