import { range } from '../arithmetic.ts';
import { shift, type Day } from '../date/day.ts';
import { monthName, weekdayName } from '../date/names.ts';
import { firstMonday } from '../date/week.ts';
import { nthWeekdayIn, weekdayOnOrAfter, type Weekday } from '../date/weekday.ts';
import { dayAndMonth } from '../date/write.ts';
import { orthodoxEaster } from '../easter/easter.ts';
import { ordinal, type Text } from '../text.ts';
import type { RuleYear } from './tradition.ts';

/** When something falls in a year: on a day, on several, or not at all. */
export interface Rule<Days = Day | readonly Day[] | undefined> {
  readonly place: (year: RuleYear) => Days;
  /** Whether a day can lie in the year before or after, whose rules must then be read too. */
  readonly strays: boolean;
  /** Whether it comes again and again within a year, as a pay day does. */
  readonly repeats?: boolean | undefined;
  /** As a reader would say it: "39 days after Easter Sunday". */
  readonly words?: Text | undefined;
}

/** Easter lies between day 81 and, for the Orthodox in 4099, day 145 of its year. */
function leavesYear(daysFromEaster: number): boolean {
  return daysFromEaster < -80 || daysFromEaster > 200;
}

/** Any other rule, for days that stay inside their year. */
export function computed<Days>(place: (year: RuleYear) => Days, words?: Text): Rule<Days> {
  return { place, strays: false, words };
}

export function fixed(month: number, day: number): Rule<Day> {
  return computed(({ year, scheme }) => scheme.dayOf(year, month, day), dayAndMonth({ month, day }));
}

export function leapDay(): Rule {
  return where(fixed(2, 29), (day, { scheme }) => scheme.dateOf(day).month === 2);
}

export function afterEaster(days: number): Rule<Day> {
  return { place: ({ easter }) => shift(easter, days), strays: leavesYear(days), words: fromEasterInWords(days) };
}

function fromEasterInWords(days: number): Text {
  if (days === 0) {
    return {
      da: 'første søndag efter den kirkelige fuldmåne på eller efter 21. marts',
      en: 'the first Sunday after the church’s full moon on or after 21 March',
    };
  }
  const [count, da, en] = days > 0 ? [days, 'efter', 'after'] : [-days, 'før', 'before'];
  return count === 1
    ? { da: `dagen ${da} påskedag`, en: `the day ${en} Easter Sunday` }
    : { da: `${count} dage ${da} påskedag`, en: `${count} days ${en} Easter Sunday` };
}

export function beforeEaster(days: number): Rule<Day> {
  return afterEaster(-days);
}

/** Orthodox Easter in a calendar that otherwise follows the Western. */
export function afterOrthodoxEaster(days: number): Rule<Day> {
  return { place: ({ year }) => shift(orthodoxEaster(year), days), strays: leavesYear(days) };
}

/** The nth such weekday of a month; −1 is the last. */
export function nth(number: number, weekday: Weekday, month: number): Rule<Day | undefined> {
  const which = number === -1 ? { da: 'sidste', en: 'last' } : ordinal(number);
  const [name, inMonth] = [weekdayName(weekday), monthName(month)];
  return computed(
    ({ year, scheme }) =>
      nthWeekdayIn(scheme.dayOf(year, month, 1), shift(scheme.dayOf(year, month + 1, 1), -1), number, weekday),
    { da: `${which.da} ${name.da} i ${inMonth.da}`, en: `the ${which.en} ${name.en} of ${inMonth.en}` },
  );
}

/** The first such weekday on or after another rule's day, which must leave it room in the year. */
export function firstFrom(weekday: Weekday, from: Rule<Day>): Rule<Day> {
  const name = weekdayName(weekday);
  const words = from.words && {
    da: `første ${name.da} på eller efter ${from.words.da}`,
    en: `the first ${name.en} on or after ${from.words.en}`,
  };
  return { place: (year) => weekdayOnOrAfter(from.place(year), weekday), strays: from.strays, words };
}

/** Every such weekday from one rule's day to another's, both included. */
export function every(weekday: Weekday, from: Rule<Day>, to: Rule<Day>): Rule<Day[]> {
  return computed((year) => {
    const first = weekdayOnOrAfter(from.place(year), weekday);
    return range(0, Math.floor((to.place(year) - first) / 7)).map((weeks) => shift(first, 7 * weeks));
  });
}

/** A weekday of an ISO week. Week 53 is missing in most years. */
export function inWeek(week: number, weekday: Weekday): Rule<Day | undefined> {
  const place = ({ year }: RuleYear): Day | undefined => {
    const day = shift(firstMonday(year), 7 * (week - 1) + weekday - 1);
    return day < firstMonday(year + 1) ? day : undefined;
  };
  return { place, strays: week === 1 || week >= 52 };
}

/** A day for each month, which may lie in the next. */
export function monthly(dayOfMonth: (year: number, month: number) => Day | undefined): Rule<Day[]> {
  return {
    place: ({ year }) => range(1, 12).flatMap((month) => dayOfMonth(year, month) ?? []),
    strays: true,
    repeats: true,
  };
}

/** Those of a rule's days that pass a test. */
export function where(rule: Rule, test: (day: Day, year: RuleYear) => boolean): Rule<Day[]> {
  return { place: (year) => daysOf(rule, year).filter((day) => test(day, year)), strays: rule.strays };
}

export function daysOf(rule: Rule, year: RuleYear): readonly Day[] {
  const days = rule.place(year) ?? [];
  return typeof days === 'number' ? [days] : days;
}
