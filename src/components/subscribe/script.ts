import { subscribeLinks } from '../../feeds/addresses.ts';
import { element, readersPage, show } from '../shared/browser/document.ts';
import { addressView } from './address.ts';
import { deviceOf } from './device.ts';
import { waysToSubscribe } from './ways.ts';

const page = readersPage();
const box = element('[data-subscribe]');
const title = box.dataset['subscribe'] ?? '';
const address = element('.address a', box) as HTMLAnchorElement;
const links = subscribeLinks(address.href, title);

show('.subscribe .ways', waysToSubscribe(page, links, deviceOf(navigator.userAgent)));
show('.address a', addressView(address.href));

const copyButton = element('.address button', box);
copyButton.hidden = false;
copyButton.addEventListener('click', () => void copy(address.href, copyButton));

const shareButton = box.querySelector<HTMLElement>('[data-share]');
shareButton?.addEventListener('click', () => void share(links.google, shareButton));

async function share(url: string, button: HTMLElement): Promise<void> {
  try {
    await navigator.share({ title, url });
  } catch (error) {
    // Closing the share sheet is no failure. A browser that has none gets the link copied.
    if ((error as Error).name !== 'AbortError') await copy(url, button);
  }
}

async function copy(url: string, button: HTMLElement): Promise<void> {
  try {
    await navigator.clipboard.writeText(url);
    button.textContent = page.t('Kopieret', 'Copied');
  } catch {
    // There is no clipboard on plain http.
    prompt(page.t('Kopiér linket:', 'Copy the link:'), url);
  }
}
