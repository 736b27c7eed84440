// What the two purposes that count working days share.
import { shift } from '../../core/date/day.ts';
import { yearOf } from '../../core/date/gregorian.ts';
import type { Calendar } from '../../core/rules/calendar.ts';
import { hasDaysOff } from '../../core/rules/days-off.ts';
import type { Language, Text } from '../../core/text.ts';
import { workingDaysOf } from '../../core/workdays/closed-by.ts';
import type { WorkingDays } from '../../core/workdays/working-days.ts';
import { checkRowCount } from '../../feeds/day-rows.ts';
import { CLOSED_BY_DEFAULT } from '../../feeds/day-table.ts';
import { checkYears, select, type Selection } from '../../feeds/selection.ts';
import { MY_DAYS } from '../my-days/saved.ts';
import { blaming } from '../shared/forms/question.ts';
import { html, type Html } from '../shared/html.ts';
import type { Page } from '../shared/page.ts';
import { calendarNamed } from '../shared/site-calendars.ts';
import { calendarsField, lastYearField } from './file-fields.ts';
import { workingDaysIn } from './previews.ts';

/** Their days off are those of the public holidays, so to offer them would only raise a doubt. */
const REPEATING_THE_HOLIDAYS = ['dk', 'dk-day-types'];

/** From the autumn on, it is next year that is being planned. */
const DAYS_AHEAD = 120;

export const DAYS_OFF_STEM: Text = { da: 'fridage', en: 'days-off' };

/** A plan that runs past the file's end counts holidays as working days, so the file reaches far. */
export const lastYear = lastYearField(5);

export const closing = calendarsField({ da: 'Hvornår har I fri?', en: 'When are you off?' }, ({ calendars }) =>
  calendars.some(({ id }) => id === MY_DAYS) ? `${CLOSED_BY_DEFAULT},${MY_DAYS}` : CLOSED_BY_DEFAULT,
);

export function withDaysOff(catalogue: readonly Calendar[]): Calendar[] {
  const isNew = ({ id, audience }: Calendar): boolean => audience === 'own' || !REPEATING_THE_HOLIDAYS.includes(id);
  return catalogue.filter((calendar) => calendar.id === CLOSED_BY_DEFAULT || (hasDaysOff(calendar) && isNew(calendar)));
}

export interface Count {
  readonly calendars: readonly Calendar[];
  readonly language: Language;
  readonly from: number;
  readonly to: number;
  readonly open: WorkingDays;
  /** The year that the page gives as its example. */
  readonly year: number;
}

/** Refuses a year that any of the calendars lacks, as its count would be wrong. */
export function countOf(
  values: { calendars: string[]; from: number; to: number; language: Language },
  page: Page,
): Count {
  const { from, to, language } = values;
  checkYears(from, to);
  const calendars = values.calendars.map(calendarNamed);
  const open = workingDaysOf(...calendars);
  workingDaysIn(from, open);
  blaming(lastYear, () => workingDaysIn(to, open));
  const year = Math.min(Math.max(yearOf(shift(page.today, DAYS_AHEAD)), from), to);
  return { calendars, language, from, to, open, year };
}

export function daysOffOf(count: Count): Selection {
  const selection = select({ ...count, daysOff: true });
  blaming(lastYear, () => checkRowCount(selection));
  return selection;
}

export function headlineOf({ t }: Page, { year, open }: Count): string {
  const days = workingDaysIn(year, open);
  return t(`${days} arbejdsdage i ${year}`, `${days} working days in ${year}`);
}

export function noDaysOff({ t }: Page): string {
  return t('Ingen fridage i de valgte år', 'No days off in those years');
}

/** No program says so when a count runs past the file's years. */
export function yearsHeld({ t }: Page, { from, to }: Count, outside: Text): Html {
  const years = from === to ? from : `${from}–${to}`;
  return html`<p id="years-held">
    <b>${t(`Filen dækker kun ${years}.`, `The file covers only ${years}.`)}</b> ${t(outside)}
  </p>`;
}

export const HOLIDAYS_UNCOUNTED: Text = {
  da: 'I andre år bliver fridagene talt som arbejdsdage, uden at du får en advarsel.',
  en: 'In other years the days off are counted as working days, with no warning.',
};

/** Whose days off are counted, and the one doubt that most have. */
export function aboutCount({ t }: Page, { calendars }: Count): Html {
  const isHolidaysAlone = calendars.every(({ id, audience }) => id === CLOSED_BY_DEFAULT && audience !== 'own');
  const eves = t(
    'Grundlovsdag, juleaftensdag og nytårsaftensdag tæller som arbejdsdage.',
    'Constitution Day, Christmas Eve and New Year’s Eve count as working days.',
  );
  return html`<p class="note">
    ${t('Fri:', 'Off:')} ${['weekend', ...calendars.map(({ name }) => t(name))].join(' + ')}. ${isHolidaysAlone && eves}
  </p>`;
}
