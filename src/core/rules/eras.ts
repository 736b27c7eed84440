import { holdsIn, type Entry } from './entry.ts';

/** Years in which no entry starts or ends, and the entries that hold in them. */
interface Era {
  readonly from: number;
  readonly toExclusive: number;
  readonly entries: readonly Entry[];
}

/** A list of entries, indexed by the years in which they hold. */
export interface Eras {
  /** Whether a day can lie outside the year whose rule gives it. */
  readonly strays: boolean;
  readonly inForce: (year: number) => readonly Entry[];
}

const known = new WeakMap<readonly Entry[], Eras>();

/** Cached for speed: half of Denmark's holidays ended in 1770, and need not be tried for later years. */
export function erasOf(entries: readonly Entry[]): Eras {
  let eras = known.get(entries);
  if (!eras) known.set(entries, (eras = findEras(entries)));
  return eras;
}

function findEras(entries: readonly Entry[]): Eras {
  const changes = entries.flatMap(({ years = [] }) => years.flatMap(({ from = 0, to = 9999 }) => [from, to + 1]));
  const found: Era[] = [];
  return {
    strays: entries.some(({ on }) => on.strays),
    inForce(year) {
      for (const era of found) if (era.from <= year && year < era.toExclusive) return era.entries;
      const era = {
        from: changes.reduce((latest, change) => (change <= year ? Math.max(latest, change) : latest), 0),
        toExclusive: changes.reduce((first, change) => (change > year ? Math.min(first, change) : first), 10_000),
        entries: entries.filter((entry) => holdsIn(entry, year)),
      };
      found.push(era);
      return era.entries;
    },
  };
}
