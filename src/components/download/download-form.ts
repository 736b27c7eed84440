import { fieldView } from '../shared/forms/form.ts';
import { fieldsOf, initialAnswer } from '../shared/forms/question.ts';
import { html, type Html } from '../shared/html.ts';
import type { Page } from '../shared/page.ts';
import { forCalendar } from './for-calendar.ts';
import { forPlanning, forSpreadsheet } from './for-counting.ts';
import type { Purpose } from './purpose.ts';

export const PURPOSES = [forCalendar, forPlanning, forSpreadsheet];

/** A tool's form, but with the answer before its fields: most take the file as it is offered. */
export async function downloadForm(page: Page, { path, questions: [file, preview] }: Purpose): Promise<Html> {
  return html`<form class="tool download" data-purpose="${path}" autocomplete="off">
    <section id="${file.id}" class="question wide">
      <div class="answer">${await initialAnswer(file, page)}</div>
      <div>
        <h2>${page.t(file.title)}</h2>
        <div class="fields">${fieldsOf(file).map((field) => fieldView(page, field))}</div>
      </div>
    </section>
    <section id="${preview.id}" aria-label="${page.t(preview.title)}">
      <div class="answer">${await initialAnswer(preview, page)}</div>
    </section>
  </form>`;
}
