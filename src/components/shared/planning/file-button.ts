import { livePage } from '../browser.ts';
import { html, type Content, type Html } from '../html.ts';
import type { DaysFile } from './save-days.ts';

export function fileButton(label: Content, file: DaysFile, kind = ''): Html {
  return html`<button type="button" class="${kind}" data-file="${JSON.stringify(file)}">${label}</button>`;
}

/** Listens for the whole page, as the buttons are drawn again with each answer. */
export function saveOnPress({ target }: Event): void {
  const json = (target as Element).closest<HTMLElement>('[data-file]')?.dataset['file'];
  if (json) void import('./save-days.ts').then(({ saveDays }) => saveDays(JSON.parse(json) as DaysFile, livePage()));
}
