import { expect, test } from 'vitest';
import { offeredFirst } from '../../src/components/calendars/offered-first.ts';
import { daysOffView } from '../../src/components/home/coming-days-off.ts';
import { packed, unpacked } from '../../src/components/home/packed-calendar.ts';
import { pageOf } from '../../src/components/shared/page.ts';
import { eventsTouching } from '../../src/core/rules/events.ts';
import { allCalendars } from '../../src/core/sky/all-calendars.ts';
import { ownCalendar } from '../../src/own/index.ts';
import { d } from '../support/days.ts';

const own = (definition) => ownCalendar({ id: 'ours', name: 'Ours', ...definition }, { today: d('2026-12-21') });

function daysOff(today, calendars) {
  const { markup } = daysOffView(pageOf({ language: 'en', today: d(today) }, true), calendars);
  return markup
    .split('</li>')
    .map((row) => row.replace(/<.*?>/g, '').replace(/\s+/g, ' ').trim())
    .filter(Boolean);
}

test('with no own calendar, the days off are the holidays and those that many have off', () => {
  expect(daysOff('2026-12-21', [])).toEqual([
    '24 Dec 2026 Christmas Eve Thursday, in 3 days · off for many',
    ...['Christmas Day', 'Boxing Day', 'New Year’s Eve', 'New Year’s Day', 'Maundy Thursday', 'Good Friday'].map(
      (name) => expect.stringContaining(name),
    ),
  ]);
});

test('a holiday on which the workplace is open is not among its days off', async () => {
  const excluding = await own({ include: ['dk-holidays'], exclude: ['whit-monday'] });
  expect(daysOff('2027-05-17', [excluding])[0]).toMatch(/^25 Dec 2027 Christmas Day/);
  expect(daysOff('2027-05-17', [await own({ show: ['dk-holidays'] })])).toEqual([
    'There are no days off this year or next.',
  ]);
});

test('a calendar that says nothing of the holidays gets them added, but not within its own breaks', async () => {
  const school = await own({ days: [{ name: 'Break', on: '22 december', length: 10 }] });
  expect(daysOff('2026-12-23', [school]).slice(0, 2)).toEqual([
    '22 Dec 2026 Break Tuesday · off through 31 Dec',
    '1 Jan 2027 New Year’s Day Friday, in 9 days · public holiday',
  ]);
});

test('a packed calendar has the same days, also one that began before its years', async () => {
  const days = [
    { name: 'Break', on: '27 december', length: 10 },
    { name: 'Half', on: '23 december', off: 0.5 },
    { name: 'Open', on: '2027-12-28', open: true },
  ];
  const calendar = await own({ include: ['dk-holidays'], days });
  const sent = JSON.parse(JSON.stringify(packed(calendar, 2026)));
  const eventsOf = (each) =>
    eventsTouching([each], 2026, 2036).map(({ key, name, day, lastDay, off, open }) => [
      key,
      name,
      day,
      lastDay,
      off,
      open,
    ]);
  expect(sent.lastYear).toBe(2036);
  expect(eventsOf(unpacked(sent))).toEqual(eventsOf(calendar));
});

test('a calendar too large for the page is left out of it', async () => {
  expect(packed(await own({ include: ['weeks', 'dk-church-year'] }), 2026)).toMatchObject({
    lastYear: 2025,
    events: [],
  });
});

test('dk is offered once, after the own calendars', async () => {
  const ids = (...calendars) => offeredFirst(calendars).map(({ id }) => id);
  expect(ids(...allCalendars)).toEqual(['dk']);
  expect(ids(...allCalendars, await own({ include: ['weeks'] }))).toEqual(['ours', 'dk']);
  expect(ids(await own({ id: 'dk', include: ['weeks'] }))).toEqual(['dk']);
});
