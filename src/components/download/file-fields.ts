import { yearOf } from '../../core/date/gregorian.ts';
import { checkYear, Refusal } from '../../core/refusal.ts';
import { CALENDAR_YEARS } from '../../core/rules/calendar.ts';
import type { Language, Text } from '../../core/text.ts';
import { parseDelimiter, type Delimiter } from '../../feeds/delimiter.ts';
import { AUDIENCES } from '../calendars/audiences.ts';
import { MY_DAYS } from '../my-days/saved.ts';
import { checkOption, choiceField, wholeField } from '../shared/forms/fields.ts';
import type { Field, Option } from '../shared/forms/question.ts';
import type { Page } from '../shared/page.ts';
import { calendarNamed } from '../shared/site-calendars.ts';

/** What most come for. With the site's and the reader's own, they are in sight, and the rest is folded away. */
const AT_HAND = ['dk', 'dk-holidays', 'dk-bank-holidays'];

function options({ t, calendars }: Page): Option[] {
  return Object.entries(AUDIENCES).flatMap(([audience, heading]) =>
    calendars
      .filter(({ id }) => calendarNamed(id).audience === audience)
      .map(({ id, name }): Option =>
        audience === 'own' || AT_HAND.includes(id) ? [id, t(name)] : [id, t(name), t(heading)],
      ),
  );
}

export function calendarsField(label: Text, initial: (page: Page) => string): Field<string[]> {
  return {
    name: 'calendars',
    label,
    control: 'checkboxes',
    options,
    initial,
    parse(text, page) {
      if (text === '') throw new Refusal({ da: 'Vælg mindst én kalender.', en: 'Choose at least one calendar.' });
      return text.split(',').map((id) => (id === MY_DAYS ? calendarNamed(id).id : checkOption(id, options(page))));
    },
  };
}

function yearField(name: string, label: Text, yearsAhead: number): Field<number> {
  const check = (year: number): number => checkYear(CALENDAR_YEARS, year, { da: 'Kalenderne', en: 'A calendar' });
  return wholeField(name, label, ({ today }) => yearOf(today) + yearsAhead, check);
}

export const firstYear = yearField('from', { da: 'Fra år', en: 'From year' }, 0);

export function lastYearField(yearsAhead: number): Field<number> {
  return yearField('to', { da: 'Til og med år', en: 'To year' }, yearsAhead);
}

export const FORMAT: Text = { da: 'Format', en: 'Format' };

export const language = choiceField<Language>(
  'lang',
  { da: 'Sprog', en: 'Language' },
  (page) => page.language,
  () => [
    ['da', 'Dansk'],
    ['en', 'English'],
  ],
);

const USUAL = 'usual';

const delimiterName = choiceField('delimiter', { da: 'Skilletegn', en: 'Delimiter' }, USUAL, ({ t }) => [
  [USUAL, t('Følger sproget', 'As the language')],
  ['semicolon', t('Semikolon (dansk Excel)', 'Semicolon (Excel in Denmark)')],
  ['comma', t('Komma', 'Comma')],
  ['tab', t('Tabulator', 'Tab')],
]);

/** It is shown only while the format is CSV. */
export const delimiter: Field<Delimiter | undefined> = {
  ...delimiterName,
  echo: undefined,
  parse: (text, page) => (delimiterName.parse(text, page) === USUAL ? undefined : parseDelimiter(text)),
};
