import { runInNewContext } from 'node:vm';
import * as fc from 'fast-check';
import { Temporal } from 'temporal-polyfill';
import { afterEach, describe, expect, test, vi } from 'vitest';
import {
  dayFrom,
  eventsBetween,
  eventsOf,
  eventsOn,
  isHoliday,
  nextDayOff,
  parseInstant,
  today,
} from '../../src/core/index.ts';
import { ownCalendar } from '../../src/own/index.ts';
import { d, iso, range, SEEDED } from '../support/days.ts';

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

test.each([
  ['2026-12-31T22:59:59.999Z', '2026-12-31'],
  ['2026-12-31T23:00:00Z', '2027-01-01'],
  ['2027-07-01T21:59:59Z', '2027-07-01'],
  ['2027-07-01T22:00:00Z', '2027-07-02'],
])('at %s, today is %s', (now, date) => {
  vi.useFakeTimers({ now: new Date(now) });
  expect([today(), today({ zone: 'utc' })].map(iso)).toEqual([date, now.slice(0, 10)]);
});

describe('dayFrom', () => {
  test.each([
    '28. marts 2027',
    '2027-03-28T23:59',
    '2027-03-28 00:00:00',
    '2027-03-27T23:00:00.000Z',
    '20270327T230000Z',
    '2027-03-28T21:59:59.9999999Z',
    '2027-03-27T16:00-07:00[America/Los_Angeles]',
    { year: 2027, month: 3, day: 28 },
    parseInstant('2027-03-27T23:00Z'),
    runInNewContext('new Date("2027-03-27T23:00Z")'),
    Temporal.PlainDate.from('2027-03-28'),
    Temporal.PlainDate.from('2027-03-28').withCalendar('gregory'),
    Temporal.PlainDateTime.from('2027-03-28T23:59'),
    Temporal.Instant.from('2027-03-27T23:00Z'),
    Temporal.ZonedDateTime.from('2027-03-27T16:00[America/Los_Angeles]'),
  ])('reads %s as Easter Sunday', (value) => expect(iso(dayFrom(value))).toBe('2027-03-28'));

  test.each([
    [undefined, 'Europe/Copenhagen'],
    ['utc', 'UTC'],
    ['local', 'Pacific/Auckland'],
  ])('in the zone %s agrees with Temporal in %s', (zone, name) => {
    vi.stubEnv('TZ', 'Pacific/Auckland');
    // The tz database gives Copenhagen the times of Berlin before 1970.
    const moments = fc.date({ min: new Date('1970-01-01'), max: new Date('2200-01-01'), noInvalidDate: true });
    const agrees = (moment) => {
      const date = Temporal.Instant.fromEpochMilliseconds(+moment).toZonedDateTimeISO(name).toPlainDate().toString();
      expect([moment, moment.toISOString()].map((value) => iso(dayFrom(value, { zone })))).toEqual([date, date]);
    };
    fc.assert(fc.property(moments, agrees), SEEDED);
  });

  test('reads an instant before 1970', () => expect(iso(dayFrom(new Date(-1), { zone: 'utc' }))).toBe('1969-12-31'));

  test.each([
    [[new Date(NaN)], /is an Invalid Date/],
    [[2461398], /A Day needs no call/],
    [['3/4/2027'], /could be 3 April 2027 or 4 March 2027/],
    [[{ year: 2027, month: 0, day: 1 }], /there is no month 0/],
    [[new Date(8e15)], /outside the years/],
    [[new Date(0), { zone: 'Europe/Oslo' }], /"zone" must be one of "local", "utc"/],
    [[new Date(0), { timeZone: 'UTC' }], /not an object with { timeZone }/],
  ])('refuses %j', (args, reason) => expect(() => dayFrom(...args)).toThrow(reason));
});

test('the holidays of 2023 have Store Bededag, and neither 5 June nor 24 December', () =>
  expect(
    range(d('2023-01-01'), d('2023-12-31'))
      .filter(isHoliday)
      .map((day) => iso(day).slice(5))
      .join(' '),
  ).toBe('01-01 04-06 04-07 04-09 04-10 05-05 05-18 05-28 05-29 12-25 12-26'));

describe('the events around a day', async () => {
  const days = [
    { name: 'Juleferie', on: '2026-12-21', length: 14 },
    { name: 'Møde', on: '2027-01-05', off: 0 },
    { name: 'Halv dag', on: '2027-01-06', off: 0.5 },
    { name: 'Jubilæum', on: '2031-05-02' },
  ];
  const school = await ownCalendar({ id: 'school', days }, { today: d('2026-12-01') });
  const names = (events) => events.map(({ name }) => name.da);

  test('a period is found on each of its days, in the next year too', () => {
    const dates = ['2026-12-20', '2026-12-21', '2027-01-03', '2027-01-04'];
    expect(dates.map((date) => names(eventsOn(school, d(date))).join())).toEqual(['', 'Juleferie', 'Juleferie', '']);
  });

  test('both ends are included', () =>
    expect(names(eventsBetween(school, d('2027-01-03'), d('2027-01-05')))).toEqual(['Juleferie', 'Møde']));

  test('a whole year has the events of eventsOf', () =>
    expect(eventsBetween('dk', d('2027-01-01'), d('2027-12-31'))).toStrictEqual(eventsOf('dk', 2027)));

  test.each([
    ['2026-12-21', 'Juleferie'],
    ['2026-12-22', 'Jubilæum'],
    ['2031-05-03', undefined],
  ])('the next day off from %s is %s', (date, name) => expect(nextDayOff(school, d(date))?.name.da).toBe(name));

  test('a calendar that only marks days has no day off', () =>
    expect(nextDayOff('dk-flag-days', d('2027-01-01'))).toBeUndefined());

  test.each([
    [() => isHoliday(d('4100-01-01')), /covers the years/],
    [() => eventsOn('dk-bank-holidays', d('1770-12-25')), /1771–4099, not 1770/],
    [() => eventsBetween('dk', d('4099-01-01'), d('4100-01-01')), /not 4100/],
    [() => nextDayOff('dk-bank-holidays', d('1770-12-25')), /not 1770/],
    [() => eventsBetween('dk', d('2027-01-02'), d('2027-01-01')), /Swap them/],
  ])('%s is refused', (call, reason) => expect(call).toThrow(reason));
});
