import { element, readersPage } from '../browser/document.ts';
import type { Question } from '../forms/question.ts';
import { runTool } from '../forms/run-tool.ts';
import type { DaysFile } from './file-button.ts';

/** Runs a form that has the choice of closing days, and whose answers may offer files. */
export function runWithClosingDays(questions: readonly Question[]): void {
  // A mistake must not hide in the folded list.
  const unfold = new MutationObserver(() => element('#closing').setAttribute('open', ''));
  unfold.observe(element('#field-closed-mistake'), { childList: true });
  runTool(questions);
  element('form.tool').addEventListener('click', ({ target }) => {
    const json = (target as Element).closest<HTMLElement>('[data-file]')?.dataset['file'];
    if (!json) return;
    void import('./save-days.ts').then(({ saveDays }) => saveDays(JSON.parse(json) as DaysFile, readersPage()));
  });
}
