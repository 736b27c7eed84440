import { closingOf, type Closing } from '../../core/calendars/closing.ts';
import {
  christmasEve,
  constitutionDay,
  fridayAfterAscension,
  mayDay,
  newYearsEve,
} from '../../core/calendars/denmark/agreed-days-off.ts';
import { dkHolidays } from '../../core/calendars/denmark/dk-holidays.ts';
import { checkYear } from '../../core/refusal.ts';
import { calendar, type Calendar } from '../../core/rules/calendar.ts';
import { wordsFor, type Entry } from '../../core/rules/entry.ts';
import type { Text } from '../../core/text.ts';
import { bestBreaks } from '../../core/workdays/breaks.ts';
import { checkOption, wholeField } from '../shared/forms/fields.ts';
import { fieldView } from '../shared/forms/form.ts';
import { blaming, initialAnswer, question, type Field, type Option } from '../shared/forms/question.ts';
import { html, type Html } from '../shared/html.ts';
import type { Page } from '../shared/page.ts';
import { closedField, closingQuestion, closingView, yearToPlan } from '../shared/planning/closing-days.ts';
import { breaksView } from './breaks-view.ts';

const USUAL_LEAVE = 4;

/** Days that a workplace may give off, though they are not public holidays. */
const AGREED: readonly (readonly [Entry, Text])[] = [
  [mayDay, { da: '1. maj', en: '1 May' }],
  [constitutionDay, { da: '5. juni', en: '5 June' }],
  [christmasEve, { da: '24. dec.', en: '24 Dec' }],
  [newYearsEve, { da: '31. dec.', en: '31 Dec' }],
  [fridayAfterAscension, { da: 'Fredag efter Kristi himmelfart', en: 'Friday after Ascension' }],
];

const agreedOptions = ({ t }: Page): Option[] => AGREED.map(([{ key }, label]) => [key, t(label)]);

const agreed: Field<Calendar[]> = {
  name: 'off',
  label: { da: 'Jeg har også fri', en: 'I am also off on' },
  control: 'checkboxes',
  options: agreedOptions,
  initial: () => `${christmasEve.key},${newYearsEve.key}`,
  parse(text, page) {
    const keys = text.split(',').flatMap((key) => (key ? checkOption(key, agreedOptions(page)) : []));
    return AGREED.flatMap(([day]) =>
      keys.includes(day.key) ? calendarOfDay(day, wordsFor(day.name, page.today)) : [],
    );
  },
};

/** A calendar of that one day. `counts` marks it as the visitor's own, so that it has no weekend of its own. */
function calendarOfDay(day: Entry, name: Text): Calendar & { counts: true } {
  const { colour } = dkHolidays;
  return {
    ...calendar({ id: day.key, name, description: name, audience: 'work', colour, closes: [day] }),
    counts: true,
  };
}

const closed = closedField(dkHolidays);

function withAgreed({ chosen, agreed }: { chosen: Closing; agreed: Calendar[] }): Closing {
  return closingOf([...chosen.calendars, ...agreed]);
}

export const COUNTED = closingQuestion({ chosen: closed, agreed }, (values) => withAgreed(values));

const days = wholeField('days', { da: 'Antal feriedage', en: 'Days of leave' }, () => USUAL_LEAVE);
const year = wholeField('year', { da: 'År', en: 'Year' }, yearToPlan);

export const LEAVE = question({
  id: 'breaks',
  title: { da: 'De længste ferier', en: 'The longest breaks' },
  fields: { year, days, agreed, chosen: closed },
  answer({ year, days: count, ...daysOff }, page) {
    const closing = withAgreed(daysOff);
    checkYear(closing.open, year, { da: 'Kalenderen', en: 'The calendar' });
    const breaks = blaming(days, () => bestBreaks(closing.open, year, count));
    return breaksView(page, closing, breaks);
  },
});

export async function leaveView(page: Page): Promise<Html> {
  return html`<form class="tool leave" autocomplete="off">
    <div class="fields">${[days, year, agreed].map((field) => fieldView(page, field))}</div>
    ${await closingView(page, COUNTED, closed)}
    <section id="${LEAVE.id}">
      <h2 class="unseen">${page.t(LEAVE.title)}</h2>
      <div class="answer">${await initialAnswer(LEAVE, page)}</div>
    </section>
  </form>`;
}

/** The page's first answer in a few words. It names its year, so it stays true when the site is not rebuilt. */
export function bestInWords(page: Page): string {
  const year = yearToPlan(page);
  const { open } = closingOf([dkHolidays, ...agreed.parse(agreed.initial(page), page)]);
  const length = bestBreaks(open, year, USUAL_LEAVE)[0]?.length;
  return page.t(
    `${length} dages ferie for ${USUAL_LEAVE} feriedage i ${year}`,
    `${length} days off for ${USUAL_LEAVE} days of leave in ${year}`,
  );
}
