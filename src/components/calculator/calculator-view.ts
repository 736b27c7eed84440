import { fieldView } from '../shared/forms/form.ts';
import { ask, fieldsOf, type Field } from '../shared/forms/question.ts';
import { html, type Content, type Html } from '../shared/html.ts';
import type { Page } from '../shared/page.ts';
import { closingView } from '../shared/planning/closing-days.ts';
import { closed } from './common-fields.ts';
import type { Tab } from './tab.ts';
import { TABS } from './tabs.ts';

/** Every question is in the page, so that it is whole without scripts. The style sheet shows the current one. */
export async function calculatorView(page: Page): Promise<Html> {
  const link = ({ name, question }: Tab): Html => html`<a href="#${question.id}">${page.t(name)}</a>`;
  return html`<form class="tool calculator" autocomplete="off">
    <nav class="tabs" aria-label="${page.t('Spørgsmål', 'Questions')}">${TABS.map(link)}</nav>
    ${await Promise.all(TABS.map((tab) => tabView(page, tab)))} ${await closingView(page, closed)}
  </form>`;
}

async function tabView(page: Page, tab: Tab): Promise<Html> {
  const { question, later = [] } = tab;
  const first = fieldsOf(question).filter((field) => field !== closed && !later.includes(field));
  const fields = (shown: readonly Field[]): Content =>
    shown.length > 0 && html`<div class="fields">${shown.map((field) => fieldView(page, field))}</div>`;
  return html`<section id="${question.id}" class="question ${tab === TABS[0] && 'current'}">
    <h2>${page.t(question.title)}</h2>
    ${fields(first)} ${examplesView(page, tab)}
    <div class="answer" aria-live="${question.wide ? 'off' : 'polite'}">
      ${(await ask(question, new Map(), page)).answer}
    </div>
    ${fields(later)} ${question.hint && html`<p class="note">${page.t(question.hint)}</p>`}
  </section>`;
}

function examplesView({ t }: Page, { examples }: Tab): Content {
  if (!examples) return undefined;
  const [{ name }, texts] = examples;
  return html`<div class="examples" role="group" aria-label="${t('Eksempler', 'Examples')}">
    ${texts.map((text) => html`<button type="button" class="quiet" data-fills="${name}">${t(text)}</button>`)}
  </div>`;
}
