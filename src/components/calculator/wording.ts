import type { Day } from '../../core/date/day.ts';
import type { Page } from '../shared/page.ts';
import type { Closer } from '../shared/planning/closer.ts';

/** The calculator's words are written for the banks. With any other closing days, an open day is a working day. */
export function worded({ isBanks }: Pick<Closer, 'isBanks'>, text: string): string {
  if (isBanks) return text;
  return text
    .replaceAll('bankdag', 'arbejdsdag')
    .replace(/bank(?=[ -]day)/g, 'working')
    .replace(/Bank(?=[ -]day)/g, 'Working');
}

/** `1 bankdag`, `20,5 arbejdsdage`. */
export function openDaysInWords(page: Page, closer: Closer, count: number): string {
  const noun = count === 1 ? page.t('bankdag', 'bank day') : page.t('bankdage', 'bank days');
  return `${decimal(page, count)} ${worded(closer, noun)}`;
}

/** With the decimals that it has, and at most two. */
export function decimal({ number }: Page, value: number): string {
  return number(value, 2).replace(/[.,]?0{1,2}$/, '');
}

/** `Juleaftensdag`, `weekend`, or both. */
export function whyClosed({ t }: Page, { namesOn, isWeekend }: Closer, day: Day): string {
  return [...namesOn(day).map((name) => t(name)), ...(isWeekend(day) ? ['weekend'] : [])].join(', ');
}
