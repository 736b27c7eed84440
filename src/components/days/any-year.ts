import { dk } from '../../core/calendars/denmark/dk.ts';
import { DENMARK } from '../../core/date/reckonings/denmark.ts';
import { yearOf } from '../../core/date/gregorian.ts';
import { checkYear } from '../../core/refusal.ts';
import { capitalised } from '../../core/text.ts';
import { wholeField } from '../shared/forms/fields.ts';
import { question, type Question } from '../shared/forms/question.ts';
import { html } from '../shared/html.ts';
import { nearestOccurrence, occurrenceIn } from './occurrences.ts';

/** When does the day with this key fall in a year of the visitor's choice? */
export function anyYear(key: string): Question {
  const year = wholeField(
    'year',
    { da: 'År', en: 'Year' },
    ({ today }) => Math.min(yearOf(today), yearOf(nearestOccurrence(key, today).day)),
    (typed) => checkYear(dk, typed, { da: 'Kalenderen', en: 'The calendar' }),
  );
  return question({
    id: 'any-year',
    title: { da: 'Et andet år', en: 'Another year' },
    fields: { year },
    answer({ year }, { t, fullDate }) {
      const found = occurrenceIn(key, year);
      return found
        ? html`<p class="result">${capitalised(fullDate(found.day, DENMARK))}</p>`
        : html`<p>${t(`Dagen står ikke i kalenderen for ${year}.`, `The day is not in the calendar for ${year}.`)}</p>`;
    },
  });
}
