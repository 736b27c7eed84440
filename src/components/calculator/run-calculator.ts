import { element, readersPage } from '../shared/browser/document.ts';
import { controlOf } from '../shared/forms/live-field.ts';
import { fieldsOf } from '../shared/forms/question.ts';
import { runWithClosingDays } from '../shared/planning/run-with-closing-days.ts';
import { closed } from './common-fields.ts';
import { TABS } from './tabs.ts';
import { worded } from './wording.ts';

const questions = TABS.map(({ question }) => question);

/** The anchor's question, or else the one that the address asked last. */
function showCurrent(): void {
  const asked = [...new URLSearchParams(location.search).keys()]
    .filter((name) => name !== closed.name)
    .flatMap((name) => questions.filter((question) => fieldsOf(question).some((field) => field.name === name)));
  const current = questions.find(({ id }) => `#${id}` === location.hash) ?? asked.at(-1) ?? questions[0];
  for (const question of questions) {
    element(`#${question.id}`).classList.toggle('current', question === current);
    element(`.tabs [href="#${question.id}"]`).ariaCurrent = question === current ? 'true' : null;
  }
}

/** Keeps "bank day" and "working day" right in all that is no answer: headings, labels, examples and their fields. */
function followClosingDays(): void {
  const { t } = readersPage();
  const places = document.querySelectorAll(
    'h1, section.question :is(h2, label, [data-fills]), section.question > .note',
  );
  const written = [...places].map((place) => [place, place.textContent] as const);

  const reword = (): void => {
    const closer = { isBanks: element('#closing .answer').querySelector('[data-working-days]') === null };
    for (const [place, text] of written) place.textContent = worded(closer, text);
    for (const [field, examples] of TABS.flatMap(({ examples }) => (examples ? [examples] : []))) {
      const control = controlOf(field);
      const example = examples
        .map((text) => t(text))
        .find((text) => worded({ isBanks: !closer.isBanks }, text) === control.value);
      if (example) control.value = worded(closer, example);
    }
  };
  new MutationObserver(reword).observe(element('#closing .answer'), { childList: true });
}

function fillFromExample({ target }: Event): void {
  if (!(target instanceof HTMLButtonElement) || !target.dataset['fills']) return;
  const control = element(`#field-${target.dataset['fills']}`) as HTMLInputElement;
  control.value = target.textContent.trim();
  control.dispatchEvent(new Event('input', { bubbles: true }));
}

runWithClosingDays(questions, closed);
showCurrent();
followClosingDays();
addEventListener('hashchange', showCurrent);
element('form.tool').addEventListener('click', fillFromExample);
