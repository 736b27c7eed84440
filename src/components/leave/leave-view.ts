import { fieldView } from '../shared/forms/form.ts';
import { ask } from '../shared/forms/question.ts';
import { html, type Html } from '../shared/html.ts';
import type { Page } from '../shared/page.ts';
import { closingView } from '../shared/planning/closing-days.ts';
import { closed, LEAVE } from './leave-question.ts';

export async function leaveView(page: Page): Promise<Html> {
  const { days, year, agreed } = LEAVE.fields;
  return html`<form class="tool leave" autocomplete="off">
    <section id="${LEAVE.id}">
      <h2 class="unseen">${page.t(LEAVE.title)}</h2>
      <div class="fields">${[days, year, agreed].map((field) => fieldView(page, field))}</div>
      <div class="answer">${(await ask(LEAVE, new Map(), page)).answer}</div>
    </section>
    ${await closingView(page, closed)}
  </form>`;
}
