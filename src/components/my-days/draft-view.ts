import { capitalised, shortened } from '../../core/text.ts';
import { MOST_SHOWN } from '../../own/limits.ts';
import { ROLE_NAMES, ROLES, type Column } from '../../own/reading.ts';
import { html, type Content, type Html } from '../shared/html.ts';
import type { Page } from '../shared/page.ts';
import { actionButton, countInWords, dayView, listView, rowView } from './day-view.ts';
import type { Draft, DraftRow } from './draft.ts';
import { identityOf, isSame } from './my-day.ts';
import type { MyDay } from './stored-form.ts';

export interface Review {
  readonly draft: Draft;
  /** The draft's rows, with the reader's corrections. */
  readonly rows: readonly DraftRow[];
  readonly saved: readonly MyDay[];
  readonly isShared: boolean;
  readonly showsAll: boolean;
  readonly showsColumns: boolean;
}

export function draftView(page: Page, review: Review): Html {
  const { t } = page;
  const { draft, rows, saved, isShared } = review;
  const numbered = rows.map((row, index) => ({ ...row, index }));
  const [good, bad] = [numbered.filter(({ mistake }) => !mistake), numbered.filter(({ mistake }) => mistake)];
  const count = countInWords(
    page,
    good.map(({ day }) => day),
  );
  const savedAs = new Map(saved.map((day) => [identityOf(day), day]));
  const remarkOn = (day: MyDay): string | undefined => {
    const twin = savedAs.get(identityOf(day));
    return (
      twin &&
      (isSame(twin, day) ? t('allerede gemt', 'already saved') : t('erstatter en gemt dag', 'replaces a saved day'))
    );
  };
  const title = isShared ? t(`Linket har ${count}`, `The link has ${count}`) : t(`Fandt ${count}`, `Found ${count}`);
  return html`<h2 tabindex="-1">${good.length > 0 ? title : t('Kan ikke læses', 'Cannot be read')}</h2>
    ${isShared && saved.length > 0 && html`<p>${t('»Gem« lægger dem til de dage, du har.', '“Save” adds them to the days that you have.')}</p>`}
    ${draft.warnings.map((warning) => html`<p class="notice warning">${t(warning)}</p>`)}
    ${draft.yearsGiven?.map((words) => html`<p class="notice">${t(words)}</p>`)}
    ${bad.length > 0 && badRowsView(page, bad)}
    <div class="buttons">
      ${good.length > 0 && actionButton('save', t('Gem', 'Save'), 'main')}
      ${isShared && saved.length > 0 && actionButton('replace', t('Erstat mine dage', 'Replace my days'))}
      ${actionButton('discard', t('Kassér', 'Discard'))}
    </div>
    ${draft.notes.map((note) => html`<p class="note">${t(note)}</p>`)}
    ${draft.columns.length > 1 && columnsView(page, draft.columns, review.showsColumns || good.length === 0)}
    ${listView(page, good, review.showsAll, ({ day, index }) => rowView(page, 'draft', index, day.name, dayView(page, day, remarkOn(day))))}`;
}

function badRowsView(page: Page, rows: readonly (DraftRow & { readonly index: number })[]): Html {
  const { t, number } = page;
  const [count, more] = [number(rows.length), number(rows.length - MOST_SHOWN)];
  const summary =
    rows.length === 1
      ? t('1 række gemmes kun, hvis du retter den:', '1 row is saved only if you correct it:')
      : t(`${count} rækker gemmes kun, hvis du retter dem:`, `${count} rows are saved only if you correct them:`);
  const view = ({ day, place, mistake, index }: (typeof rows)[number]): Html => {
    const title = [place && capitalised(t(place)), shortened(day.name)].filter(Boolean).join(': ');
    return rowView(
      page,
      'draft',
      index,
      title,
      html`<b>${title}</b> <span class="red">${mistake && t(mistake)}</span>`,
    );
  };
  return html`<p>${summary}</p>
    <ul class="rows my-rows bad">
      ${rows.slice(0, MOST_SHOWN).map(view)}
    </ul>
    ${rows.length > MOST_SHOWN && html`<p>${t(`… og ${more} til.`, `… and ${more} more.`)}</p>`}`;
}

function columnsView({ t }: Page, columns: readonly Column[], isOpen: boolean): Content {
  const select = ({ number, heading, sample, role }: Column): Html =>
    html`<div class="field">
      <label for="column-${number}"
        >${shortened(heading) || t(`Kolonne ${number}`, `Column ${number}`)} <small>${shortened(sample)}</small></label
      >
      <select id="column-${number}" data-column="${number}">
        <option value="">${t('bruges ikke', 'not used')}</option>
        ${ROLES.filter((each) => each !== 'key').map((each) => html`<option value="${each}" ${each === role && html`selected`}>${t(ROLE_NAMES[each])}</option>`)}
      </select>
    </div>`;
  return html`<details ${isOpen && html`open`}>
    <summary>${t('Vælg, hvad kolonnerne betyder', 'Choose what the columns mean')}</summary>
    <div class="fields">${columns.map(select)}</div>
  </details>`;
}
