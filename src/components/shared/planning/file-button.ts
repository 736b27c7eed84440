import type { Period } from '../../../core/date/periods.ts';
import type { Off } from '../../../core/rules/calendar.ts';
import { html, type Content, type Html } from '../html.ts';

/** Events of one name, for the reader to take along. It is plain JSON, and is kept in its button. */
export interface DaysFile {
  readonly format: 'ics' | 'xlsx';
  /** Without its ending. */
  readonly fileName: string;
  readonly name: string;
  readonly description: string;
  readonly off: Off;
  readonly periods: readonly Period[];
}

export function fileButton(label: Content, file: DaysFile, kind = ''): Html {
  return html`<button type="button" class="${kind}" data-file="${JSON.stringify(file)}">${label}</button>`;
}
