import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { usualWorkingDays } from '../../../src/core/calendars/denmark/dk-bridge-days.ts';
import { bankDays, calendarOf, weekdayOf, workingDaysOf } from '../../../src/core/index.ts';
import { calendar } from '../../../src/core/rules/calendar.ts';
import { inBoth } from '../../../src/core/text.ts';
import { bestBreaks } from '../../../src/core/workdays/breaks.ts';
import { d, iso, range, SEEDED } from '../../support/days.ts';

const holidays = workingDaysOf(calendarOf('dk-holidays'));
const summary = ({ first, last, length, take }) =>
  `${length}: ${iso(first)} ${iso(last)} for ${take.map((day) => iso(day).slice(5)).join(' ')}`;

function closedOn(days, weekend) {
  const words = { name: inBoth('A'), description: inBoth('') };
  const dated = days.map((day) => ({ key: 'a', day, lastDay: day, off: 1, ...words }));
  return workingDaysOf(calendar({ id: 'a', audience: 'own', ...words, dated, weekend }));
}

/** The run of days off around a day, when `taken` are off too. */
function runAround(day, isOpen, taken) {
  const isOff = (each) => taken.includes(each) || !isOpen(each);
  let [first, last] = [day, day];
  while (isOff(first - 1)) first--;
  while (isOff(last + 1)) last++;
  return { first, last, length: last - first + 1, take: taken.filter((each) => each >= first && each <= last) };
}

function* choices(items, count, from = 0) {
  if (count === 0) yield [];
  else
    for (let i = from; i < items.length; i++)
      for (const rest of choices(items, count - 1, i + 1)) yield [items[i], ...rest];
}

/** Tries every choice of `count` working days within `reach` working days of the first. */
function everyRun(isOpen, days, count, reach) {
  const working = days.filter(isOpen);
  return working.flatMap((start, index) =>
    [...choices(working.slice(index + 1, index + reach), count - 1)].map((rest) =>
      runAround(start, isOpen, [start, ...rest]),
    ),
  );
}

function byTrying(open, year, count, reach) {
  const days = range(d(`${year}-01-01`), d(`${year}-12-31`));
  const plainRuns = everyRun((day) => !open.weekend.includes(weekdayOf(day)), days.slice(0, 70), count, count + 2);
  const plain = Math.max(...plainRuns.map(({ length }) => length));
  const runs = everyRun(open.has, days, count, reach).filter(
    ({ length, take }) => length > plain && take.length === count,
  );
  const best = [];
  for (const run of runs.sort((a, b) => b.length - a.length || a.first - b.first)) {
    if (best.every(({ first, last }) => run.last < first || run.first > last)) best.push(run);
  }
  return best;
}

test('in 2027, with 24 and 31 December off, four days buy 11 at Easter, 10 at Christmas and 9 around Ascension', () => {
  expect(bestBreaks(usualWorkingDays, 2027, 4).map(summary)).toEqual([
    '11: 2027-03-19 2027-03-29 for 03-19 03-22 03-23 03-24',
    '10: 2027-12-24 2028-01-02 for 12-27 12-28 12-29 12-30',
    '9: 2027-05-01 2027-05-09 for 05-03 05-04 05-05 05-07',
    '9: 2027-05-15 2027-05-23 for 05-18 05-19 05-20 05-21',
    '8: 2026-12-31 2027-01-07 for 01-04 01-05 01-06 01-07',
  ]);
});

test('no choice of two days in the whole year does better', () => {
  expect(bestBreaks(usualWorkingDays, 2027, 2)).toEqual(byTrying(usualWorkingDays, 2027, 2, 366));
});

test.each([1, 3, 4, 5, 6])('no choice of %i days near each other does better, in 2023–2030', (count) => {
  for (const year of range(2023, 2030)) {
    expect(bestBreaks(holidays, year, count)).toEqual(byTrying(holidays, year, count, count + 2));
  }
});

test('nor does any with other closing days and another weekend', () => {
  const closed = fc.array(fc.integer({ min: d('2026-12-20'), max: d('2028-01-10') }), { maxLength: 80 });
  const weekend = fc.subarray([1, 3, 5, 6, 7], { maxLength: 3 });
  const property = fc.property(closed, weekend, fc.integer({ min: 1, max: 7 }), (days, weekdays, count) => {
    const open = closedOn(days, weekdays);
    expect(bestBreaks(open, 2027, count)).toEqual(byTrying(open, 2027, count, count + 1));
  });
  fc.assert(property, { ...SEEDED, numRuns: 60 });
});

test('a year without holidays has no break to recommend', () => {
  for (const count of range(1, 12)) expect(bestBreaks(closedOn([], [6, 7]), 2027, count)).toEqual([]);
});

test('a break stops where the calendar does', () => {
  expect(iso(Math.min(...bestBreaks(bankDays, 1771, 3).map(({ first }) => first)))).toBe('1771-01-01');
  expect(iso(Math.max(...bestBreaks(bankDays, 9999, 8).map(({ last }) => last)))).toBe('9999-12-31');
  expect(() => bestBreaks(bankDays, 1770, 4)).toThrow(/1771–9999, not 1770/);
});

test.each([0, -1, 1.5, 256])('%d days are refused', (count) => {
  expect(() => bestBreaks(holidays, 2027, count)).toThrow(/from 1 to 255 whole days/);
});
