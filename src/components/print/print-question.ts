import { range } from '../../core/arithmetic.ts';
import { shift } from '../../core/date/day.ts';
import { yearOf } from '../../core/date/gregorian.ts';
import { monthName } from '../../core/date/names.ts';
import { Refusal } from '../../core/refusal.ts';
import type { Calendar } from '../../core/rules/calendar.ts';
import { checkTitle, printoutOf, type Layout, type Paper, type Printout } from '../../print/printout.ts';
import { MY_DAYS } from '../my-days/saved.ts';
import { choiceField, wholeField } from '../shared/forms/fields.ts';
import { blaming, question, type Field } from '../shared/forms/question.ts';
import { html } from '../shared/html.ts';
import { calendarNamed } from '../shared/site-calendars.ts';
import { previewOf } from './preview.ts';

/** From October on, it is next year's calendar that people want on the wall. */
const DAYS_AHEAD = 92;

const year = wholeField('year', { da: 'År', en: 'Year' }, ({ today }) => yearOf(shift(today, DAYS_AHEAD)));

const title: Field<string> = {
  name: 'title',
  label: { da: 'Overskrift (valgfri)', en: 'Title (optional)' },
  control: 'text',
  initial: () => '',
  parse: checkTitle,
};

const calendars: Field<Calendar[]> = {
  name: 'calendars',
  label: { da: 'Kalendere', en: 'Calendars' },
  control: 'checkboxes',
  options: ({ t, calendars }) =>
    [...calendars]
      .sort((a, b) => Number(b.id === MY_DAYS) - Number(a.id === MY_DAYS))
      .map(({ id, name }) => [id, t(name)]),
  initial: ({ calendars }) => (calendars.some(({ id }) => id === MY_DAYS) ? `dk,${MY_DAYS}` : 'dk'),
  parse(text) {
    if (text === '') throw new Refusal({ da: 'Vælg mindst én kalender.', en: 'Choose at least one calendar.' });
    return text.split(',').map(calendarNamed);
  },
};

/** What the form now describes, for its button to make a PDF of. */
export const previewed: { printout?: Printout } = {};

export const PRINT = question({
  id: 'printout',
  title: { da: 'Tilpas kalenderen', en: 'Adjust it' },
  wide: true,
  fields: {
    fromMonth: choiceField('from-month', { da: 'Første måned', en: 'First month' }, '1', ({ t }) =>
      range(1, 12).map((month) => [
        `${month}`,
        t(monthName(month)) + (month === 8 ? t(' (skoleår)', ' (school year)') : ''),
      ]),
    ),
    year,
    layout: choiceField<Layout>('layout', { da: 'Layout', en: 'Layout' }, 'half-years', ({ t }) => [
      ['half-years', t('Et halvår pr. ark', 'Half a year a sheet')],
      ['year', t('Hele året på ét ark', 'The year on one sheet')],
      ['months', t('En måned pr. ark', 'A month a sheet')],
    ]),
    paper: choiceField<Paper>('paper', { da: 'Papir', en: 'Paper' }, 'a4', () => [
      ['a4', 'A4'],
      ['a3', 'A3'],
    ]),
    title,
    calendars,
  },
  async answer(choice, page) {
    // The preview measures its text, which takes a browser.
    if (import.meta.env.SSR) return undefined;
    const { t, language } = page;
    const printout = blaming(year, () => printoutOf({ ...choice, fromMonth: Number(choice.fromMonth), language }));
    previewed.printout = printout;
    const sheets = await previewOf(page, printout);
    const [count, paper] = [sheets.length, printout.paper.toUpperCase()];
    return html`
      <p class="fetch">
        <button type="button" data-pdf>${t('Hent PDF', 'Download PDF')}</button>
        <span role="status"
          >${t(`${count} ark ${paper}, liggende`, `${count} ${paper} ${count === 1 ? 'sheet' : 'sheets'}, landscape`)}</span
        >
      </p>
      <div id="pdf-notes" role="alert"></div>
      ${printout.warnings.map((warning) => html`<p class="notice">${t(warning)}</p>`)}
      <div class="sheets" role="group" tabindex="0" aria-label="${t('Forhåndsvisning', 'Preview')}">${sheets}</div>
    `;
  },
});
