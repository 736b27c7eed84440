import { dkHolidays } from '../../core/calendars/denmark/dk-holidays.ts';
import { dk } from '../../core/calendars/denmark/dk.ts';
import { yearOf } from '../../core/date/gregorian.ts';
import { weekOf } from '../../core/date/week.ts';
import { hasYear } from '../../core/refusal.ts';
import { eventsTouching } from '../../core/rules/events.ts';
import { daylight } from '../../core/sky/daylight.ts';
import { SUN_YEARS } from '../../core/sky/sun.ts';
import { html, type Html } from '../html.ts';
import type { Page } from '../page.ts';
import { capitalised } from '../words.ts';
import { facts } from './table.ts';

/** Only a browser knows what day it is. The built page says which day it shows, and counts no days. */
export function todayView(page: Page, isLive: boolean): Html {
  const { t, today } = page;
  const year = yearOf(today);
  const names = eventsTouching([dk], year, year).flatMap(({ day, name }) => (day === today ? t(name) : []));
  const next = eventsTouching([dkHolidays], year, year + 1).find(({ day }) => day > today);
  const wait = (days: number): string =>
    days === 1 ? t('i morgen', 'tomorrow') : `${t('om', 'in')} ${page.days(days)}`;
  return html`
    <p class="eyebrow">
      ${isLive ? t('I dag', 'Today') : t('Siden er senest opdateret', 'This page was last updated on')}
    </p>
    <h1>${capitalised(page.fullDate(today))}</h1>
    ${names.length > 0 && html`<p class="feast">${names.join(' · ')}</p>`}
    ${facts([
      [t('Ugenummer', 'Week number'), html`<b>${t('Uge', 'Week')} ${weekOf(today).week}</b>`],
      [
        t('Næste helligdag', 'Next public holiday'),
        next &&
          html`<b>${t(next.name)}</b> ${page.weekday(next.day)}
            ${page.dayMonth(next.day)}${isLive && `, ${wait(next.day - today)}`}`,
      ],
      [`${t('Solen i', 'The Sun in')} ${t(page.place.name)}`, hasYear(SUN_YEARS, year) && sunLine(page)],
    ])}
  `;
}

function sunLine({ t, clock, today, place }: Page): Html {
  const { sunrise, sunset, length } = daylight(today, place);
  if (!sunrise && !sunset)
    return html`<b>${length === 0 ? t('Polarnat', 'Polar night') : t('Midnatssol', 'Midnight sun')}</b>`;
  return html`<b>${sunrise ? clock(sunrise) : '…'}–${sunset ? clock(sunset) : '…'}</b>
    ${t('solopgang og solnedgang, dansk tid', 'sunrise and sunset, Danish time')}`;
}
