// Asks a view directly, with no browser and no build.
import { parse } from 'node-html-parser';
import { withDaysOff } from '../../src/components/shared/forms/picker.ts';
import { ask } from '../../src/components/shared/forms/question.ts';
import { markupOf } from '../../src/components/shared/html.ts';
import { pageOf } from '../../src/components/shared/page.ts';
import { catalogue } from '../../src/components/shared/site-calendars.ts';
import { withOwnCalendars } from '../../src/own/calendar/assemble.ts';
import { plainCalendar } from '../../src/own/calendar/plain-calendar.ts';
import { d } from './days.ts';
import input from './site-input.ts';

/** The page as a reader has it on that day. */
export const pageOn = (today = '2026-12-21', language = 'da', more = {}) =>
  pageOf(
    {
      ...input,
      ownIds: input.calendars.map(({ id }) => id),
      holidayYears: { from: 2020, to: 2036 },
      calendars: [],
      language,
      today: d(today),
      ...more,
    },
    true,
  );

/** A calendar that the reader has saved. */
export function readers(id, name, counts, days) {
  const [calendar] = withOwnCalendars([], [plainCalendar({ id, name, days })]);
  return { ...calendar, counts, isShown: true };
}

/** A page that counts days, where the reader has the calendars `mine`. */
export const countingPage = (language = 'en', mine = [], today = undefined) =>
  pageOn(today, language, { calendars: [...withDaysOff(catalogue), ...mine] });

export const domOf = (content) => parse(markupOf(content));

/** The words of a view, or of a part of it, on one line. */
export const textIn = (content, selector) =>
  (selector ? domOf(content).querySelector(selector) : domOf(content)).structuredText.replace(/\s+/g, ' ').trim();

/** The words of each part that `selector` finds. */
export const textsIn = (view, selector) =>
  domOf(view)
    .querySelectorAll(selector)
    .map(({ text }) => text.replace(/\s+/g, ' ').trim());

/** What a tool says to `typed`, which is written as in its address: its answer, or its mistakes by field. */
export async function answerTo(question, typed = '', page = pageOn()) {
  const { answer, mistakes } = await ask(question, new Map(new URLSearchParams(typed)), page);
  const byField = [...mistakes].map(([{ name }, { text }]) => [name, page.t(text)]);
  return { answer, text: textIn(answer), mistakes: Object.fromEntries(byField) };
}
