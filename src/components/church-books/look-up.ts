import { churchReadingsOf, whySeveral } from '../../core/church-books/church-date.ts';
import type { Reading } from '../../core/church-books/datings.ts';
import { DENMARK } from '../../core/date/reckonings/denmark.ts';
import { dateOf } from '../../core/date/reckoning.ts';
import { capitalised } from '../../core/text.ts';
import { dateContext, textField } from '../shared/forms/fields.ts';
import { question } from '../shared/forms/question.ts';
import { html, type Html } from '../shared/html.ts';
import type { Page } from '../shared/page.ts';
import { facts } from '../shared/views/tables.ts';

function readingView(page: Page, { day, name, latin, notes }: Reading): Html {
  const { t } = page;
  const isJulian = page.date(day) !== page.date(day, DENMARK);
  const rows: [string, string | Html | undefined | false][] = [
    [t('Dagen', 'The day'), name ? t(name) : t('Hverken søndag eller helligdag', 'Neither a Sunday nor a feast')],
    [t('På latin', 'In Latin'), latin && html`<span lang="la">${latin}</span>`],
    [t('Kalender', 'Calendar'), isJulian && t('Juliansk, som i bogen', 'Julian, as in the book')],
    [t('Gregoriansk', 'Gregorian'), isJulian && page.date(day)],
  ];
  return html`<div>
    <p class="result">${capitalised(page.fullDate(day, DENMARK))}</p>
    ${facts(rows.filter(([, value]) => value))} ${notes.map((note) => html`<p class="notice">${t(note)}</p>`)}
  </div>`;
}

export const lookUp = question({
  id: 'entry',
  title: { da: 'Slå en dato op', en: 'Look up a date' },
  fields: {
    entry: {
      ...textField(
        'text',
        { da: 'Som det står i bogen, med årstal', en: 'As it stands in the book, with the year' },
        'Dom. 3 p. Trin. 1745',
        (text, page) => ({ text, readings: churchReadingsOf(text, dateContext(page).order) }),
      ),
      isUnfinished: (text) => !/\d{4}/.test(text),
    },
  },
  answer({ entry: { text, readings } }, page) {
    const { t } = page;
    const years = new Set(readings.map(({ day }) => String(dateOf(day, DENMARK).year)));
    const yearLink = (year: string): Html => {
      const label = t(`Alle søn- og helligdage i ${year}`, `All Sundays and feasts of ${year}`);
      return html`<a href="?${new URLSearchParams({ text, year }).toString()}#year">${label}</a>`;
    };
    return html`${readings.length > 1 && html`<p><b>${t('Teksten', 'The text')} ${t(whySeveral(readings))}:</b></p>`}
      <div class="columns">${readings.map((reading) => readingView(page, reading))}</div>
      <p class="links">${[...years].map(yearLink)}</p>
      <p class="note">
        ${t(
          'Skriv fx "12te 7bris 1690" eller "2den Søndag efter Paasche 1810". En almindelig dato giver dagens navn.',
          'Try "12te 7bris 1690" or "2den Søndag efter Paasche 1810". A plain date gives the day’s name.',
        )}
      </p>`;
  },
});
