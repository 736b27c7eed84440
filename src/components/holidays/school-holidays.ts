import { weekOf } from '../../core/date/week.ts';
import type { CalendarEvent } from '../../core/rules/calendar.ts';
import { html, type Html } from '../shared/html.ts';
import type { Page } from '../shared/page.ts';
import { table } from '../shared/views/table-view.ts';

/** Events of `dk-school-holidays`, and what they leave to the school's own plan. */
export function schoolHolidayTable(page: Page, events: readonly CalendarEvent[], dates = page.span): Html {
  const { t } = page;
  const rows = events.map(({ name, day, lastDay }) => [
    t(name).replace(/ \(.*\)$/, ''), // the week has its own column
    weekOf(day).week,
    dates(day, lastDay),
  ]);
  return html`${table([t('Ferie', 'Holiday'), t('Uge', 'Week'), t('Dato', 'Dates')], rows, 'school-holidays')}
    <p class="note">
      ${t(
        'Kun sommerferiens første dag står i loven. Resten bestemmer kommunen: De fleste har vinterferie i uge 7 og nogle i uge 8, skolen begynder som regel igen i uge 32 eller 33, og juleferien skifter fra sted til sted.',
        'Only the start of the summer holiday is law. Each municipality decides the rest: most have winter in week 7 and some in week 8, school usually starts again in week 32 or 33, and Christmas varies.',
      )}
    </p>
    <p>
      <a href="${page.link('my-days/')}"
        >${t('Læg din skoles ferieplan ind under "Mine dage"', 'Add your school’s own plan in “My days”')}</a
      >
    </p>`;
}
