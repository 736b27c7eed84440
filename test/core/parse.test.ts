import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseDuration } from '../../src/core/date/parse-time.ts';
import { parseMonth } from '../../src/core/date/parse.ts';
import { parseInstant } from '../../src/core/index.ts';
import { attempt, Refusal } from '../../src/core/refusal.ts';
import { parseRule } from '../../src/own/parse-rule.ts';
import { d, iso, SEEDED } from '../support/days.ts';

test.each([
  ...['2027-03-28', '20270328', '28-03-2027', '28.3.2027', '28/3-2027', '28/3/2027', '28. marts 2027', '28 Mar 2027'],
  ...['March 28, 2027', '2027-W12-7', '2027-087', '3/28/2027', '2027/3/28', ' 28.\u00a0MARTS  2027 ', '28-mar-2027'],
  ...['søndag den 28. marts 2027', 'Sunday, March 28th, 2027', '2027–03–28', '28. mar. 2027', '28/3 2027'],
])('%j is 28 March 2027', (text) => expect(iso(d(text))).toBe('2027-03-28'));

test.each(['3.4.2027', '03-04-2027', '3/4-2027'])('%s has the day first', (text) =>
  expect(iso(d(text))).toBe('2027-04-03'),
);

test.each([
  ['3/4/2027', /3 April 2027 or 4 March 2027/],
  ['28-03-27', /28 March 1927 or 28 March 2027/],
  ['28. marts 27', /1927 or .*2027/],
  ['2027-02-29', /February 2027 has no day 29/],
  ['03-28-2027', /no month 28/],
  ['mandag 28. marts 2027', /is a Sunday/],
  ['28 smarts 2027', /is not a date/],
  ['01022027', /"01022027" is not a date/],
  ['', /is not a date/],
])('%j is refused', (text, reason) => expect(() => d(text)).toThrow(reason));

test.each(['2026-12', '12-2026', 'december 2026', 'Dec. 2026'])('%s is a month', (text) => {
  expect(parseMonth(text)).toEqual({ year: 2026, month: 12 });
});

const PIECES = [
  ...'0123456789-./ :+TWZ',
  '2027',
  '1700',
  '12',
  '31',
  'maj',
  'easter',
  'week ',
  'monday',
  ' of ',
  'last ',
  '00',
  'd',
  'h',
];
const anyText = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.array(fc.constantFrom(...PIECES), { maxLength: 9 }).map((pieces) => pieces.join('')),
);

test.each([
  ['date', d],
  ['month', parseMonth],
  ['instant', parseInstant],
  ['duration', parseDuration],
  ['rule', parseRule],
])('the %s reader answers any text with a value or a one-line refusal', (_name, read) => {
  const property = fc.property(anyText, (text) => {
    const result = attempt(() => read(text));
    if (result instanceof Refusal) expect(`${result.text.da} ${result.message}`).not.toMatch(/\n|undefined|NaN/);
    else expect(JSON.stringify(result)).not.toMatch(/null/);
  });
  fc.assert(property, { ...SEEDED, numRuns: 5000 });
});

test('every day is read back from its ISO date', () => {
  fc.assert(
    fc.property(fc.integer({ min: 0, max: 5373484 }), (day) => d(iso(day)) === day),
    SEEDED,
  );
});
