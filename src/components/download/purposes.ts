import { forCalendar } from './for-calendar.ts';
import { forPlanning } from './for-planning.ts';
import { forSpreadsheet } from './for-spreadsheet.ts';

export const PURPOSES = [forCalendar, forPlanning, forSpreadsheet];
