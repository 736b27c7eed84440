import { range } from '../../core/arithmetic.ts';
import { shift, type Day } from '../../core/date/day.ts';
import { dayFromWeek, firstMonday, weekOf, weeksInYear } from '../../core/date/week.ts';
import { MONDAY, startOfWeek } from '../../core/date/weekday.ts';
import { checkWhole, checkYear, parseWhole, type YearRange } from '../../core/refusal.ts';
import { DATE, dayField, wholeField } from '../shared/forms/fields.ts';
import { question, type Field, type Question } from '../shared/forms/question.ts';
import { html } from '../shared/html.ts';
import { weekList, weekPeriod } from './week-list.ts';

const MOST_WEEKS = 53;
/** Denmark's whole Gregorian years, as far as the holidays are known. */
const WEEK_YEARS: YearRange = { firstYear: 1701, lastYear: 4099 };

/** Left empty, it means the coming twelve months: who asks in December for week 42 wants next year's. */
const year: Field<number | undefined> = {
  name: 'year',
  label: { da: 'År (valgfrit)', en: 'Year (optional)' },
  control: 'number',
  initial: () => '',
  parse: (text) =>
    text.trim() === ''
      ? undefined
      : checkYear(WEEK_YEARS, parseWhole(text), { da: 'Ugekalenderen', en: 'The calendar of weeks' }),
};

/** The year of the first such week that is not over. Week 53 can be six years off. */
function comingYearOf(week: number, today: Day): number {
  const now = weekOf(today);
  let weekYear = now.weekYear + (week < now.week ? 1 : 0);
  while (week > weeksInYear(weekYear)) weekYear++;
  return weekYear;
}

const datesOfWeek = question({
  id: 'week',
  title: { da: 'Hvornår ligger ugen?', en: 'When is the week?' },
  fields: {
    week: wholeField('week', { da: 'Uge', en: 'Week' }, '42', (week) => checkWhole(week, 1, MOST_WEEKS)),
    year,
  },
  answer({ week, year }, page) {
    const { t, today } = page;
    const datesIn = (weekYear: number): string => weekPeriod(page, dayFromWeek({ weekYear, week, weekday: MONDAY }));
    const [weekYear, thisYear] = [year ?? comingYearOf(week, today), weekOf(today).weekYear];
    const isOver = year === undefined && week < weekOf(today).week;
    return html`<p class="result">${datesIn(weekYear)}</p>
      <p class="note">
        ${t(`Uge ${week} i ${weekYear}, mandag til søndag.`, `Week ${week} of ${weekYear}, Monday to Sunday.`)}
        ${isOver && `${t('Sidste gang var', 'The last was')} ${datesIn(thisYear)}.`}
      </p>`;
  },
});

const weekOfDate = question({
  id: 'date',
  title: { da: 'Hvilken uge ligger datoen i?', en: 'Which week is the date in?' },
  fields: { day: dayField('date', DATE) },
  answer({ day }, page) {
    const { week, weekYear } = weekOf(day);
    return html`<p class="result">${page.t(`Uge ${week} i ${weekYear}`, `Week ${week} of ${weekYear}`)}</p>
      <p class="note">${weekPeriod(page, day)}</p>`;
  },
});

const allWeeks = question({
  id: 'weeks',
  title: { da: 'Uge for uge', en: 'Week by week' },
  wide: true,
  fields: { year },
  answer({ year }, page) {
    const [first, count] =
      year === undefined ? [startOfWeek(page.today), MOST_WEEKS] : [firstMonday(year), weeksInYear(year)];
    return weekList(
      page,
      range(0, count - 1).map((weeks) => shift(first, 7 * weeks)),
    );
  },
});

export const WEEK_QUESTIONS: readonly Question[] = [datesOfWeek, weekOfDate, allWeeks];
