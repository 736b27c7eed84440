import { dk } from '../../core/calendars/denmark/dk.ts';
import { everyDay, show } from '../browser/document.ts';
import { daysOffView } from './days-off.ts';
import { thisMonthView } from './this-month.ts';
import { todayView } from './today.ts';

everyDay((page) => {
  show('#today', todayView(page, [dk]));
  show('#month', thisMonthView(page, [dk]));
  show('#days-off', daysOffView(page));
});
