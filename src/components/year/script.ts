import { hasMyDays, MY_DAYS } from '../my-days/saved.ts';
import { beforeShowing, element, readersPage } from '../shared/browser/document.ts';
import { goToToday, markToday } from './today-mark.ts';

const choice = element('#own-calendars');
if (!hasMyDays()) element(`label:has([value="${MY_DAYS}"])`, choice).remove();
const boxes = [...choice.querySelectorAll('input')];
choice.hidden = boxes.length === 0;

function ticked(): string[] {
  return boxes.flatMap(({ checked, value }) => (checked ? value : []));
}

async function redraw(): Promise<void> {
  const { redrawer } = await import('./redraw.ts');
  (await redrawer(readersPage()))(ticked());
  markToday();
}

/** The choice goes along to another year, and to the other language. */
function keepInLinks(): void {
  for (const link of document.querySelectorAll<HTMLAnchorElement>('a.language, a[rel=prev], a[rel=next]')) {
    link.search = location.search;
  }
}

async function start(): Promise<void> {
  const asked = new URLSearchParams(location.search).get('calendars')?.split(',');
  for (const box of boxes) box.checked = asked?.includes(box.value) ?? (box.defaultChecked || box.value === MY_DAYS);
  keepInLinks();
  markToday();
  if (boxes.some((box) => box.checked !== box.defaultChecked)) await redraw();
}

void beforeShowing(start());

choice.addEventListener('change', () => {
  history.replaceState(null, '', `?calendars=${ticked().join(',')}${location.hash}`);
  keepInLinks();
  void redraw();
});
element('#to-today').addEventListener('click', goToToday);

// A tab can stay open past midnight.
setInterval(markToday, 60_000);
document.addEventListener('visibilitychange', markToday);
