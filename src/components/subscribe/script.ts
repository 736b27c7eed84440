import { subscribeLinks } from '../../feeds/addresses.ts';
import { element, livePage, show } from '../shared/browser.ts';
import { addressView, deviceOf, waysToSubscribe } from './ways.ts';

const page = livePage();

for (const box of document.querySelectorAll<HTMLElement>('[data-subscribe]')) {
  draw(box);
  // The mixer changes the box's name and address, and then sends this event.
  box.addEventListener('change', () => draw(box));
}

// Any button on the page with `data-copy` copies that text.
document.addEventListener('click', ({ target }) => {
  const text = target instanceof HTMLElement && target.dataset['copy'];
  if (text) void copy(text, target);
});

function draw(box: HTMLElement): void {
  const title = box.dataset['subscribe'] ?? '';
  const address = element('.address a', box) as HTMLAnchorElement;
  const links = subscribeLinks(address.href, title);
  show('.ways', waysToSubscribe(page, links, deviceOf(navigator.userAgent)), box);
  show('.address a', addressView(address.href), box);

  const copyButton = element('.address button', box);
  copyButton.hidden = false;
  copyButton.textContent = page.t('Kopiér', 'Copy');
  copyButton.dataset['copy'] = address.href;

  const shareButton = box.querySelector<HTMLElement>('[data-share]');
  shareButton?.addEventListener('click', () => void share(title, links.google, shareButton));
}

async function share(title: string, url: string, button: HTMLElement): Promise<void> {
  try {
    await navigator.share({ title, url });
  } catch (error) {
    // Closing the share sheet is no failure. A browser that has none gets the link copied.
    if ((error as Error).name !== 'AbortError') await copy(url, button);
  }
}

async function copy(text: string, button: HTMLElement): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    button.textContent = page.t('Kopieret', 'Copied');
  } catch {
    // There is no clipboard on plain http.
    prompt(page.t('Kopiér herfra:', 'Copy this:'), text);
  }
}
