import { parseDay } from '../../core/date/parse.ts';
import type { JsonEvent } from '../../feeds/json.ts';
import { beforeShowing, element, everyDay, show } from '../shared/browser/document.ts';
import { comingEvents } from '../shared/views/event-list.ts';

/** The built list ages, so it is redrawn from the calendar's own feed. Offline, the built one stays. */
async function redraw(): Promise<void> {
  const response = await fetch(element('#coming').dataset['feed'] ?? '').catch(() => undefined);
  if (!response?.ok) return;
  const { events } = (await response.json()) as { events: JsonEvent[] };
  const shown = events.map((event) => ({ ...event, day: parseDay(event.date), lastDay: parseDay(event.lastDate) }));
  everyDay((page) => show('#coming', comingEvents(page, shown)));
}

void beforeShowing(redraw());
