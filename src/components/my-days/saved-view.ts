import { twoDigits } from '../../core/date/write.ts';
import type { Refusal } from '../../core/refusal.ts';
import { joined } from '../../core/text.ts';
import { html, type Html } from '../shared/html.ts';
import type { Page } from '../shared/page.ts';
import { actionButton, countInWords, dayView, listView, OFF_NAMES, rowView } from './day-view.ts';
import { offOf } from './my-day.ts';
import { MY_DAYS } from './saved.ts';
import { Damaged, type MyDay } from './stored-form.ts';
import { yearsSpanned, yearsToPrint, type TwelveMonths } from './years-of-days.ts';

/** Where the days can be put to use. Those saved `latest` decide the year to print. */
export function usesView(page: Page, days: readonly MyDay[], latest = days): Html {
  const { t, link } = page;
  const [likelier, other] = yearsToPrint(latest, page.today);
  const plain = likelier.fromMonth === 1 ? likelier : other;
  const print = ({ year, fromMonth }: TwelveMonths, look: string): Html => {
    const schoolYear = `${year}/${twoDigits((year + 1) % 100)}`;
    const months = fromMonth === 1 ? year : t(`skoleåret ${schoolYear}`, `the school year ${schoolYear}`);
    const address = link(`print/?year=${year}&from-month=${fromMonth}&calendars=dk,${MY_DAYS}`);
    return html`<a class="${look}" href="${address}">${t('Udskriv', 'Print')} ${months}</a>`;
  };
  const { from, to } = yearsSpanned(days, page.today);
  const links = [
    [page.yearLink(plain.year), t(`Se kalenderen for ${plain.year}`, `See the calendar for ${plain.year}`)],
    [
      link(`download/?calendars=${MY_DAYS}&from=${from}&to=${to}`),
      t('Hent til kalender eller Excel', 'Download for a calendar or Excel'),
    ],
    [link(`bank-days/?closed=dk-holidays,${MY_DAYS}#count`), t('Tæl arbejdsdage', 'Count working days')],
  ];
  return html`<h2 tabindex="-1">${t('Brug dine dage', 'Use your days')}</h2>
    <div class="buttons">${print(likelier, 'button')}</div>
    <p class="links">
      ${print(other, '')} ${links.map(([address, label]) => address && html`<a href="${address}">${label}</a>`)}
    </p>`;
}

export function savedView(page: Page, days: readonly MyDay[], showsAll: boolean): Html {
  const { t } = page;
  return html`<h2 class="ruled" tabindex="-1">${t('Gemt:', 'Saved:')} ${countInWords(page, days)}</h2>
    ${listView(page, days, showsAll, (day, index) => rowView(page, 'saved', index, day.name, dayView(page, day, t(OFF_NAMES[offOf(day)]))))}
    <div class="buttons">
      ${actionButton('share', t('Del som link', 'Share as a link'))}
      ${actionButton('remove-all', t('Fjern alle', 'Remove all'))}
    </div>
    <div id="link"></div>
    <p class="note">
      ${t('Rydder du browserens data, forsvinder dagene. Gem linket, så har du en sikkerhedskopi.', 'If you clear the browser’s data, the days go with it. The link is a backup too.')}
    </p>
    <details>
      <summary>${t('Udgiv dem som et abonnement', 'Publish them as a subscription')}</summary>
      <p>
        ${t(
          'Læg begge filer i en mappe, hvor Almanak er installeret, og kør »almanak init«. Dage med fast dato står i tabellen, resten i indstillingerne.',
          'Put both files in a folder where Almanak is installed, and run “almanak init”. The table has the dated days, and the settings have the rest.',
        )}
      </p>
      <div class="buttons">
        ${actionButton('take-table', t('Hent days.csv', 'Download days.csv'))}
        ${actionButton('take-settings', t('Hent almanak.config.json', 'Download almanak.config.json'))}
      </div>
    </details>`;
}

export function linkView({ t }: Page, address: string): Html {
  return html`<div class="field">
    <label for="shared-link"
      >${t('Alle med linket kan se dagene, som de er nu', 'Anyone with the link can see the days as they are now')}</label
    >
    <input id="shared-link" type="text" readonly value="${address}" />
  </div>`;
}

/** Why what is stored cannot be opened. */
export function troubleView({ t }: Page, trouble: Refusal): Html {
  if (!(trouble instanceof Damaged)) return html`<p class="notice warning">${t(trouble.text)}</p>`;
  const kept = {
    da: 'Intet er slettet. Begynder du forfra, bliver de gamle dage lagt til side.',
    en: 'Nothing has been deleted, and they are set aside if you start afresh.',
  };
  return html`<p class="notice warning">${t(joined(trouble.text, kept))}</p>
    <div class="buttons">
      ${actionButton('rescue', t('Hent det, der er gemt', 'Download what is stored'))}
      ${actionButton('start-afresh', t('Begynd forfra', 'Start afresh'))}
    </div>`;
}
