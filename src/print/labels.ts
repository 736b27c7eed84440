import { flagOn } from '../core/calendars/denmark/dk-flag-days.ts';
import type { Day } from '../core/date/day.ts';
import { partsOf, type Calendar, type CalendarEvent } from '../core/rules/calendar.ts';
import { wordsFor, type Entry } from '../core/rules/entry.ts';
import type { Text } from '../core/text.ts';
import { flagSign, isSign, type Sign } from './signs.ts';

export interface SheetName {
  readonly event: CalendarEvent;
  readonly name: Text;
  /** For a narrow row. */
  readonly shortName: Text;
  readonly kind: 'own' | 'main' | 'flag' | 'season' | 'church';
}

/** What stands at a day. */
export interface Labels {
  /** Of every event that covers the day, the weightiest first. A feast that several calendars have is named once. */
  readonly names: readonly SheetName[];
  readonly signs: readonly Sign[];
}

type Kind = SheetName['kind'];

const BY_WEIGHT: readonly Kind[] = ['own', 'main', 'flag', 'season', 'church'];

/** The calendars whose days an almanac sets in small type. Every sheet has the weeks' numbers already. */
const KINDS: Readonly<Record<string, Kind | 'week'>> = {
  'dk-flag-days': 'flag',
  'moon-and-seasons': 'season',
  'dk-church-year': 'church',
  weeks: 'week',
};

const NO_LABELS: Labels = { names: [], signs: [] };

export function isLesser({ kind }: SheetName): boolean {
  return kind !== 'own' && kind !== 'main';
}

/** Gives a function that turns a day's events from these calendars into names and signs. */
export function labeller(calendars: readonly Calendar[]): (day: Day, events: readonly CalendarEvent[]) => Labels {
  const builtIn = new Map<string, { entry: Entry; kind: Kind | 'week' }>();
  for (const { id, audience, entries } of calendars.flatMap((calendar) => [...partsOf(calendar)])) {
    if (audience !== 'own') for (const entry of entries) builtIn.set(entry.key, { entry, kind: KINDS[id] ?? 'main' });
  }

  return (day, events) => {
    if (events.length === 0) return NO_LABELS;
    const names: SheetName[] = [];
    const signs = new Set<Sign>();
    for (const event of events) {
      const { entry, kind = 'own' } = builtIn.get(event.key) ?? {};
      const flag = kind === 'flag' && flagOn(day);
      if (flag) signs.add(flagSign(flag));
      if (kind === 'season' && isSign(event.key)) signs.add(event.key);
      else if (kind !== 'week') {
        const shortName = entry?.shortName ? wordsFor(entry.shortName, event.day) : event.name;
        // The flag beside it says "Flagdag".
        names.push({ event, name: kind === 'flag' ? shortName : event.name, shortName, kind });
      }
    }
    return { names: namedOnce(names.sort(byWeightOn(day))), signs: [...signs] };
  };
}

/** What begins on the day comes before what only goes on, and a day off before a day that is only marked. */
function byWeightOn(day: Day): (a: SheetName, b: SheetName) => number {
  const goesOn = ({ event }: SheetName): number => Number(event.day < day);
  return (a, b) =>
    Number(isLesser(a)) - Number(isLesser(b)) ||
    goesOn(a) - goesOn(b) ||
    b.event.off - a.event.off ||
    BY_WEIGHT.indexOf(a.kind) - BY_WEIGHT.indexOf(b.kind);
}

/** The flag days and the church year have a feast under its key with their own word in front. */
function namedOnce(names: readonly SheetName[]): SheetName[] {
  const seen = new Set<string>();
  return names.filter(({ event, name, kind }) => {
    const aliases = [event.key.replace(`${kind}-`, ''), `${event.day} ${event.lastDay} ${name.da}`];
    const isNew = !aliases.some((alias) => seen.has(alias));
    for (const alias of aliases) seen.add(alias);
    return isNew;
  });
}
