import { yearOf } from '../../core/date/gregorian.ts';
import type { Calendar } from '../../core/rules/calendar.ts';
import { eventsTouching } from '../../core/rules/events.ts';
import type { Page } from '../shared/page.ts';

/** Christmas Day is in the church year and among the flag days too, under keys of their own. */
const SAME_FEAST = /^(church|flag)-/;
const eventIds = new WeakMap<Calendar, string[]>();

/** Which other calendars have the same events this year, and would show them twice. */
export function overlapNote({ t, today }: Page, calendar: Calendar, all: readonly Calendar[]): string {
  const idsOf = (each: Calendar): string[] => {
    const ids =
      eventIds.get(each) ??
      eventsTouching([each], yearOf(today), yearOf(today)).map(
        ({ key, day }) => `${day} ${key.replace(SAME_FEAST, '')}`,
      );
    eventIds.set(each, ids);
    return ids;
  };
  const mine = new Set(idsOf(calendar));
  const shared = (other: Calendar): number => idsOf(other).filter((id) => mine.has(id)).length;
  const names = (list: readonly Calendar[]): string => list.map(({ name }) => t(name)).join('; ');

  const overlapping = all.filter((other) => other !== calendar && shared(other) > 0);
  const wholly = overlapping.filter((other) => shared(other) === mine.size);
  const partly = overlapping.filter((other) => shared(other) < mine.size);
  return [
    wholly.length > 0 && `${t('Indgår helt i', 'Wholly within')}: ${names(wholly)}.`,
    partly.length > 0 && `${t('Overlapper med', 'Overlaps with')}: ${names(partly)}.`,
  ]
    .filter(Boolean)
    .join(' ');
}
