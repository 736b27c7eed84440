import { dk } from '../../core/calendars/denmark/dk.ts';
import { myCalendars } from '../my-days/saved.ts';
import { beforeShowing, everyDay, show } from '../shared/browser/document.ts';
import { daysOffView } from './coming-days-off.ts';
import { thisMonthView } from './this-month.ts';
import { todayView } from './today.ts';

async function draw(): Promise<void> {
  const calendars = [dk, ...(await myCalendars())];
  everyDay((page) => {
    show('#today', todayView(page, calendars));
    show('#month', thisMonthView(page, calendars));
    show('#days-off', daysOffView(page));
  });
}

void beforeShowing(draw());
