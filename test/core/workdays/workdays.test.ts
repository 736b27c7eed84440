import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  bankDays,
  calendarOf,
  dayType,
  eventsOf,
  tally,
  weekdayOf,
  westernEaster,
  workingDaysOf,
} from '../../../src/core/index.ts';
import { d, datesOf, iso, range, SEEDED } from '../../support/days.ts';

const daysOf = (year) => range(d(`${year}-01-01`), d(`${year}-12-31`));
const anyDay = fc.integer({ min: d('1780-01-01'), max: d('2400-01-01') });

describe('bank days', () => {
  test.each([
    [2026, '01-01 04-02 04-03 04-06 05-14 05-15 05-25 06-05 12-24 12-25 12-31'],
    [2027, '01-01 03-25 03-26 03-29 05-06 05-07 05-17 12-24 12-31'],
  ])('%i closes as Danmarks Nationalbank lists', (year, list) => {
    expect(
      daysOf(year)
        .filter((day) => weekdayOf(day) < 6 && !bankDays.has(day))
        .map((day) => iso(day).slice(5))
        .join(' '),
    ).toBe(list);
    expect(datesOf('dk-bank-holidays', year).join(' ')).toBe(list);
  });

  test.each([
    ['2009-05-22', false],
    ['2008-05-02', true],
    ['2003-12-31', false],
    ['2002-12-31', true],
    ['2001-06-05', false],
    ['1848-06-05', true],
    ['2026-05-01', true],
    ['2023-05-05', false],
    ['2024-04-26', true],
  ])('%s is open: %s', (date, isOpen) => expect(bankDays.has(d(date))).toBe(isOpen));

  test('the feed and the arithmetic never disagree', () => {
    for (const year of range(1771, 2100)) {
      const closed = daysOf(year).filter((day) => weekdayOf(day) < 6 && !bankDays.has(day));
      expect(eventsOf('dk-bank-holidays', year).map(({ day }) => day)).toEqual(closed);
    }
  });

  test('the worked examples', () => {
    expect(iso(bankDays.add(d('2026-12-23'), 1))).toBe('2026-12-28');
    expect(iso(bankDays.add(d('2026-12-25'), 0))).toBe('2026-12-25');
    expect(iso(bankDays.dueDate(2026, 12))).toBe('2027-01-04');
    expect(iso(bankDays.payDay(2026, 12))).toBe('2026-12-30');
    expect(bankDays.count(d('2020-01-02'), d('2030-01-02'))).toBe(2505);
    expect(bankDays.count(d('2030-01-02'), d('2020-01-02'))).toBe(-2505);
  });

  test.each([
    ['2026-12-31', undefined, '2027-01-04'],
    ['2026-12-31', 'preceding', '2026-12-30'],
    ['2026-12-31', 'modified-following', '2026-12-30'],
    ['2026-12-24', 'modified-following', '2026-12-28'],
    ['2027-01-01', 'modified-preceding', '2027-01-04'],
    ['2026-12-27', 'modified-preceding', '2026-12-23'],
    ['2026-12-23', 'preceding', '2026-12-23'],
  ])('%s rolled %s is %s', (date, rule, rolled) => expect(iso(bankDays.roll(d(date), rule))).toBe(rolled));

  test('the tables give what walking day by day gives', () => {
    const property = fc.property(anyDay, fc.integer({ min: -400, max: 400 }), (start, count) => {
      let day = start;
      for (let left = Math.abs(count); left > 0; left -= Number(bankDays.has(day))) day += Math.sign(count);
      expect(bankDays.add(start, count)).toBe(day);
      expect(bankDays.count(start, start + Math.abs(count))).toBe(
        range(start, start + Math.abs(count) - 1).filter(bankDays.has).length,
      );
    });
    fc.assert(property, SEEDED);
  });

  test('they reach from 1771 to 9999, and refuse the rest', () => {
    expect(iso(bankDays.add(d('9999-12-29'), 1))).toBe('9999-12-30');
    expect(bankDays.has(d('9999-12-31'))).toBe(false);
    expect(() => bankDays.has(d('1770-12-31'))).toThrow(/1771–9999, not 1770/);
    expect(() => bankDays.add(d('1771-01-02'), -1)).toThrow(/1771–9999/);
    expect(() => bankDays.add(d('2027-01-01'), 1e12)).toThrow(/1771–9999/);
    expect(() => bankDays.add(d('2027-01-01'), 1.5)).toThrow(/whole number/);
    expect(() => bankDays.has('2461407')).toThrow(RangeError);
    expect(() => bankDays.has(2461407.5)).toThrow(RangeError);
    expect(() => bankDays.roll(d('2027-01-01'), 'nearest')).toThrow(/modified-following/);
    expect(() => bankDays.dueDate(2027, 13)).toThrow(/1 to 12/);
  });

  test('any calendar can give the closing days', () => {
    const open = workingDaysOf(calendarOf('dk-holidays'));
    expect(open.count(d('2026-01-01'), d('2027-01-01'))).toBe(254);
    expect(() => open.has(d('4100-01-01'))).toThrow(/1686–4099/);
  });
});

describe('day types', () => {
  test('the days placed by Easter have the codes of table 8.1', () => {
    const codes = {
      '-49': 302,
      '-8': 201,
      '-7': 303,
      '-4': 101,
      '-3': 304,
      '-2': 305,
      '-1': 202,
      0: 306,
      1: 307,
      2: 102,
      25: 104,
      26: 308,
      27: 203,
      28: 309,
      38: 105,
      39: 310,
      40: 106,
      41: 204,
      42: 311,
      47: 108,
      48: 205,
      49: 312,
      50: 313,
      51: 109,
    };
    for (const [offset, code] of Object.entries(codes)) {
      expect(dayType(westernEaster(2023) + Number(offset))).toEqual({ group: Math.floor(code / 100), code });
    }
    expect([25, 26, 27, 28].map((offset) => dayType(westernEaster(2024) + offset).code)).toEqual([0, 0, 200, 300]);
  });

  test.each(
    Object.entries({
      '2008-05-01': 310,
      '2017-06-05': 313,
      '2001-06-05': 109,
      '2022-12-24': 200,
      '2023-12-24': 300,
      '2026-05-01': 103,
      '1889-05-01': 0,
      '2026-06-05': 107,
      '2026-12-23': 110,
      '2026-12-24': 111,
      '2027-12-27': 112,
      '2026-12-31': 113,
      '2022-01-01': 301,
      '2022-12-25': 314,
      '2026-12-26': 315,
    }),
  )('%s has code %i', (date, code) => expect(dayType(d(date)).code).toBe(code));

  test('the calendar holds each day whose code is not plain, once', () => {
    for (const year of range(1990, 2040)) {
      expect(eventsOf('dk-day-types', year).map(({ day }) => day)).toEqual(
        daysOf(year).filter((day) => dayType(day).code % 100 !== 0),
      );
    }
  });

  test('they start in 1771', () => expect(() => dayType(d('1770-12-31'))).toThrow(/1771/));
});

describe('the tally', () => {
  test('2026 is as in the rules, from either end', () => {
    const expected = {
      total: 365,
      sundays: 52,
      holidaySaturdays: 1,
      saturdays: 51,
      holidayWeekdays: 7,
      weekdays: 254,
      mayDays: 1,
      constitutionDays: 1,
      christmasEves: 1,
      newYearsEves: 1,
      otherWeekdays: 250,
      bankDays: 250,
    };
    expect(tally(d('2026-01-01'), d('2027-01-01'))).toEqual(expected);
    expect(tally(d('2027-01-01'), d('2026-01-01'))).toEqual(expected);
  });

  test('it counts what looking at each day counts', () => {
    const property = fc.property(anyDay, fc.nat(800), (from, length) => {
      const days = range(from, from + length - 1);
      const working = days.filter((day) => dayType(day).group < 2);
      const on = (date, since = '') => working.filter((day) => iso(day).endsWith(date) && iso(day) > since).length;
      expect(tally(from, from + length)).toMatchObject({
        total: length,
        sundays: days.filter((day) => weekdayOf(day) === 7).length,
        saturdays: days.filter((day) => dayType(day).group === 2).length,
        weekdays: working.length,
        mayDays: on('05-01', '1891'),
        constitutionDays: on('06-05', '1849'),
        christmasEves: on('12-24'),
        newYearsEves: on('12-31'),
      });
    });
    fc.assert(property, { ...SEEDED, numRuns: 100 });
  });

  test('it has no limit on its span', () => expect(tally(d('2000-01-01'), d('9600-01-01')).total).toBe(19 * 146097));
});
