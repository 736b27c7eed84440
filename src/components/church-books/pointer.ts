import { spellingOf, tidied } from '../../core/date/spelling.ts';
import { html, type Html } from '../shared/html.ts';
import type { Page } from '../shared/page.ts';

/** The way to the page for church books, if `text` is no ordinary date but has their words. */
export async function churchBookPointer(text: string, page: Page): Promise<Html | undefined> {
  if (spellingOf(tidied(text))) return undefined;
  const { looksLikeEntry } = await import('../../core/church-books/read-entry.ts');
  if (!looksLikeEntry(text)) return undefined;
  const { t, link } = page;
  return html`<p>${t('Det ligner en dato fra en kirkebog.', 'That looks like a date from a church book.')}</p>
    <p class="buttons">
      <a class="button" href="${link('church-books/')}?${new URLSearchParams({ text }).toString()}"
        >${t('Slå den op under Kirkebøger', 'Look it up under Church books')}</a
      >
    </p>`;
}
