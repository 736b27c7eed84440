import { partsOf, type Calendar, type Off } from './calendar.ts';
import { entry } from './entry.ts';

export function hasDaysOff(calendar: Calendar): boolean {
  return [...partsOf(calendar)].some(({ entries, dated }) => [...entries, ...dated].some(({ off }) => off !== 0));
}

/** The same calendar with all its days only marked. */
export const markedOnly = withEveryDay(0);

const allClosed = withEveryDay(1);

/** The calendar as a list of closing days. To choose a built-in one with no day off can only mean all its days. */
export function asClosingDays(calendar: Calendar): Calendar {
  return calendar.audience === 'own' || hasDaysOff(calendar) ? calendar : allClosed(calendar);
}

/** Each calendar is copied once, however many paths lead to it. */
function withEveryDay(off: Off): (calendar: Calendar) => Calendar {
  const copies = new WeakMap<Calendar, Calendar>();
  return function copyOf(calendar: Calendar): Calendar {
    const copy = copies.get(calendar) ?? {
      ...calendar,
      entries: calendar.entries.map((day) => entry({ ...day, off, open: undefined })),
      dated: calendar.dated.map(({ key, day, lastDay, name, description }) => ({
        key,
        day,
        lastDay,
        name,
        description,
        off,
      })),
      include: calendar.include.map(copyOf),
    };
    copies.set(calendar, copy).set(copy, copy);
    return copy;
  };
}
