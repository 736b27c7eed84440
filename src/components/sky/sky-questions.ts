import { yearOf } from '../../core/date/gregorian.ts';
import { formatInstant, roundInstant, type Instant } from '../../core/time/instant.ts';
import { parseInstant } from '../../core/time/parse-time.ts';
import { formatDay } from '../../core/date/write.ts';
import { hasYear } from '../../core/refusal.ts';
import { degreesAndMinutes } from '../../core/sky/angles.ts';
import { daylight } from '../../core/sky/daylight.ts';
import { meanNewMoon } from '../../core/sky/mean-moon.ts';
import { STAR_YEARS, starsAt, type Star } from '../../core/sky/stars.ts';
import { sunAt } from '../../core/sky/sun.ts';
import { instantRows } from '../dates/instant-questions.ts';
import { DATE, dayField, textField } from '../shared/forms/fields.ts';
import { question } from '../shared/forms/question.ts';
import { html } from '../shared/html.ts';
import { facts, results, table } from '../shared/views/tables.ts';
import { daylightChart, equationOfTimeChart } from './sun-charts.ts';

export const sunrise = question({
  id: 'daylight',
  title: { da: 'Dagslys', en: 'Daylight' },
  wide: true,
  fields: { day: dayField('date', DATE) },
  answer({ day }, page) {
    const { t } = page;
    const light = daylight(day, page.place);
    const none = light.length === 0 ? t('Polarnat', 'Polar night') : t('Midnatssol', 'Midnight sun');
    const time = (instant: Instant | null): string => (instant ? page.clock(instant) : none);
    const minutes = Math.round(light.length / 60);
    const figures = results(
      [t('Solopgang', 'Sunrise'), time(light.sunrise)],
      [t('Solnedgang', 'Sunset'), time(light.sunset)],
      [t('Dagens længde', 'Length of the day'), `${Math.floor(minutes / 60)} ${t('t', 'h')} ${minutes % 60} min`],
    );
    return html`${figures}
      <p class="note">${t(page.place.name)}, ${t('dansk tid.', 'Danish time.')}</p>
      <div class="columns">${daylightChart(page, yearOf(day))}${equationOfTimeChart(page, yearOf(day))}</div>`;
  },
});

export const almanac = question({
  id: 'almanac',
  title: { da: 'Solen og navigationsstjernerne', en: 'The Sun and the navigational stars' },
  hint: {
    da: 'Tiden er UTC, medmindre du tilføjer fx +01:00. RA er rektascension, Dekl. er deklination, og GHA er timevinklen fra Greenwich.',
    en: 'Time is UTC unless you add an offset such as +01:00. RA is right ascension, Dec. is declination, and GHA is the Greenwich hour angle.',
  },
  wide: true,
  fields: {
    instant: textField(
      'instant',
      { da: 'Tidspunkt', en: 'Instant' },
      ({ today }) => `${formatDay(today)} 12:00`,
      (text) => parseInstant(text),
    ),
  },
  answer({ instant }, page) {
    const { t, number } = page;
    const sun = sunAt(instant);
    const angle = (degrees: number): string => degreesAndMinutes(degrees).replace('.', t(',', '.'));
    const row = ({ name, ra, dec, gha }: Star): string[] => [name, ...[ra, dec, gha].map(angle)];
    const stars = hasYear(STAR_YEARS, yearOf(instant.day)) ? starsAt(instant) : [];
    const rows = [{ name: t('Solen', 'Sun'), ...sun }, ...stars].map(row);
    const headings = [t('Navn', 'Name'), 'RA', t('Dekl.', 'Dec.'), 'GHA'];
    return html`<div class="columns">
        ${facts(instantRows(page, instant))}
        ${facts([
          [t('Solens radius', 'The Sun’s semi-diameter'), angle(sun.semiDiameter)],
          [t('Tidsækvationen', 'Equation of time'), `${number(4 * sun.equationOfTime, 1)} min`],
          [t('Middelnymåne', 'Mean new moon'), formatInstant(roundInstant(meanNewMoon(instant), 60))],
        ])}
      </div>
      <div class="columns">
        ${[rows.slice(0, 30), rows.slice(30)].map((half) => half.length > 0 && table(headings, half, 'figures stars'))}
      </div>`;
  },
});
