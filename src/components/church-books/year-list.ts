import { range } from '../../core/arithmetic.ts';
import { EASTER_1744 } from '../../core/church-books/caveats.ts';
import { checkChurchYear, namedDaysOf, type NamedDay } from '../../core/church-books/named-days.ts';
import { DENMARK } from '../../core/date/reckonings/denmark.ts';
import { dateOf } from '../../core/date/reckoning.ts';
import { SUNDAY, weekdayOf } from '../../core/date/weekday.ts';
import { FIRST_DANISH_GREGORIAN_EASTER } from '../../core/easter/easter.ts';
import { wholeField } from '../shared/forms/fields.ts';
import { question } from '../shared/forms/question.ts';
import { html, type Html } from '../shared/html.ts';
import type { Page } from '../shared/page.ts';

function rowView({ t, weekday }: Page, { day, latin, name, isAbolished }: NamedDay): Html {
  return html`<tr>
    <th scope="row" class="${weekdayOf(day) === SUNDAY && 'red'}">
      ${weekday(day).slice(0, 3)} <b>${dateOf(day, DENMARK).day}${t('.', '')}</b>
    </th>
    <td><span lang="la">${latin}</span>${isAbolished && '*'}</td>
    <td>${t(name)}</td>
  </tr>`;
}

function monthView(page: Page, month: number, days: readonly NamedDay[]): Html {
  return html`<table>
    <caption>${page.monthHeading(month)}</caption>
    <tbody>
      ${days.filter(({ day }) => dateOf(day, DENMARK).month === month).map((named) => rowView(page, named))}
    </tbody>
  </table>`;
}

function remarksOn({ t }: Page, year: number, days: readonly NamedDay[]): string {
  const remarks = [
    year < FIRST_DANISH_GREGORIAN_EASTER &&
      t('Datoerne er julianske ligesom i kirkebøgerne.', 'The dates are Julian, as in the books.'),
    year === FIRST_DANISH_GREGORIAN_EASTER &&
      t(
        'Datoerne er julianske til og med 18. februar. Dagen efter var 1. marts.',
        'The dates are Julian up to 18 February. The next day was 1 March.',
      ),
    year === 1744 && t(EASTER_1744),
    days.some(({ isAbolished }) => isAbolished) &&
      t('* Afskaffet i 1770, men fortsat brugt i dateringer.', '* Abolished in 1770, but still used for dating.'),
  ];
  return remarks.filter(Boolean).join(' ');
}

export const yearList = question({
  id: 'year',
  title: { da: 'Et helt år', en: 'A whole year' },
  wide: true,
  fields: { year: wholeField('year', { da: 'År', en: 'Year' }, '1745', checkChurchYear) },
  answer({ year }, page) {
    const { t } = page;
    const days = namedDaysOf(year);
    const remarks = remarksOn(page, year, days);
    return html`<div class="year-heading">
        <h3>${t(`Søn- og helligdage i ${year}`, `Sundays and feasts of ${year}`)}</h3>
        <button type="button" class="quiet" data-print>${t('Udskriv', 'Print')}</button>
      </div>
      ${remarks && html`<p class="note">${remarks}</p>`}
      <div class="named-days">${range(1, 12).map((month) => monthView(page, month, days))}</div>`;
  },
});
