import { describe, expect, test } from 'vitest';
import { calendarOf } from '../../src/core/index.ts';
import { toSubscriptionIcs } from '../../src/feeds/writers/ics.ts';
import { MIXES, SAME_AS_MIX, slugOf } from '../../src/feeds/mixes.ts';
import { select } from '../../src/feeds/selection.ts';
import { mixSubscriptionOf } from '../../src/feeds/subscription.ts';
import { readFeed } from '../../src/publish/read-feed.ts';

const YEARS = { from: 2020, thisYear: 2026, horizon: 2036 };
const NEWER = /valentine|mothers|fathers|halloween|lucy/;

const fileOf = (mix, language = 'da') => toSubscriptionIcs({ ...mixSubscriptionOf(mix, YEARS), language });
const uidsIn = (text) => text.match(/^UID:.*/gm);
const uidsOf = (id, from) => uidsIn(toSubscriptionIcs(select({ calendars: [id], from, to: 2036 })));
const ADDS = {
  holidays: (from) => uidsOf('dk-holidays', from),
  marked: (from) => uidsOf('dk-observances', from).filter((uid) => !NEWER.test(uid)),
  newer: (from) => uidsOf('dk-observances', from).filter((uid) => NEWER.test(uid)),
  flags: (from) => uidsOf('dk-flag-days', from),
  banks: (from) => uidsOf('dk-bank-holidays', from),
  school7: (from) => uidsOf('dk-school-holidays', from).filter((uid) => !uid.includes('week-8')),
  school8: (from) => uidsOf('dk-school-holidays', from).filter((uid) => !uid.includes('week-7')),
};

test('there are 48 addresses, with their parts in one order', () => {
  const slugs = MIXES.map(slugOf);
  expect(new Set(slugs).size).toBe(48);
  for (const slug of slugs) expect(slug).toMatch(/^holidays(-marked)?(-newer)?(-flags)?(-banks)?(-school[78])?$/);
});

test('every mix has the UIDs of its parts, each once, and is within Google’s limits', () => {
  for (const mix of MIXES) {
    const subscription = mixSubscriptionOf(mix, YEARS);
    const text = toSubscriptionIcs({ ...subscription, language: 'da' });
    const expected = new Set(['holidays', ...mix].flatMap((part) => ADDS[part](subscription.from)));
    expect(uidsIn(text).sort()).toEqual([...expected].sort());
    expect(expected.size).toBeLessThan(1000);
    expect(Buffer.byteLength(text)).toBeLessThan(900_000);
    expect(subscription.from).toBeLessThan(2025);
  }
});

test.each([
  ['holidays', 'dk-holidays'],
  ['holidays-marked-newer', 'dk'],
])('%s has exactly the events of %s', (slug, id) => {
  const eventsIn = (text) => text.slice(text.indexOf('BEGIN:VEVENT'));
  expect(SAME_AS_MIX[slug]).toBe(calendarOf(id));
  expect(eventsIn(fileOf(slug.split('-').slice(1)))).toBe(
    eventsIn(toSubscriptionIcs(select({ calendars: [id], from: 2020, to: 2036 }))),
  );
});

describe('a day that is in several parts', () => {
  const namesOn = (date, mix) =>
    readFeed(fileOf(mix))
      .flatMap(({ start, summary }) => (start === date ? summary : []))
      .sort();

  test('is named once', () => {
    const all = ['marked', 'newer', 'flags', 'banks', 'school7'];
    expect(namesOn('2027-12-24', all)).toEqual(['Juleaftensdag']);
    expect(namesOn('2027-12-25', all)).toEqual(['Flagdag', 'Juledag']);
    expect(namesOn('2029-06-05', all)).toEqual(['Fars dag', 'Flagdag', 'Grundlovsdag']);
  });

  test('keeps its name as a flag day where nothing else names it', () =>
    expect(namesOn('2027-06-05', ['flags'])).toEqual(['Flagdag: Grundlovsdag']));
});

test.each([
  [['marked', 'newer', 'flags'], 'da', 'Helligdage\\, mærkedage og flagdage'],
  [['newer'], 'da', 'Helligdage og nyere mærkedage'],
  [['school8'], 'en', 'Danish holidays and school holidays (week 8)'],
])('%s is named after what it holds', (mix, language, name) =>
  expect(fileOf(mix, language)).toContain(`\r\nX-WR-CALNAME:${name}\r\n`),
);
