import { beforeEach, describe, expect, test, vi } from 'vitest';
import { calendarOf, savedCalendars } from '../../src/components/my-days/my-calendar.ts';
import { storedIn } from '../../src/components/my-days/share-link.ts';
import { decoded, encoded } from '../../src/components/my-days/stored-form.ts';
import { toIcs } from '../../src/feeds/writers/ics.ts';
import { select } from '../../src/feeds/selection.ts';
import released from '../promises/46bdb55/browser.json' with { type: 'json' };

const KEY = 'almanak:my-days';
const VERSION_1 = released.localStorage[KEY];

let items, room;
beforeEach(() => {
  [items, room] = [new Map(), Infinity];
  vi.stubGlobal('localStorage', {
    getItem: (key) => items.get(key) ?? null,
    removeItem: (key) => items.delete(key),
    setItem(key, text) {
      if (text.length > room) throw new DOMException('Full', 'QuotaExceededError');
      items.set(key, text);
    },
  });
});

function downloadOf(calendars) {
  const [, ...events] = toIcs(select({ calendars, from: 2027, to: 2028 }))
    .replaceAll('\r\n ', '')
    .split('BEGIN:VEVENT');
  const valueIn = (event, name) => new RegExp(`^${name}[^:]*:(.*)`, 'm').exec(event)?.[1] ?? [];
  return events.map((event) =>
    ['UID', 'DTEND', 'SUMMARY', 'DESCRIPTION'].flatMap((name) => valueIn(event, name)).join(' '),
  );
}

describe('what 46bdb55 left in a browser', () => {
  test('opens as one calendar that counts, with the same events and UIDs, and is not rewritten', () => {
    items.set(KEY, VERSION_1);
    expect(savedCalendars()).toMatchObject([
      { id: '_mine', name: { da: 'Mine dage', en: 'My days' }, counts: true, isShown: true, revised: '2026-12-24' },
    ]);
    expect(downloadOf(savedCalendars())).toEqual(released.events);
    expect([...items]).toEqual([[KEY, VERSION_1]]);
  });

  test('is whole in version 2', () => {
    items.set(KEY, encoded(decoded(VERSION_1)));
    expect(JSON.parse(items.get(KEY))).toMatchObject({ version: 2, calendars: [{ days: JSON.parse(VERSION_1).days }] });
    expect(downloadOf(savedCalendars())).toEqual(released.events);
  });

  test('opens from its link', async () =>
    expect(downloadOf(decoded(await storedIn(released.link)).map(calendarOf))).toEqual(released.events));
});
