import { closingView } from '../calculator/closing-days.ts';
import { html, type Html } from '../html.ts';
import type { Page } from '../page.ts';
import { fieldView } from '../tools/form.ts';
import { ask } from '../tools/question.ts';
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
