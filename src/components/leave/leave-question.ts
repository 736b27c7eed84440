import { christmasEve, constitutionDay, mayDay, newYearsEve } from '../../core/calendars/denmark/agreed-days-off.ts';
import { dkHolidays } from '../../core/calendars/denmark/dk-holidays.ts';
import { checkYear } from '../../core/refusal.ts';
import { calendar, type Calendar } from '../../core/rules/calendar.ts';
import type { Entry } from '../../core/rules/entry.ts';
import type { Text } from '../../core/text.ts';
import { bestBreaks } from '../../core/workdays/breaks.ts';
import { MY_DAYS } from '../my-days/saved.ts';
import { checkOption, wholeField } from '../shared/forms/fields.ts';
import { blaming, question, type Field, type Option } from '../shared/forms/question.ts';
import type { Page } from '../shared/page.ts';
import { closerOf } from '../shared/planning/closer.ts';
import { closedField } from '../shared/planning/closing-days.ts';
import { yearToPlan } from '../shared/planning/year-to-plan.ts';
import { breaksView } from './breaks-view.ts';

/** Under an id of its own, so that the page needs no catalogue until another calendar is chosen. */
const HOLIDAYS: Calendar = { ...dkHolidays, id: '_holidays' };

const AGREED: readonly (readonly [Entry, Text])[] = [
  [mayDay, { da: '1. maj', en: '1 May' }],
  [constitutionDay, { da: '5. juni', en: '5 June' }],
  [christmasEve, { da: '24. dec.', en: '24 Dec' }],
  [newYearsEve, { da: '31. dec.', en: '31 Dec' }],
];

const agreedOptions = ({ t }: Page): Option[] => AGREED.map(([{ key }, label]) => [key, t(label)]);

const agreed: Field<Calendar> = {
  name: 'off',
  label: { da: 'Jeg har også fri', en: 'I am also off on' },
  control: 'checkboxes',
  options: agreedOptions,
  initial: () => `${christmasEve.key},${newYearsEve.key}`,
  parse(text, page) {
    const keys = text.split(',').flatMap((key) => (key ? checkOption(key, agreedOptions(page)) : []));
    return calendar({
      id: '_agreed',
      name: agreed.label,
      description: agreed.label,
      audience: 'own',
      colour: dkHolidays.colour,
      weekend: [],
      closes: AGREED.flatMap(([day]) => (keys.includes(day.key) ? day : [])),
    });
  },
};

export const closed = closedField(HOLIDAYS, ({ calendars }) =>
  calendars.some(({ id }) => id === MY_DAYS) ? `${HOLIDAYS.id},${MY_DAYS}` : HOLIDAYS.id,
);

const days = wholeField('days', { da: 'Antal feriedage', en: 'Days of leave' }, '4');

export const LEAVE = question({
  id: 'breaks',
  title: { da: 'De længste ferier', en: 'The longest breaks' },
  fields: { year: wholeField('year', { da: 'År', en: 'Year' }, yearToPlan), days, agreed, closed },
  async answer({ year, days: count, agreed, closed }, page) {
    const closer = closerOf([...(await closed()).calendars, agreed]);
    checkYear(closer.open, year, { da: 'Kalenderen', en: 'The calendar' });
    return breaksView(
      page,
      closer,
      blaming(days, () => bestBreaks(closer.open, year, count)),
    );
  },
});
