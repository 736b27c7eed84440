// The page's buttons. Each names its action in `data-action`, and script.ts runs it.
import { shortened } from '../../../core/text.ts';
import { html, type Html } from '../../shared/html.ts';

export type Action =
  | `${'set-off' | 'edit' | 'remove'}-${'draft' | 'saved'}`
  | `${'choose' | 'edit' | 'remove'}-calendar`
  | ('save' | 'replace' | 'discard' | 'answer' | 'go-to-question' | 'set-counts')
  | ('new' | 'set-shown' | 'list' | 'show-all' | 'undo' | 'share' | 'take-table' | 'take-settings')
  | ('rescue' | 'start-afresh');

/** What a control acts on, as its `data-` attributes: a saved calendar's id, and a row's or an answer's number. */
export interface Subject {
  readonly calendar?: string;
  readonly row?: number;
  readonly answer?: number;
}

/** The attributes by which the script knows what a control does. */
export function acting(action: Action, subject: Subject = {}): Html {
  const data = Object.entries(subject).map(([key, value]) => html` data-${key}="${String(value)}"`);
  return html`data-action="${action}"${data}`;
}

export function actionButton(action: Action, label: string, look = 'quiet', subject?: Subject): Html {
  return html`<button type="button" class="${look}" ${acting(action, subject)}>${label}</button>`;
}

/** A small button in a row. A screen reader hears the row's `name` too. */
export function linkButton(action: Action, label: string, name: string, subject: Subject): Html {
  const spoken = `${label} ${shortened(name)}`;
  return html`<button type="button" class="link" ${acting(action, subject)} aria-label="${spoken}">${label}</button>`;
}
