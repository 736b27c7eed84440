import { range } from '../../core/arithmetic.ts';
import { dkChurchYear } from '../../core/calendars/denmark/dk-church-year.ts';
import { dkFlagDays } from '../../core/calendars/denmark/dk-flag-days.ts';
import { dkHolidays } from '../../core/calendars/denmark/dk-holidays.ts';
import { dkObservances } from '../../core/calendars/denmark/dk-observances.ts';
import { dkBankHolidays } from '../../core/calendars/denmark/dk-bank-holidays.ts';
import { eachDay, shift, type Day } from '../../core/date/day.ts';
import { DENMARK } from '../../core/date/denmark.ts';
import { yearOf } from '../../core/date/gregorian.ts';
import { monthPeriod, yearPeriod } from '../../core/date/periods.ts';
import { hasYear } from '../../core/refusal.ts';
import type { Calendar, CalendarEvent } from '../../core/rules/calendar.ts';
import { wordsFor } from '../../core/rules/entry.ts';
import { eventsTouching } from '../../core/rules/events.ts';
import { moonAndSeasons } from '../../core/sky/moon-and-seasons.ts';
import { PHASES } from '../../core/sky/phases.ts';
import type { Text } from '../../core/text.ts';
import { tally, type Tally } from '../../core/calendars/denmark/tally.ts';
import { WORKDAY_YEARS } from '../../core/workdays/years.ts';

/** What the wall calendar shows of a day. */
export interface SheetDay {
  readonly day: Day;
  readonly holidays: readonly CalendarEvent[];
  /** Set on a weekday on which the banks close. */
  readonly bankClosing: CalendarEvent | undefined;
  /** Short names: the holidays and marked days, and then the one lesser name that a row has room for. */
  readonly names: readonly Text[];
  readonly lesserName: Text | undefined;
  readonly flags: readonly CalendarEvent[];
  readonly phase: CalendarEvent | undefined;
}

export interface SheetMonth {
  readonly month: number;
  readonly days: readonly SheetDay[];
  readonly tally: Tally | undefined;
}

/** A year by Denmark's calendar of the time. */
export function sheetOf(year: number): SheetMonth[] {
  const { first, last } = yearPeriod(year, DENMARK);
  const on = (calendar: Calendar): ((day: Day) => CalendarEvent[]) => {
    const byDay = new Map<Day, CalendarEvent[]>();
    for (const event of eventsTouching([calendar], yearOf(first), yearOf(last)))
      byDay.set(event.day, [...(byDay.get(event.day) ?? []), event]);
    return (day) => byDay.get(day) ?? [];
  };
  const [holidaysOn, observancesOn, closingsOn] = [on(dkHolidays), on(dkObservances), on(dkBankHolidays)];
  const [churchOn, flagsOn, skyOn] = [on(dkChurchYear), on(dkFlagDays), on(moonAndSeasons)];
  const isPhase = ({ key }: CalendarEvent): boolean => PHASES.some((phase) => phase === key);

  const sheetDay = (day: Day): SheetDay => {
    const holidays = holidaysOn(day);
    const named = [...holidays, ...observancesOn(day)];
    const isNew = ({ key }: CalendarEvent): boolean => !named.some((event) => key.endsWith(`-${event.key}`));
    const [bankClosing] = closingsOn(day);
    const main = holidays.length > 0 ? holidays : named.length === 0 && bankClosing ? [bankClosing] : named;
    const [lesser] = [
      ...churchOn(day).filter(isNew),
      ...named.filter((event) => !main.includes(event)),
      ...skyOn(day).filter((event) => !isPhase(event)),
      ...(main.length === 0 ? flagsOn(day) : []),
    ];
    return {
      day,
      holidays,
      bankClosing,
      names: main.map(shortName),
      lesserName: lesser && shortName(lesser),
      flags: flagsOn(day),
      phase: skyOn(day).find(isPhase),
    };
  };

  return range(1, 12).map((month) => {
    const period = monthPeriod(year, month, DENMARK);
    return {
      month,
      days: eachDay(period.first, period.last).map(sheetDay),
      tally: hasYear(WORKDAY_YEARS, year) ? tally(period.first, shift(period.last, 1)) : undefined,
    };
  });
}

const SHORT_NAMES = new Map(
  [dkObservances, dkBankHolidays, dkChurchYear, dkFlagDays].flatMap(({ entries }) =>
    entries.map(({ key, shortName }) => [key, shortName]),
  ),
);

function shortName({ key, day, name }: CalendarEvent): Text {
  return wordsFor(SHORT_NAMES.get(key) ?? name, day);
}
