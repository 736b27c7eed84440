// Working days, payments and leave, as the package exports them.
import type { CalendarOrId } from '../calendars/catalogue.ts';
import * as banks from '../calendars/denmark/banks/bank-days.ts';
import * as dayTypes from '../calendars/denmark/day-types/day-type.ts';
import * as tallies from '../calendars/denmark/day-types/tally.ts';
import * as bridges from '../calendars/denmark/dk-bridge-days.ts';
import type { Day } from '../date/day.ts';
import type { Period } from '../date/periods.ts';
import * as breaks from '../workdays/breaks.ts';
import type { Bridge } from '../workdays/bridges.ts';
import * as closedBy from '../workdays/closed-by.ts';
import * as hours from '../workdays/hours.ts';
import * as payments from '../workdays/terms.ts';
import type { PaymentRule, Terms } from '../workdays/terms.ts';
import { ROLL_RULES, type RollRule, type WorkingDays as PlainWorkingDays } from '../workdays/working-days.ts';
import { aCalendar, openDays, someCalendars } from './calendar-checks.ts';
import {
  aDay,
  anEnd,
  anObject,
  aNumber,
  aSpan,
  aText,
  aWhole,
  aYear,
  isFromMap,
  noneOrOneOf,
  notADay,
  optional,
  type Optional,
} from './checks.ts';

/** Working days whose `roll` can be handed to `map`. */
interface WorkingDays extends PlainWorkingDays {
  /** The day itself if it is open. The rule is `following` by default; a modified one turns round rather than leave the month. */
  readonly roll: (day: Day, ...rest: Optional<[rule?: RollRule]>) => Day;
}

/** For speed, `has`, `add` and `count` pass any number straight to the inner code, which refuses a wrong one. */
function withChecks(open: PlainWorkingDays): WorkingDays {
  const { has, add, count, roll, dueDate, payDay } = open;
  return {
    ...open,
    has: (day) => (typeof day === 'number' ? has(day) : notADay(day)),
    add: (day, amount) =>
      typeof day === 'number' && typeof amount === 'number'
        ? add(day, amount)
        : add(aDay(day), aWhole(amount, 'count')),
    count: (from, toExclusive) =>
      typeof from === 'number' && typeof toExclusive === 'number'
        ? count(from, toExclusive)
        : count(anEnd(from, 'from'), anEnd(toExclusive, 'toExclusive')),
    roll: (day, ...rest) => roll(aDay(day), noneOrOneOf(optional(rest), 'rule', ROLL_RULES)),
    dueDate: (year, month) => dueDate(aYear(year), aWhole(month, 'month')),
    payDay: (year, month) => payDay(aYear(year), aWhole(month, 'month')),
  };
}

/**
 * The days on which Danish banks are open, from 1771 to 9999.
 * @example formatDay(bankDays.add(dayFrom('2026-12-23'), 1)); // => '2026-12-28'
 */
export const bankDays: WorkingDays = withChecks(banks.bankDays);

/**
 * The days on which all the calendars are open, in the years that all have. Half a day is a working day.
 * @example workingDaysOf('dk-holidays', 'se-holidays').has(dayFrom('2027-01-06')); // => false
 */
export function workingDaysOf(...calendars: readonly CalendarOrId[]): WorkingDays;
export function workingDaysOf(calendar: CalendarOrId, index: number, list: ArrayLike<unknown>): WorkingDays;
export function workingDaysOf(...given: readonly unknown[]): WorkingDays {
  const calendars = (isFromMap(given[1], given[2]) ? given.slice(0, 1) : given) as CalendarOrId[];
  return withChecks(closedBy.workingDaysOf(...calendars.map((calendar) => aCalendar(calendar))));
}

/**
 * Reads terms as an invoice has them: `Netto 8 dage`, `14 dage fra fakturadato`, `lb. md. + 15`, `EOM + 2 months`.
 * `net 30 EOM` is refused, as firms differ on whether the month's end comes before the days or after.
 * @example parseTerms('lb. md. + 1 måned'); // => { from: 'end-of-month', days: 0, months: 1 }
 */
export function parseTerms(text: string): Terms {
  return payments.parseTerms(aText(text, 'text', `Write terms as 'net 30'.`));
}

/**
 * When an invoice is due, and the last day to pay it. Terms without `from`, such as `{ days: 30 }`, count from the
 * invoice's date.
 * @example formatDay(paymentOf(bankDays, dayFrom('2026-12-18'), 'netto 30').payable); // => '2027-01-18'
 */
export function paymentOf(
  open: PlainWorkingDays | CalendarOrId,
  invoiced: Day,
  terms: Partial<Terms> | string,
  rule?: PaymentRule,
): payments.Payment {
  const [workingDays, day] = [openDays(open), aDay(invoiced, 'invoiced')];
  if (typeof terms !== 'string') {
    aSpan(terms, 'terms', ['days', 'months'], 'Give weeks as days, and years as months.');
    noneOrOneOf(terms.from, 'from', ['invoice', 'end-of-month']);
  }
  return payments.paymentOf(workingDays, day, terms, noneOrOneOf(rule, 'rule', payments.PAYMENT_RULES));
}

/**
 * The hours of work in a period, both ends included, where those calendars' days are closed. A day is 7.4 hours by default.
 * @example workingHours(['dk-holidays'], { first: dayFrom('2027-02-01'), last: dayFrom('2027-02-28') }).hours; // => 148
 */
export function workingHours(
  calendars: readonly CalendarOrId[],
  period: Period,
  hoursADay: number = hours.HOURS_A_DAY,
): hours.WorkingHours {
  const { first, last } = anObject(period, 'period', '{ first, last }');
  const checked = { first: aDay(first, 'first'), last: aDay(last, 'last') };
  return hours.workingHours(someCalendars(calendars), checked, aNumber(hoursADay, 'hoursADay'));
}

/**
 * The longest breaks that `days` days of leave in `year` buy, longest first. None overlaps one before it.
 * @example bestBreaks('dk-holidays', 2027, 3)[0].length; // => 10
 */
export function bestBreaks(open: PlainWorkingDays | CalendarOrId, year: number, days: number): breaks.Break[] {
  return breaks.bestBreaks(openDays(open), aYear(year), aNumber(days, 'days'));
}

/**
 * A year's bridges of one to three working days. Days off are weekends, public holidays, 24 and 31 December.
 * @example formatDay(bridgesOf(2026)[0].first); // => '2026-01-02'
 */
export function bridgesOf(year: number): Bridge[] {
  return bridges.bridgesOf(aYear(year));
}

/**
 * Søltoft's classification of a Danish day. Refuses days before 1771.
 * @example dayType(dayFrom('2008-05-01')); // => { group: 3, code: 310 }
 */
export function dayType(day: Day): dayTypes.DayType {
  return dayTypes.dayType(aDay(day));
}

/**
 * A period's Danish days, counted by kind. The ends may come in either order; the earlier is counted and the later is not.
 * @example tally(dayFrom('2026-01-01'), dayFrom('2027-01-01')).weekdays; // => 254
 */
export function tally(from: Day, toExclusive: Day): tallies.Tally {
  return tallies.tally(anEnd(from, 'from'), anEnd(toExclusive, 'toExclusive'));
}
