import { shift } from '../../core/date/day.ts';
import { attempt, Refusal } from '../../core/refusal.ts';
import type { Calendar } from '../../core/rules/calendar.ts';
import { inBoth } from '../../core/text.ts';
import { withOwnCalendars } from '../../own/assemble.ts';
import { parseRule } from '../../own/parse-rule.ts';
import { MY_DAYS, MY_DAYS_NAME, STORAGE_KEY } from './saved.ts';
import { decoded, type Saved } from './stored-form.ts';

export function savedCalendars(): Calendar[] {
  const calendars = attempt(() => calendarsOf(decoded(localStorage.getItem(STORAGE_KEY) ?? '')));
  return calendars instanceof Refusal ? [] : calendars;
}

function calendarsOf({ revised, days }: Saved): Calendar[] {
  const own = days.map(({ name, description = '', on, length = 1, off, years }, index) => {
    const common = { key: `${MY_DAYS}-${index}`, name: inBoth(name), description: inBoth(description), off };
    const day = parseRule(on);
    return typeof day === 'number'
      ? { ...common, day, lastDay: shift(day, length - 1) }
      : { ...common, on, length, years };
  });
  const [yearly, dated] = [own.filter((day) => 'on' in day), own.filter((day) => 'day' in day)];
  const words = { name: MY_DAYS_NAME, description: MY_DAYS_NAME };
  return withOwnCalendars([], [{ id: MY_DAYS, ...words, revised, include: [], exclude: [], yearly, dated }]);
}
