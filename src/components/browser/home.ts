import type { Day } from '../../core/date/day.ts';
import { glanceView } from '../views/glance.ts';
import { todayView } from '../views/today.ts';
import { readersPage, show } from './document.ts';

let shownDay: Day | undefined;

function showToday(): void {
  const page = readersPage();
  if (page.today === shownDay) return;
  shownDay = page.today;
  show('#today', todayView(page, true));
  show('#glance', glanceView(page));
}

// A tab can stay open past midnight.
showToday();
setInterval(showToday, 60_000);
document.addEventListener('visibilitychange', showToday);
