// The build marks no day as today, as its pages are read for months.
import { element, livePage } from '../shared/browser.ts';

const button = element('#to-today');
const inView = new Set<Element>();
const observer = new IntersectionObserver(
  (entries) => {
    for (const { target, isIntersecting } of entries) inView[isIntersecting ? 'add' : 'delete'](target);
    button.hidden = inView.size > 0;
  },
  { threshold: 1 },
);

function marked(): HTMLElement[] {
  return [...document.querySelectorAll<HTMLElement>('.wall [aria-current]')];
}

/** Marks today in its month's grid and column, and shows "Go to today" while it is out of sight. */
export function markToday(): void {
  const { today } = livePage();
  const month = [...document.querySelectorAll<HTMLElement>('.month')].find(
    ({ dataset }) => Number(dataset['first']) <= today && today <= Number(dataset['last']),
  );
  const index = today - Number(month?.dataset['first']);
  const places = ['.month-grid td[class]', '.month-column tr'].flatMap(
    (days) => month?.querySelectorAll(days)[index] ?? [],
  );
  if (places[0]?.hasAttribute('aria-current')) return;

  for (const place of marked()) place.removeAttribute('aria-current');
  observer.disconnect();
  inView.clear();
  button.hidden = true;
  for (const place of places) {
    place.setAttribute('aria-current', 'date');
    observer.observe(place);
  }
}

export function goToToday(): void {
  const shown = marked().find((place) => place.offsetParent);
  if (!shown) return;
  shown.scrollIntoView({ block: 'center' });
  shown.tabIndex = -1;
  shown.focus({ preventScroll: true });
}
