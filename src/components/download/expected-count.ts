// What the two purposes that count working days share.
import input from 'virtual:almanak/input';
import { closingOf, isUsualWeekend, type Closing } from '../../core/calendars/closing.ts';
import { yearOf } from '../../core/date/gregorian.ts';
import { Refusal } from '../../core/refusal.ts';
import type { Calendar } from '../../core/rules/calendar.ts';
import { hasDaysOff } from '../../core/rules/days-off.ts';
import type { Language, Text } from '../../core/text.ts';
import { checkRowCount } from '../../feeds/day-rows.ts';
import { CLOSED_BY_DEFAULT } from '../../feeds/day-table.ts';
import { checkYears, select, type Selection } from '../../feeds/selection.ts';
import { closingPicker, withDaysOff } from '../shared/forms/picker.ts';
import { blaming } from '../shared/forms/question.ts';
import { html, type Html } from '../shared/html.ts';
import type { Page } from '../shared/page.ts';
import { countedView, yearToPlan } from '../shared/planning/closing-days.ts';
import { calendarNamed, catalogue } from '../shared/site-calendars.ts';
import { lastYearField, OWN_ONLY } from './file-fields.ts';
import { workingDaysIn } from './previews.ts';
import { yearsOf } from './purpose.ts';

export const DAYS_OFF_STEM: Text = { da: 'fridage', en: 'days-off' };

/** A plan that runs past the file's end counts holidays as working days, so the file reaches far. */
export const lastYear = lastYearField(5);

const holidays = calendarNamed(CLOSED_BY_DEFAULT);

/** An owner's site offers the public holidays too, as its calendars may leave them out. */
export const OFFERED = withDaysOff(OWN_ONLY ? [...new Set([holidays, ...OWN_ONLY])] : catalogue);

/** On an owner's site: the first calendar with days off, and the holidays where it lacks them and they close no more weekdays. */
function standard(): Calendar[] {
  const own = OWN_ONLY?.find(hasDaysOff);
  if (!own) return [holidays];
  const needsHolidays = isUsualWeekend(own.weekend) && closingOf([own]).forgottenHoliday([yearOf(input.today)]);
  return needsHolidays ? [holidays, own] : [own];
}

export const closed = closingPicker({
  name: 'calendars',
  label: { da: 'Hvornår har I fri?', en: 'When are you off?' },
  standard: standard(),
});

interface Choice {
  readonly closing: Closing;
  readonly language: Language;
  readonly from: number;
  readonly to: number;
}

export interface Count extends Choice {
  /** The year that the page gives as its example. */
  readonly year: number;
}

/** Refuses a year that any of the calendars lacks, as its count would be wrong. */
export function countOf(choice: Choice, page: Page): Count {
  const { from, to, closing } = choice;
  checkYears(from, to);
  blaming(closed, () => closing.calendars.forEach(checkHasDaysOff));
  workingDaysIn(from, closing.open);
  blaming(lastYear, () => workingDaysIn(to, closing.open));
  return { ...choice, year: Math.min(Math.max(yearToPlan(page), from), to) };
}

/** The days of a built-in calendar that only marks them would be counted as closed, and yet be missing from the file. */
function checkHasDaysOff(calendar: Calendar): void {
  if (calendar.audience === 'own' || hasDaysOff(calendar)) return;
  throw new Refusal({
    da: `"${calendar.name.da}" har ingen fridage og er derfor ikke på listen. Vælg en anden.`,
    en: `"${calendar.name.en}" has no days off, so it is not on the list. Choose another.`,
  });
}

export function daysOffOf(count: Count): Selection {
  const selection = select({ ...count, calendars: count.closing.calendars, daysOff: true });
  blaming(lastYear, () => checkRowCount(selection));
  return selection;
}

export function headlineOf({ t }: Page, { year, closing }: Count): string {
  const days = workingDaysIn(year, closing.open);
  return t(`${days} arbejdsdage i ${year}`, `${days} working days in ${year}`);
}

export function noDaysOff({ t }: Page): string {
  return t('Ingen fridage i de valgte år', 'No days off in those years');
}

export const HOLIDAYS_UNCOUNTED: Text = {
  da: 'I andre år bliver fridagene talt som arbejdsdage, uden at du får en advarsel.',
  en: 'In other years the days off are counted as working days, with no warning.',
};

/** Whose days off are counted, the one doubt that most have, and what happens `outside` the file's years. */
export function aboutCount(page: Page, count: Count, outside: Text): Html {
  const [{ t }, { closing }] = [page, count];
  const isHolidaysAlone = closing.calendars.every(({ id, audience }) => id === CLOSED_BY_DEFAULT && audience !== 'own');
  const eves = t(
    'Grundlovsdag, juleaftensdag og nytårsaftensdag tæller som arbejdsdage.',
    'Constitution Day, Christmas Eve and New Year’s Eve count as working days.',
  );
  const years = yearsOf(count, '–');
  return html`<p id="counted">${countedView(page, closing)}. ${isHolidaysAlone && eves}</p>
    <p id="years-held"><b>${t(`Filen dækker kun ${years}.`, `The file covers only ${years}.`)}</b> ${t(outside)}</p>`;
}
