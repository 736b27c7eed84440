import { danishClock } from '../../core/time/danish-time.ts';
import type { Day } from '../../core/date/day.ts';
import { formatClock, roundInstant, type Instant } from '../../core/time/instant.ts';
import { monthName, weekdayName } from '../../core/date/names.ts';
import { dateOf, type Reckoning } from '../../core/date/reckoning.ts';
import { weekdayOf } from '../../core/date/weekday.ts';
import { dateInWords, dayAndMonth } from '../../core/date/write.ts';
import { capitalised, type Language, type Text } from '../../core/text.ts';

/** A page's language, and how it writes things. */
export interface Words {
  readonly language: Language;
  /** Picks the page's language from a `Text`, or from `(danish, english)`. */
  readonly t: (text: Text | string, english?: string) => string;
  readonly weekday: (day: Day) => string;
  /** `Marts` */
  readonly monthHeading: (month: number) => string;
  /** `28. marts` */
  readonly dayMonth: (day: Day, reckoning?: Reckoning) => string;
  /** `28. marts 2027` */
  readonly date: (day: Day, reckoning?: Reckoning) => string;
  /** `søndag 28. marts 2027` */
  readonly fullDate: (day: Day, reckoning?: Reckoning) => string;
  /** `22.–24. marts` */
  readonly span: (first: Day, last: Day) => string;
  /** `28. december 2026 – 3. januar 2027` */
  readonly period: (first: Day, last: Day) => string;
  /** `i dag`, `i morgen`, `om 4 dage` */
  readonly inDays: (count: number) => string;
  /** `1 dag`, `2 dage` */
  readonly days: (count: number) => string;
  readonly number: (value: number, decimals?: number) => string;
  /** The Danish time, to the minute. */
  readonly clock: (instant: Instant) => string;
}

export function wordsIn(language: Language): Words {
  const t: Words['t'] = (text, english = '') =>
    typeof text === 'string' ? (language === 'da' ? text : english) : text[language];
  const weekday: Words['weekday'] = (day) => t(weekdayName(weekdayOf(day)));
  const dayMonth: Words['dayMonth'] = (day, reckoning) => t(dayAndMonth(dateOf(day, reckoning)));
  const date: Words['date'] = (day, reckoning) => t(dateInWords(dateOf(day, reckoning)));
  const number: Words['number'] = (value, decimals = 0) => {
    const [whole = '', fraction] = Math.abs(value).toFixed(decimals).split('.');
    const digits = whole.replace(/\B(?=(\d{3})+$)/g, t('.', ',')) + (fraction ? t(',', '.') + fraction : '');
    return value < 0 && /[1-9]/.test(digits) ? `−${digits}` : digits;
  };
  const span: Words['span'] = (first, last) => {
    if (first === last) return dayMonth(first);
    const start = dateOf(first);
    return start.month === dateOf(last).month && last - first < 31
      ? `${start.day}${t('.', '')}–${dayMonth(last)}`
      : `${dayMonth(first)} – ${dayMonth(last)}`;
  };
  const days: Words['days'] = (count) =>
    `${number(count)} ${Math.abs(count) === 1 ? t('dag', 'day') : t('dage', 'days')}`;
  return {
    language,
    t,
    weekday,
    monthHeading: (month) => capitalised(t(monthName(month))),
    dayMonth,
    date,
    number,
    fullDate: (day, reckoning) => `${weekday(day)} ${date(day, reckoning)}`,
    span,
    period(first, last) {
      const { year } = dateOf(last);
      return dateOf(first).year === year ? `${span(first, last)} ${year}` : `${date(first)} – ${date(last)}`;
    },
    days,
    inDays: (count) => [t('i dag', 'today'), t('i morgen', 'tomorrow')][count] ?? `${t('om', 'in')} ${days(count)}`,
    clock: (instant) => formatClock(danishClock(roundInstant(instant, 60)).second, t('.', ':')),
  };
}
