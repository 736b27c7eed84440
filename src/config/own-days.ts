import { dirname, join, resolve } from 'node:path';
import { shift } from '../core/date/day.ts';
import { yearOf } from '../core/date/gregorian.ts';
import { parseDay } from '../core/date/parse.ts';
import { formatDay } from '../core/date/write.ts';
import type { CalendarEvent } from '../core/rules/calendar.ts';
import { holdsIn } from '../core/rules/entry.ts';
import type { OwnCalendar, YearlyDay } from '../own/assemble.ts';
import { parseRule } from '../own/parse-rule.ts';
import { inBoth, quoted } from '../core/text.ts';
import { checkCalendarDay, readDays } from './days-file.ts';
import { keyOfName } from './keys.ts';
import { allOf, at, mistake } from './mistake.ts';
import { textOf, type WrittenCalendar, type WrittenDay } from './schema.ts';
import type { Warn } from './settings.ts';
import { readTextFile } from './text-file.ts';

/** A day, and where the owner wrote it. */
interface Located {
  readonly where: string;
  readonly value: YearlyDay | CalendarEvent;
}

/** Turns a calendar as written, at `where` in `settingsPath`, into plain data with its file read. */
export function readOwnCalendar(
  written: WrittenCalendar,
  where: string,
  settingsPath: string,
  warn: Warn,
): OwnCalendar {
  const { id, include, exclude, file, revised } = written;
  const name = textOf(written.name ?? id);
  const declared = allOf(written.days, (day, index): Located => {
    const place = `${where}.days[${index}]`;
    return { where: place, value: at(`${place}.on`, () => declaredDay(id, day)) };
  });
  const days = withoutRepeats([...declared, ...(file ? daysInFile(id, file, settingsPath, warn) : [])], warn);
  return {
    id,
    name,
    description: written.description ? textOf(written.description) : name,
    revised:
      revised === undefined
        ? undefined
        : at(`${where}.revised`, () => formatDay(checkCalendarDay(parseDay(revised), revised))),
    include,
    exclude,
    yearly: days.filter((day) => 'on' in day),
    dated: days.filter((day) => 'day' in day),
  };
}

function declaredDay(id: string, day: WrittenDay): YearlyDay | CalendarEvent {
  const name = textOf(day.name);
  const words = { key: day.key ?? keyOfName(id, name.da), name, description: textOf(day.description ?? '') };
  const years = day.years && [day.years].flat();
  const on = parseRule(day.on);
  if (typeof on !== 'number') return { ...words, on: day.on, length: day.length, years };
  if (!holdsIn({ years }, yearOf(on))) throw mistake(`${quoted(day.on)} lies outside its own "years". Remove "years".`);
  return { ...words, day: checkCalendarDay(on, day.on), lastDay: shift(on, day.length - 1) };
}

function daysInFile(id: string, file: string, settingsPath: string, warn: Warn): Located[] {
  const portable = file.replaceAll('\\', '/');
  const path = resolve(dirname(settingsPath), portable);
  const label = path === portable ? path : join(dirname(settingsPath), portable);
  return readDays(readTextFile(path, label), label, warn).map(({ line, day, lastDay, name, description }) => ({
    where: `${label}, line ${line}`,
    value: { key: keyOfName(id, name), day, lastDay, name: inBoth(name), description: inBoth(description) },
  }));
}

/** Two days with one key and one first day would share a UID. Equal ones count once; others are refused. */
function withoutRepeats(days: readonly Located[], warn: Warn): Located['value'][] {
  const firsts = new Map<string, Located>();
  allOf(days, ({ where, value }) => {
    const identity = JSON.stringify([value.key, 'day' in value ? value.day : [value.on, value.years]]);
    const first = firsts.get(identity);
    if (!first) firsts.set(identity, { where, value });
    else if (JSON.stringify(first.value) === JSON.stringify(value))
      warn(`${where} repeats ${first.where}, and counts once.`);
    else
      throw mistake(
        `${where}: ${quoted(value.name.da)} has the name and first day of ${first.where}, but differs from it. Merge them, or rename one.`,
      );
  });
  return [...firsts.values()].map(({ value }) => value);
}
