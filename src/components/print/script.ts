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

/** Gives what the visitor should be told of the file. The PDF code is large, and is fetched only here. */
async function savePdf(printout: Printout): Promise<readonly Text[]> {
  try {
    const [{ pdfOf }, { fetchFont }] = await Promise.all([
      import('../../print/pdf/write-pdf.ts'),
      import('./fetch-font.ts'),
    ]);
    const { bytes, warnings } = await pdfOf(printout, fetchFont);
    saveFile(
      `${t('kalender', 'calendar')}-${printout.years.replace('/', '-')}.pdf`,
      new Blob([bytes], { type: 'application/pdf' }),
    );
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
  // A button that is gone belonged to a choice that the visitor has since changed.
  if (!button.isConnected) return;
  Object.assign(button, { ariaDisabled: null, textContent: label });
  show(
    '#pdf-notes',
    notes.map((note) => html`<p class="notice">${t(note)}</p>`),
  );
}

// A visitor looks for their own days among the calendars, and a field has no place for a link.
element('#field-calendars legend').after(...document.querySelectorAll('#own-days'));
runTool([PRINT]);

element('form.tool').addEventListener('click', ({ target }) => {
  const button = (target as Element).closest<HTMLElement>('[data-pdf]:not([aria-disabled])');
  if (button && previewed.printout) void press(button, previewed.printout);
});
