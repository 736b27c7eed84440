import { element, livePage } from '../shared/browser.ts';
import { controlOf } from '../shared/forms/live-field.ts';
import { runTool } from '../shared/forms/run-tool.ts';
import { saveOnPress } from '../shared/planning/file-button.ts';
import { counted } from './common.ts';
import { anchorOf, CARDS, shownAt, TABS } from './tabs.ts';
import { worded } from './wording.ts';

function showCurrent(): void {
  const { tab, open } = shownAt(location);
  for (const each of TABS) element(`.tabs [href="${anchorOf(each)}"]`).ariaCurrent = each === tab ? 'true' : null;
  for (const card of CARDS) {
    element(`#${card.question.id}`).classList.toggle('current', tab.cards.includes(card));
    element(`#${card.question.id}`).toggleAttribute('open', open.includes(card));
  }
}

/** Switches headings, labels and examples between "bank day" and "working day" when other days off are chosen. */
function followClosingDays(): void {
  const { t } = livePage();
  const places = document.querySelectorAll(
    'h1, details.question :is(h2, label, [data-fills]), details.question > .note',
  );
  const written = [...places].map((place) => [place, place.textContent] as const);

  const reword = (): void => {
    const closing = { isBanks: element('#closing .answer').querySelector('[data-working-days]') === null };
    for (const [place, text] of written) place.textContent = worded(closing, text);
    for (const [field, examples] of CARDS.flatMap(({ examples }) => (examples ? [examples] : []))) {
      const control = controlOf(field);
      const example = examples
        .map((text) => t(text))
        .find((text) => worded({ isBanks: !closing.isBanks }, text) === control.value);
      if (example) control.value = worded(closing, example);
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

runTool([counted, ...CARDS.map(({ question }) => question)]);
showCurrent();
followClosingDays();
addEventListener('hashchange', showCurrent);
addEventListener('click', fillFromExample);
addEventListener('click', saveOnPress);
