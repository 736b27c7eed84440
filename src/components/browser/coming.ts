import { parseDay } from '../../core/date/parse.ts';
import type { JsonEvent } from '../../feeds/json.ts';
import { comingEvents } from '../views/events.ts';
import { element, readersPage, show } from './document.ts';

// The built list ages, so it is redrawn from the calendar's own feed. Offline, the built one stays.
const response = await fetch(element('#coming').dataset['feed'] ?? '').catch(() => undefined);
if (response?.ok) {
  const { events } = (await response.json()) as { events: JsonEvent[] };
  const shown = events.map((event) => ({ ...event, day: parseDay(event.date), lastDay: parseDay(event.lastDate) }));
  show('#coming', comingEvents(readersPage(), shown));
}
