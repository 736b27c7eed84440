import { subscriptionPath } from '../../../feeds/addresses.ts';
import { MIXES, slugOf, type Mix } from '../../../feeds/mixes.ts';
import { element, livePage, show } from '../../shared/browser.ts';
import { href } from '../../shared/page.ts';
import { calendarFor, countOf, FIRST_MIX, nextYearView } from './views.ts';

const form = element('#ticks') as HTMLFormElement;
const box = element('#mix [data-subscribe]');
const address = element('.address a', box) as HTMLAnchorElement;
const school = element('[name=school]', form) as HTMLInputElement;

function ticked(): Mix {
  const values = new FormData(form);
  return [...values.getAll('part'), ...(school.checked ? values.getAll('winter') : [])] as Mix;
}

function tick(mix: Mix): void {
  const parts: readonly string[] = mix;
  school.checked = parts.some((part) => part.startsWith('school'));
  for (const input of form.querySelectorAll<HTMLInputElement>('[name=part], [name=winter]')) {
    if (input.name === 'part' || school.checked) input.checked = parts.includes(input.value);
  }
}

function draw(): void {
  const [page, mix] = [livePage(), ticked()];
  const { id, name } = calendarFor(page, mix);
  element('#winter').hidden = !school.checked;
  show('#count', countOf(page, mix));
  show('#next-year', nextYearView(page, mix));
  box.dataset['subscribe'] = page.t(name);
  // The built link has the site's own address, which need not be where this page is served.
  address.href = new URL(href(subscriptionPath(page.language, id)), address.href).href;
  box.dispatchEvent(new Event('change'));
}

const asked = new URLSearchParams(location.search).get('mix');
tick(MIXES.find((mix) => slugOf(mix) === asked) ?? FIRST_MIX);
draw();
form.hidden = false;
form.addEventListener('change', () => {
  draw();
  history.replaceState(null, '', `?mix=${slugOf(ticked())}`);
});
