import type { Day } from '../../../core/date/day.ts';
import type { CalendarEvent } from '../../../core/rules/calendar.ts';
import { capitalised, type Language } from '../../../core/text.ts';
import { linkedName } from '../../days/day-link.ts';
import { html, type Html } from '../html.ts';
import type { Page } from '../page.ts';

/** An event in the page's language. */
export interface ShownEvent {
  readonly key: string;
  readonly day: Day;
  readonly lastDay: Day;
  readonly name: string;
  readonly description: string;
}

export function shownIn(language: Language, { key, day, lastDay, name, description }: CalendarEvent): ShownEvent {
  return { key, day, lastDay, name: name[language], description: description[language] };
}

const SHOWN = 12;

export function eventList(page: Page, events: readonly ShownEvent[]): Html {
  const when = ({ day, lastDay }: ShownEvent): string =>
    day === lastDay ? capitalised(page.fullDate(day)) : page.period(day, lastDay);
  const item = (event: ShownEvent): Html =>
    html`<li>
      <span>${when(event)}</span>
      <span><b>${linkedName(page, event.key, event.name)}</b> <small>${event.description}</small></span>
    </li>`;
  return html`<ol class="events">
    ${events.slice(0, SHOWN).map(item)}
  </ol>`;
}
