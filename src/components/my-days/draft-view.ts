import { capitalised, shortened } from '../../core/text.ts';
import { MOST_SHOWN } from '../../own/limits.ts';
import { ROLE_NAMES, ROLES, type Column } from '../../own/read/reading.ts';
import { html, type Content, type Html } from '../shared/html.ts';
import type { Page } from '../shared/page.ts';
import { actionButton, countInWords, dayView, listView, rowView } from './day-view.ts';
import type { Draft, DraftRow } from './draft.ts';
import { identityOf, isSame } from './my-day.ts';
import { offsInWords, offSwitch } from './off-view.ts';
import type { MyDay } from './stored-form.ts';

export interface Review {
  readonly draft: Draft;
  /** The draft's rows, with the reader's corrections. */
  readonly rows: readonly DraftRow[];
  readonly saved: readonly MyDay[];
  readonly isShared: boolean;
  /** Whether these are the rows that "Save" had to leave. */
  readonly isLeftOver: boolean;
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
  const found = isShared
    ? t(`Linket indeholder ${count}`, `The link has ${count}`)
    : t(`Fandt ${count}`, `Found ${count}`);
  const unread = review.isLeftOver ? unsavedInWords(page, bad.length) : unreadInWords(page, bad.length);
  const goodRow = ({ day, index }: (typeof good)[number]): Html =>
    rowView(page, 'draft', index, day.name, [dayView(page, day, remarkOn(day)), offSwitch(page, day, index)]);
  return html`<h2 tabindex="-1">${good.length > 0 ? found : unread}</h2>
    ${isShared && saved.length > 0 && html`<p>${t('»Gem« føjer dem til de dage, du allerede har.', '“Save” adds them to the days that you have.')}</p>`}
    ${draft.warnings.map((warning) => html`<p class="notice warning">${t(warning)}</p>`)}
    ${draft.yearsGiven?.map((words) => html`<p class="notice">${t(words)}</p>`)}
    ${bad.length > 0 && badRowsView(page, bad, good.length > 0 && unread)}
    ${draft.notes.map((note) => html`<p class="note">${t(note)}</p>`)}
    ${draft.columns.length > 1 && columnsView(page, draft.columns, review.showsColumns || good.length === 0)}
    ${listView(page, good, review.showsAll, goodRow)} ${decisionView(page, review)}`;
}

function rowsInWords({ t, number }: Page, count: number): string {
  return `${number(count)}\u00a0${count === 1 ? t('række', 'row') : t('rækker', 'rows')}`;
}

function unreadInWords(page: Page, count: number): string {
  return `${rowsInWords(page, count)} ${page.t('kan ikke læses', 'cannot be read')}`;
}

export function unsavedInWords(page: Page, count: number): string {
  return `${rowsInWords(page, count)} ${page.t('blev ikke gemt', `${count === 1 ? 'was' : 'were'} not saved`)}`;
}

/** What "Save" will do, and the buttons. */
function decisionView(page: Page, { rows, saved, isShared, isLeftOver }: Review): Html {
  const { t } = page;
  const days = rows.flatMap(({ day, mistake }) => (mistake ? [] : day));
  const unread = rows.length - days.length;
  const without =
    unread === 1 ? t('Fortsæt uden den', 'Go on without it') : t('Fortsæt uden dem', 'Go on without them');
  if (days.length === 0) {
    return html`<div class="buttons">${actionButton('discard', isLeftOver ? without : t('Kassér', 'Discard'))}</div>`;
  }
  return html`<div id="decision">
    <p>
      <b>${offsInWords(page, days)}</b>
      ${unread > 0 && html`<span class="red">${unreadInWords(page, unread)} ${t('og gemmes ikke', 'and will not be saved')}</span>`}
    </p>
    <div class="buttons">
      ${actionButton('save', t('Gem', 'Save'), 'main')}
      ${isShared && saved.length > 0 && actionButton('replace', t('Erstat mine dage', 'Replace my days'))}
      ${actionButton('discard', t('Kassér', 'Discard'))}
    </div>
  </div>`;
}

function badRowsView(
  page: Page,
  rows: readonly (DraftRow & { readonly index: number })[],
  title: string | false,
): Html {
  const { t, number } = page;
  const more = number(rows.length - MOST_SHOWN);
  const view = ({ day, place, mistake, index }: (typeof rows)[number]): Html => {
    const name = [place && capitalised(t(place)), shortened(day.name)].filter(Boolean).join(': ');
    return rowView(page, 'draft', index, name, html`<b>${name}</b> <span>${mistake && t(mistake)}</span>`);
  };
  return html`<div class="notice warning unread">
    ${title && html`<h3>${title}</h3>`}
    <ul class="rows my-rows">
      ${rows.slice(0, MOST_SHOWN).map(view)}
    </ul>
    ${rows.length > MOST_SHOWN && html`<p>${t(`… og ${more} mere.`, `… and ${more} more.`)}</p>`}
  </div>`;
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
