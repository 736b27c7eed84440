import { subscribeLinks, type SubscribeLinks } from '../../feeds/addresses.ts';
import { element } from './document.ts';

const box = element('[data-subscribe]');
const address = element('[data-address]', box) as HTMLAnchorElement;
const links = subscribeLinks(address.href, box.dataset['subscribe'] ?? '');
for (const link of box.querySelectorAll<HTMLAnchorElement>('[data-service]')) {
  link.href = links[link.dataset['service'] as keyof SubscribeLinks];
}
address.textContent = address.href;
element('.buttons', box).hidden = false;

const button = element('button', box);
button.hidden = false;
button.addEventListener('click', () => void copyAddress());

async function copyAddress(): Promise<void> {
  try {
    await navigator.clipboard.writeText(address.href);
    button.textContent = button.dataset['copied'] ?? '';
  } catch {
    // There is no clipboard on plain http, so the reader gets the address selected.
    getSelection()?.selectAllChildren(address);
  }
}
