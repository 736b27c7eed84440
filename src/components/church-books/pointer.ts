import { spellingOf, tidied } from '../../core/date/spelling.ts';
import { html, type Html } from '../shared/html.ts';
import type { Page } from '../shared/page.ts';

/** A link to the page for church books, if `text` looks like one of their dates and not like an ordinary one. */
export async function churchBookPointer(text: string, page: Page): Promise<Html | undefined> {
  if (spellingOf(tidied(text))) return undefined;
  const { looksLikeEntry } = await import('../../core/church-books/read-entry.ts');
  if (!looksLikeEntry(text)) return undefined;
  const { t, link } = page;
  const address = `${link('church-books/')}?${new URLSearchParams({ text }).toString()}`;
  const label = t('Slå den op under Kirkebøger', 'Look it up under Church books');
  return html`<p>${t('Det ligner en dato fra en kirkebog.', 'That looks like a date from a church book.')}</p>
    <p class="buttons"><a class="button" href="${address}">${label}</a></p>`;
}
