import { attempt } from '../../../core/refusal.ts';
import { element } from '../../shared/browser.ts';
import type { Page } from '../../shared/page.ts';

export interface DialogOptions {
  readonly title: string;
  readonly button: string;
  /** Keeps the dialog open by returning false or throwing a refusal. */
  readonly accept: () => boolean;
  /** Called once the page behind can take the focus again. */
  readonly done: () => void;
}

export function openDialog(page: Page, selector: string, { title, button, accept, done }: DialogOptions): void {
  const dialog = element(selector) as HTMLDialogElement;
  const mistake = element('[role=alert]', dialog);
  element('h2', dialog).textContent = title;
  element('[type=submit]', dialog).textContent = button;
  mistake.textContent = '';
  element('.cancel', dialog).onclick = () => dialog.close();
  dialog.onsubmit = (event) => {
    event.preventDefault();
    const outcome = attempt(accept);
    mistake.textContent = typeof outcome === 'boolean' ? '' : page.t(outcome.text);
    if (outcome !== true) return;
    dialog.close();
    done();
  };
  dialog.showModal();
}

/** Fills a choice among the saved calendars, which is hidden where there are none to choose from. */
export function offerCalendars(
  selector: string,
  options: readonly HTMLOptionElement[],
  chosen: string,
): HTMLSelectElement {
  const select = element(selector) as HTMLSelectElement;
  select.replaceChildren(...options);
  select.value = chosen;
  (select.parentElement as HTMLElement).hidden = options.length < 2;
  return select;
}
