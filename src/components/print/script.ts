import { monthName } from '../../core/date/names.ts';
import type { Text } from '../../core/text.ts';
import type { Printout } from '../../print/printout.ts';
import { element, livePage, saveFile, show } from '../shared/browser.ts';
import { runTool } from '../shared/forms/run-tool.ts';
import { html } from '../shared/html.ts';
import { previewed, PRINT } from './print-question.ts';

const FAILED: Text = {
  da: 'PDF-filen kunne ikke laves. Tjek forbindelsen, genindlæs siden, og prøv igen.',
  en: 'The PDF could not be made. Check the connection, reload the page and try again.',
};

const { t } = livePage();

function fileName({ months, fromMonth, years }: Printout): string {
  const month = months === 1 ? `${t(monthName(fromMonth)).toLowerCase()}-` : '';
  return `${t('kalender', 'calendar')}-${month}${years.replace('/', '-')}.pdf`;
}

/** Returns warnings about the file. The PDF code is large, and is fetched only here. */
async function savePdf(printout: Printout): Promise<readonly Text[]> {
  try {
    const [{ pdfOf }, { fetchFont }] = await Promise.all([
      import('../../print/pdf/write-pdf.ts'),
      import('./fetch-font.ts'),
    ]);
    const { bytes, warnings } = await pdfOf(printout, fetchFont);
    saveFile(fileName(printout), new Blob([bytes], { type: 'application/pdf' }));
    return warnings;
  } catch (error) {
    console.error(error);
    return [FAILED];
  }
}

async function press(button: HTMLElement, printout: Printout): Promise<void> {
  const label = button.textContent;
  Object.assign(button, { ariaDisabled: 'true', textContent: t('Laver PDF …', 'Making PDF …') });
  const notes = await savePdf(printout);
  // If the button is gone, the visitor has changed the form since, and these notes no longer apply.
  if (!button.isConnected) return;
  Object.assign(button, { ariaDisabled: null, textContent: label });
  show(
    '#pdf-notes',
    notes.map((note) => html`<p class="notice">${t(note)}</p>`),
  );
}

// Moves the link to My days in among the calendars, where people look for it. A `Field` cannot hold a link.
element('#field-calendars legend').after(...document.querySelectorAll('#own-days'));
runTool([PRINT]);

element('form.tool').addEventListener('click', ({ target }) => {
  const button = (target as Element).closest<HTMLElement>('[data-pdf]:not([aria-disabled])');
  if (button && previewed.printout) void press(button, previewed.printout);
});
