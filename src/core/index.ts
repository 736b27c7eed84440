// The entry point `almanak`. Every export is a promise.
export { calendarOf, calendars, eventsOf, workingDaysOfChoice as workingDaysOf } from './calendars/catalogue.ts';
export { bankDays } from './calendars/denmark/banks/bank-days.ts';
export { dayType, type DayType } from './calendars/denmark/day-types/day-type.ts';
export { bridgesOf } from './calendars/denmark/dk-bridge-days.ts';
export { tally, type Tally } from './calendars/denmark/day-types/tally.ts';
export { parseChurchDate } from './church-books/church-date.ts';
export { danishOffset, isSummerTime, summerTime, type ClockChange, type SummerTime } from './date/danish-time.ts';
export { addDays, dayFromNumber, daysBetween, type CalendarDate, type Day } from './date/day.ts';
export { deltaT } from './date/delta-t.ts';
export { addMonths } from './date/gregorian.ts';
export {
  addDuration,
  formatInstant,
  instantAt,
  instantFromJulianDate,
  julianDateOf,
  secondsBetween,
  splitDays,
  type Duration,
  type Instant,
} from './date/instant.ts';
export {
  intercalaryYears,
  intercalationsUpTo,
  isIntercalary,
  periodOfUnit,
  unitOfPeriod,
  type EvenPeriods,
  type LeapCycle,
} from './date/intercalation.ts';
export { parseInstant } from './date/parse-time.ts';
export { parseDay, parseDayIn } from './date/parse.ts';
export { dayFromDayOfYear, dayOfYear, nthWeekday, yearShape, type YearShape } from './date/periods.ts';
export { dateExists, dateOf, dayOf, type Reckoning } from './date/reckoning.ts';
export { reckoningOf, regions } from './date/reckonings.ts';
export { dayFromWeek, weekOf, weeksInYear, type WeekDate } from './date/week.ts';
export { startOfWeek, weekdayAfter, weekdayOf, type Weekday } from './date/weekday.ts';
export { formatDate, formatDay } from './date/write.ts';
export { computusOf, type Computus } from './easter/computus.ts';
export { danishEaster, orthodoxEaster, westernEaster } from './easter/easter.ts';
export { explainEaster, type MethodId, type WorkedEaster, type WorkedStep } from './easter/explain.ts';
export type { Calendar, CalendarEvent, Off } from './rules/calendar.ts';
export type { Language, Text } from './text.ts';
export { bestBreaks, type Break } from './workdays/breaks.ts';
export type { Bridge } from './workdays/bridges.ts';
export { workingHours, type WorkingHours } from './workdays/hours.ts';
export { parseTerms, paymentOf, type Payment, type PaymentRule, type Terms } from './workdays/terms.ts';
export type { RollRule, WorkingDays } from './workdays/working-days.ts';
