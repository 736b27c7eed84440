// The choice of closing days, which the calculator and the page of leave share.
import { dkHolidays } from '../../../core/calendars/denmark/dk-holidays.ts';
import { yearOf } from '../../../core/date/gregorian.ts';
import { hasYear, Refusal } from '../../../core/refusal.ts';
import type { Calendar } from '../../../core/rules/calendar.ts';
import { hasDaysOff } from '../../../core/rules/days-off.ts';
import { eventsStarting } from '../../../core/rules/events.ts';
import { loadedCalendars, MY_DAYS } from '../../my-days/saved.ts';
import { checkOption } from '../forms/fields.ts';
import { fieldView } from '../forms/form.ts';
import { ask, blaming, question, type Field, type Question } from '../forms/question.ts';
import { html, type Html } from '../html.ts';
import type { Page } from '../page.ts';
import { closerOf, type Closer } from './closer.ts';

/** Its value loads the calendars when called, as most readers never need the catalogue. */
export type ClosedField = Field<() => Promise<Closer>>;

/** `dk` and the day types close on the public holidays too, and would be the same choice again. */
export function offeredClosers(catalogue: readonly Calendar[], but: Calendar): Calendar[] {
  const offered = catalogue.filter(
    (calendar) =>
      calendar !== but &&
      hasDaysOff(calendar) &&
      (['own', 'abroad'].includes(calendar.audience) || ['dk-holidays', 'dk-bank-holidays'].includes(calendar.id)),
  );
  return offered.sort((a, b) => Number(a.audience === 'abroad') - Number(b.audience === 'abroad'));
}

/** An address may name any calendar of the site, also one that is not offered. */
export function closedField(standard: Calendar, initial: (page: Page) => string = () => standard.id): ClosedField {
  const closers = new Map<string, Closer>();

  async function calendarWith(id: string): Promise<Calendar> {
    const atHand = [standard, ...loadedCalendars()].find((calendar) => calendar.id === id);
    if (atHand) return atHand;
    const { catalogue, calendarNamed } = await import('../site-calendars.ts');
    return blaming(field, () =>
      calendarNamed(
        id === MY_DAYS
          ? id
          : checkOption(
              id,
              catalogue.map((each) => [each.id, '']),
            ),
      ),
    );
  }

  async function load(text: string): Promise<Closer> {
    const known = closers.get(text);
    if (known) return known;
    const calendars = await Promise.all([...new Set(text.split(','))].map(calendarWith));
    const closer = blaming(field, () => closerOf(calendars.length > 1 ? calendars.map(withoutMyWeekend) : calendars));
    closers.set(text, closer);
    return closer;
  }

  const field: ClosedField = {
    name: 'closed',
    label: { da: 'Vælg en eller flere', en: 'Choose one or more' },
    control: 'checkboxes',
    options: ({ t, calendars }) => [standard, ...calendars].map(({ id, name }) => [id, t(name)]),
    initial,
    parse(text) {
      if (text === '') throw new Refusal({ da: 'Vælg mindst én kalender.', en: 'Choose at least one calendar.' });
      return () => load(text);
    },
  };
  return field;
}

/** The reader's days add to the others, and must not close a Saturday that those keep open. */
function withoutMyWeekend(calendar: Calendar): Calendar {
  return calendar.id === MY_DAYS ? { ...calendar, weekend: [] } : calendar;
}

/** Its answer names the chosen calendars, so that they show while the list is folded away. */
export function closingQuestion(closed: ClosedField): Question {
  return question({
    id: 'closing',
    title: { da: 'Lukkedage', en: 'Closing days' },
    fields: { closed },
    async answer({ closed }, page) {
      const closer = await closed();
      const warning = page.t(
        'Ikke alle danske helligdage er med. Sæt også kryds ved dem, hvis du har fri de dage.',
        'Not all Danish public holidays are among them. Choose those too, if you have them off.',
      );
      return html`<b ${!closer.isBanks && html`data-working-days`}
          >${closer.calendars.map(({ name }) => page.t(name)).join(' + ')}</b
        >
        ${leavesHolidaysOpen(closer, page) && html`<small class="red">${warning}</small>`}`;
    },
  });
}

function leavesHolidaysOpen({ calendars, open }: Closer, { today }: Page): boolean {
  const year = yearOf(today);
  if (calendars.some(({ audience }) => audience !== 'own') || !hasYear(open, year)) return false;
  return eventsStarting(dkHolidays, year).some(({ day }) => open.has(day));
}

export async function closingView(page: Page, closed: ClosedField): Promise<Html> {
  const { t } = page;
  const asked = closingQuestion(closed);
  return html`<details id="${asked.id}" class="question closing">
    <summary>${t(asked.title)}: <span class="answer">${(await ask(asked, new Map(), page)).answer}</span></summary>
    ${fieldView(page, closed)}
    <p class="note">
      ${t(
        'Vælger du flere, er en dag lukket, når bare én af dem har lukket.',
        'If you choose several, a day is closed when any one of them is.',
      )}
      <a href="${page.link('my-days/')}">${t('Tilføj dine egne dage', 'Add your own days')}</a>
    </p>
  </details>`;
}
