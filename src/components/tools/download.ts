import { yearOf } from '../../core/date/gregorian.ts';
import { checkYear, Refusal } from '../../core/refusal.ts';
import { CALENDAR_YEARS } from '../../core/rules/calendar.ts';
import type { Language } from '../../core/text.ts';
import { checkRowCount } from '../../feeds/day-rows.ts';
import type { Format } from '../../feeds/formats.ts';
import { missingYears, select, type Selection } from '../../feeds/selection.ts';
import { calendarNamed } from '../site-calendars.ts';
import { html } from '../html.ts';
import type { Page } from '../page.ts';
import { eventList, shownIn } from '../views/events.ts';
import { checkOption, choiceField, wholeField } from './fields.ts';
import { blaming, question, type Field, type Option } from './question.ts';

function calendarOptions({ t, calendars }: Page): Option[] {
  return calendars.map(({ id, name }) => [id, t(name)]);
}

const calendars: Field<string[]> = {
  name: 'calendars',
  label: { da: 'Kalendere', en: 'Calendars' },
  control: 'checkboxes',
  options: calendarOptions,
  initial: () => 'dk',
  parse(text, page) {
    if (text === '') throw new Refusal({ da: 'Vælg mindst én kalender.', en: 'Choose at least one calendar.' });
    return text.split(',').map((id) => checkOption(id, calendarOptions(page)));
  },
};

const calendarYear = (year: number): number => checkYear(CALENDAR_YEARS, year, { da: 'Kalenderne', en: 'A calendar' });
const from = wholeField('from', { da: 'Fra år', en: 'From year' }, ({ today }) => yearOf(today), calendarYear);
const to = wholeField('to', { da: 'Til og med år', en: 'To year' }, ({ today }) => yearOf(today) + 1, calendarYear);

/** The file that the form now describes, for its button to save. */
export const offered: { file?: { selection: Selection; format: Format; name: string } } = {};

export const DOWNLOAD = question({
  id: 'choice',
  title: { da: 'Vælg indhold', en: 'Choose what it holds' },
  wide: true,
  fields: {
    calendars,
    from,
    to,
    language: choiceField<Language>(
      'lang',
      { da: 'Sprog', en: 'Language' },
      ({ language }) => language,
      () => [
        ['da', 'Dansk'],
        ['en', 'English'],
      ],
    ),
    format: choiceField<Format>('format', { da: 'Format', en: 'Format' }, 'ics', ({ t }) => [
      ['ics', t('ICS til kalendere', 'ICS for calendars')],
      ['csv', t('CSV til Excel', 'CSV for Excel')],
      ['json', t('JSON til programmer', 'JSON for programs')],
      ['hol', t('HOL til klassisk Outlook', 'HOL for classic Outlook')],
    ]),
  },
  answer(choice, page) {
    const { t, number } = page;
    const { language, format } = choice;
    const selection = blaming(from, () => select({ ...choice, calendars: choice.calendars.map(calendarNamed) }));
    const { events } = selection;
    if (events.length === 0)
      return html`<p class="result">${t('Ingen begivenheder i de år', 'No events in those years')}</p>`;
    if (format === 'csv' || format === 'hol') blaming(to, () => checkRowCount(selection));

    const years = choice.from === choice.to ? choice.from : `${choice.from}-${choice.to}`;
    const name = `${choice.calendars.length === 1 ? choice.calendars[0] : 'almanak'}-${years}.${format}`;
    offered.file = { selection, format, name };
    const shown = events.slice(0, 8).map((event) => shownIn(language, event));
    return html`
      <p class="result" role="status">
        ${number(events.length)} ${events.length === 1 ? t('begivenhed', 'event') : t('begivenheder', 'events')}
      </p>
      ${missingYears(selection).map((note) => html`<p class="notice">${t(note)}</p>`)}
      <p><button type="button" data-download>${t('Hent', 'Download')} ${name}</button></p>
      <h3>${t('Sådan begynder filen', 'How the file starts')}</h3>
      ${eventList(page, shown)}
    `;
  },
});
